/** The first text of a new grammar of each kind. */
export const STARTERS = [
  {
    title: 'Context-free grammar',
    name: 'grammar.cfg',
    text: "# Try it: pears ripen\n\nS -> NP VP\nNP -> 'pears' | 'plums'\nVP -> 'ripen'\n",
  },
  {
    title: 'Probabilistic grammar',
    name: 'grammar.pcfg',
    text: "# Try it: pears ripen\n\nS -> NP VP [1.0]\nNP -> 'pears' [0.6] | 'plums' [0.4]\nVP -> 'ripen' [1.0]\n",
  },
  {
    title: 'BNF grammar',
    name: 'grammar.bnf',
    text: '# Try it: pick pears\n\n<<START>> ::= "pick" <FRUIT> .\n<FRUIT> ::= "pears" | "plums" .\n',
  },
  {
    title: 'Range concatenation grammar',
    name: 'grammar.rcg',
    text: '% Try it: a a b b\n\nS([_X][_Y]) --> A([_X], [_Y])\nA([a][_X], [b][_Y]) --> A([_X], [_Y])\nA([a], [b]) --> eps\n',
  },
];
