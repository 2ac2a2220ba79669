import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tagFrom } from '../../../../test/tag-grammars';

// Random grammars of initial, auxiliary and sister trees, against an enumerator that builds every derived tree.

interface Node {
  cat: string;
  mark?: 'subst' | 'foot' | 'anchor' | 'star' | 'nadj';
  /** A plain feature. */
  f?: string;
  children: Node[];
}

const cat = fc.constantFrom('s', 's', 'n');
const f = fc.constantFrom(undefined, undefined, 'p', 'q');
const elementary = fc
  .record({
    kind: fc.constantFrom('initial', 'sister', 'sister', 'auxiliary'),
    word: fc.constantFrom('a', 'b'),
    root: fc.record({ cat, f }),
    anchor: fc.record({ cat: fc.constantFrom('w', 'w', 'n'), f }),
    inner: fc.option(fc.record({ cat, f, mark: fc.constantFrom(undefined, undefined, 'nadj') }), { freq: 2 }),
    site: fc.option(cat, { freq: 2 }),
    isReversed: fc.boolean(),
  })
  .map(({ kind, word, root, anchor, inner, site, isReversed }) => {
    const leaf: Node = { ...anchor, mark: 'anchor', children: [] };
    const children: Node[] = [inner ? { ...inner, children: [leaf] } : leaf];
    if (kind === 'auxiliary') children.push({ cat: root.cat, mark: 'foot', children: [] });
    else if (site) children.push({ cat: site, mark: 'subst', children: [] });
    if (isReversed) children.reverse();
    // An auxiliary root has no feature, so that adjunction always unifies.
    const tree: Node = { cat: root.cat, f: kind === 'auxiliary' ? undefined : root.f, children };
    if (kind === 'sister') tree.mark = 'star';
    return { kind, word, tree, category: anchor.cat };
  });
const start = {
  kind: 'initial',
  word: 'a',
  category: 'w',
  tree: { cat: 's', children: [{ cat: 'w', mark: 'anchor', children: [] }] },
};

const written = ({ cat, mark, f, children }: Node): string =>
  `node ${mark ? `(mark=${mark})` : ''} [cat=${cat}${f ? `, bot=[f=${f}]` : ''}] ${children.length > 0 ? `{ ${children.map(written).join(' ')} }` : ''}`;

/** Brackets, the number of words in them and, of a row of sisters or a root, the value of `f`. */
type Built = { text: string; size: number; f?: string };

const joined = (lefts: Built[], rights: (room: number) => Built[], room: number): Built[] =>
  lefts.flatMap((left) =>
    rights(room - left.size)
      .filter((right) => !left.f || !right.f || left.f === right.f)
      .map((right) => ({
        text: `${left.text} ${right.text}`.trim(),
        size: left.size + right.size,
        f: left.f ?? right.f,
      })),
  );

/** Every derived tree of the category s with at most so many words, once for each derivation. */
function enumerate(trees, longest: number): string[] {
  const memo = new Map<string, Built[]>();
  const ofKind = (kind: string, category: string, room: number): Built[] => {
    const key = `${kind} ${category} ${room}`;
    if (room > 0 && !memo.has(key)) {
      const fitting = trees.filter((each) => each.kind === kind && each.tree.cat === category);
      // The anchor's word is paid for in advance.
      const all = fitting.flatMap(({ tree, word }) => build(tree, word, room - 1));
      memo.set(
        key,
        all.map((each) => ({ ...each, size: each.size + 1 })),
      );
    }
    return memo.get(key) ?? [];
  };
  const rows = (category: string, room: number): Built[] => [
    { text: '', size: 0 },
    ...joined(ofKind('sister', category, room), (left) => rows(category, left), room),
  ];
  const build = (node: Node, word: string, room: number): Built[] => {
    if (node.mark === 'subst') return ofKind('initial', node.cat, room);
    if (node.mark === 'foot') return [{ text: '*', size: 0 }];
    const isOpen = node.mark !== 'star' && node.mark !== 'nadj';
    const withSisters = (lefts: Built[]) => (isOpen ? joined(lefts, (left) => rows(node.cat, left), room) : lefts);
    let daughters = withSisters([{ text: '', size: 0, f: node.f }]);
    if (node.mark === 'anchor') daughters = withSisters(joined(daughters, () => [{ text: word, size: 0 }], room));
    for (const child of node.children) {
      const below = (left: number) => build(child, word, left).map(({ text, size }) => ({ text, size }));
      daughters = withSisters(joined(daughters, below, room));
    }
    if (node.mark === 'star') return daughters;
    return daughters.flatMap(({ text, size }) => {
      const plain = { text: `(${node.cat} ${text})`, size };
      const wrappers = isOpen ? ofKind('auxiliary', node.cat, room - size) : [];
      return [plain, ...wrappers.map((each) => ({ text: each.text.replace('*', plain.text), size: size + each.size }))];
    });
  };
  return ofKind('initial', 's', longest).map(({ text }) => text);
}

const SENTENCES = ['a', 'b', 'a a', 'a b', 'b a', 'a a b', 'a b a', 'b a b', 'b b a'];

test('sister adjunction gives the derived trees that an enumerator builds', () => {
  let parses = 0;
  fc.assert(
    fc.property(fc.array(elementary, { minLength: 3, maxLength: 4 }), (drawn) => {
      const all = [start, ...drawn];
      const { trees } = tagFrom(
        Object.fromEntries(all.map(({ tree }, at) => [`t${at}`, written(tree as Node)])),
        all.map(({ category }, at) => `*ENTRY: l${at} *CAT: ${category} *FAM: t${at}`).join('\n'),
        all.map(({ word, category }, at) => `${word} l${at} [pos=${category}]`).join('\n'),
      );
      const expected = enumerate(all, 3);
      for (const sentence of SENTENCES) {
        const found = trees(sentence);
        expect(found.sort()).toEqual(expected.filter((text) => text.match(/[ab]/g).join(' ') === sentence).sort());
        parses += found.length;
      }
    }),
    { numRuns: 60 },
  );
  expect(parses).toBeGreaterThan(300);
});
