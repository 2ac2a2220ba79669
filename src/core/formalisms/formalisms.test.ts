import { describe, expect, test } from 'vitest';
import { formalismOf, readGrammar } from '../grammars';
import { formatDiagnostic } from '../text';
import { foldTree, wordsOf } from '../tree';
import { bestTree, tokensFor, writeRcg } from '.';

const brackets = (tree) =>
  foldTree(
    tree,
    ({ word }) => word,
    ({ label }, children) => `(${[label, ...children].join(' ')})`,
  );
const read = (text, options) => readGrammar({ name: 'g', text }, options);
const messages = (text, options) => read(text, options).diagnostics.map(formatDiagnostic);
const parse = (text, sentence, options) => read(text).grammar.parse(sentence.split(' '), options);

const PCFG = `# attachment
S -> NP VP [1.0]
VP -> V NP [0.7] | VP PP [0.3]
NP -> NP PP [0.2] | 'we' [0.4] | \\
      'hens' [0.2] | "sheds" [0.2]
PP -> 'in' NP [1]
V -> 'keep' [1]`;

describe('NLTK grammars', () => {
  test('list their parses best first, as derived and derivation trees', () => {
    const result = parse(PCFG, 'we keep hens in sheds');
    expect(result.count()).toBe(2n);
    expect(brackets(result.analysis(0).derived)).toBe('(S (NP we) (VP (VP (V keep) (NP hens)) (PP in (NP sheds))))');
    expect(Math.exp(result.analysis(1).logProbability)).toBeCloseTo(0.4 * 0.7 * 0.2 ** 3, 12);
    expect(result.analysis(0).derivation.children[1]).toMatchObject({ label: 'VP → VP PP', source: { line: 3 } });
    expect(result.analysis(2)).toBeUndefined();
  });

  test('give chunks around an unknown word', () => {
    const result = parse(PCFG, 'we keep hens near hens in sheds');
    expect(result).toMatchObject({ status: 'unknown-word', unknown: [3] });
    expect(brackets(bestTree(result))).toBe(
      '(ROOT (S (NP we) (VP (V keep) (NP hens))) (X near) (NP (NP hens) (PP in (NP sheds))))',
    );
  });

  test('list the smallest of endless derivations first', () => {
    const result = parse("S -> S E | 'a'\nE ->", 'a');
    expect(result.count()).toBe('infinite');
    expect([0, 1].map((rank) => brackets(result.analysis(rank).derived))).toEqual(['(S a)', '(S (S a) (E))']);
  });

  test('end a sentence at a limit, with every word still in a chunk', () => {
    const words = Array(300).fill('a');
    const result = parse("S -> S S | 'a'", words.join(' '), { maxBytes: 2_000_000 });
    expect(result.status).toBe('limit');
    expect(result.chunks()).toHaveLength(38);
    expect(wordsOf(bestTree(result))).toEqual(words);
  });

  test('report every error in one pass', () => {
    expect(messages("S -> NP VP\nNP = 'a'\nVP -> 'b\nVP -> 'c' [2]\n%begin S\nV -> 'v'\nN -> 'n'")).toEqual(
      expect.arrayContaining([
        'g:2:4: expected "->" after NP, but found "="',
        'g:3:7: expected a word with its closing quote on the same line, but found "\'b"',
        'g:4:11: expected a probability from 0 to 1, but found 2',
        'g:5:1: warning: this line is ignored: the only directive is "% start", and comments begin with "#"',
      ]),
    );
  });

  test('warn of undefined, unreachable, unproductive and repeated symbols and rules', () => {
    expect(messages("S -> Noun | Nuon | Loop\nNoun -> 'n' | 'n'\nLoop -> Loop 'x'\nLost -> 'l'")).toEqual([
      'g:1:13: warning: Nuon is used, but has no rule; did you mean Noun?',
      "g:2:15: warning: Noun → 'n' repeats a rule of line 2, and counts once",
      'g:3:1: warning: Loop is unproductive: none of its rules can end in words alone',
      'g:4:1: warning: Lost is unreachable from the start symbol S',
    ]);
  });

  test('warn of an accidental start symbol, unless it was asked for', () => {
    const text = "N -> 'n'\nS -> N 'v'";
    expect(messages(text)).toEqual([expect.stringMatching(/^g:1:1: warning: N is the start .* "%start S"/)]);
    expect(messages(text, { axiom: 'N' })).toEqual([]);
    expect(messages(text, { axiom: 's' })).toEqual(['g:1:1: the start symbol s has no rule; did you mean S?']);
  });

  test('split a typed sentence by their vocabulary', () => {
    const { grammar } = read("S -> 'at' 'p.m.' ',' 'now'");
    expect(tokensFor(grammar, 'at p.m.  at, now. well-known')).toEqual(['at', 'p.m.', 'at', ',', 'now', 'well-known']);
  });
});

