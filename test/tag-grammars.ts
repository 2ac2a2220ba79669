import { grammarFrom } from './grammars';

/** A node in XMG's notation. */
export const node = (category: string, mark = '', ...daughters: string[]) =>
  `node ${mark && `(mark=${mark})`} [cat=${category}] ${daughters.length > 0 ? `{ ${daughters.join(' ')} }` : ''}`;

export const word = (text: string) => node(text, 'flex');

/** A metagrammar with a family for each tree, or for each class body that begins with its dimension. */
export function tagFrom(trees: Record<string, string>, lemmas?: string, forms?: string) {
  const classes = Object.entries(trees).map(([name, tree]) => {
    const body = tree.startsWith('<') ? tree : `<syn>{ ${tree} }`;
    return `class ${name} declare ?X ?Y ?L { ${body} } value ${name}`;
  });
  const lexicons = lemmas && { lemmas: [{ name: 'a.lex', text: lemmas }], morphs: [{ name: 'a.mph', text: forms }] };
  return grammarFrom('a.mg', classes.join('\n'), { typeCheck: false, axiom: 's', ...lexicons });
}