describe('BNF', () => {
  test('has rules over several lines, primes, and several words in one pair of quotes', () => {
    const text = `<V'> ::= "pay" | "" .\n<<START>> ::= <V'> "my bill"\n  | <V'> <V'>\n`;
    expect(brackets(parse(text, 'pay my bill').analysis(0).derived)).toBe("(START (V' pay) my bill)");
    expect(parse(text, 'pay').count()).toBe(2n);
  });

  test('goes on at the next rule after an error', () => {
    expect(messages('<A> ::= pay .\n<B> "x" .\n<C> ::= "y .')).toEqual([
      'g:1:9: expected a <symbol>, a "word" in quotes, "|" or ".", but found "pay"',
      expect.stringMatching(/^g:2:5: expected "::=" after <B>/),
      expect.stringMatching(/^g:3:9: expected a word with its closing quote/),
    ]);
  });
});

describe('RCG text', () => {
  test('gives a discontinuous derived tree, with each token once', () => {
    const text =
      'S([_X][_Y]) --> Long([_X]) Twin([_X],[_Y])\nLong([_A][u][_B]) -->\nTwin([u][_X],[v][_Y]) --> Twin([_X],[_Y])\nTwin([eps],[eps]) --> eps';
    const result = parse(text, 'u v');
    expect(brackets(result.analysis(0).derived)).toBe('(S (Twin u (Twin) v))');
    expect(brackets(result.analysis(0).derivation)).toBe('(S⟨0:2⟩ (Long⟨0:1⟩ u) (Twin⟨0:1,1:2⟩ u (Twin⟨1:1,2:2⟩) v))');
    expect(parse(text, 'u u v v').count()).toBe(2n);
  });

  test('lets a dropped variable cover unknown words', () => {
    expect(brackets(bestTree(parse('S([go][_Rest]) -->', 'go far away')))).toBe('(S go far away)');
  });

  test('locates errors', () => {
    expect(messages('S([_X]) --> A([_X])\nA([a],[b]) -->\nA(a) -->\nA([a]) -> B([a])')).toEqual([
      'g:2:1: expected 1 argument for A, as on line 1, but found 2',
      'g:3:3: expected a symbol in square brackets: [word], [_X] or [eps], but found "a)"',
      'g:4:8: expected "-->", but found "->"',
    ]);
  });

  test('is exported so that awkward words and names read back', () => {
    const words = [']', '[', '_x', 'eps', '\\', '%', ',', ')'];
    const { grammar } = read(`<<#a (b)>> ::= ${words.map((word) => `"${word}"`).join(' ')} .`);
    const exported = read(writeRcg(grammar.pivot())).grammar;
    expect(brackets(bestTree(exported.parse(words)))).toBe(`(#a (b) ${words.join(' ')})`);
  });
});

test('a format is told from the content first, and prose is no grammar', () => {
  expect(formalismOf({ name: 'a.cfg', text: 'S([a]) -->' }).id).toBe('rcg');
  expect(formalismOf({ name: 'A.BNF', text: '' }).id).toBe('bnf');
  expect(formalismOf({ name: 'a.txt', text: 'We went on.\nOslo -> Bergen took a day.\nIt rained.' })).toBeUndefined();
});
