import fc from 'fast-check';
import { expect, test } from 'vitest';
import { normalise, wordsOf } from '../tree';
import { looksLikePenn, readPenn, writePenn } from '.';

const read = (text, options?) => readPenn({ name: 't', text }, options);
const written = (text, options?) => read(text, options).entries.map(({ tree }) => tree && writePenn(tree));
const A = '(S (N a) (V b))';

test.each([
  [`${A}\n(())\n(TOP)\nnull\n${A} ${A}`, [A, undefined, undefined, undefined, A, A]],
  ['*x* header (c) *x*\nA title\n# id = 1\n( (S\n    (N a)\n\n    (V b)) )\n', [`( ${A})`]],
  ['(S\n(N a)\n(V b))\n(S\n(N a)\n(V b))', [A, A]],
  [`(S (N a) (V b)\n${A}\n(S (N a)) (V b))\n${A}`, [undefined, A, undefined, A]],
  [`(ROOT\n  (S (N a)\n(ROOT\n  ${A})`, [undefined, `(ROOT ${A})`]],
  [`-4.2\t${A}\n(NP the cat (X))`, [A, '(NP the cat (X))']],
])('reads %j', (text, trees) => expect(written(text)).toEqual(trees));

test('locates broken trees', () => {
  expect(read(`${A}\n(S (N a)\n${A})\n${A}`).diagnostics).toMatchObject([
    { line: 2, column: 1, severity: 'error' },
    { line: 3, column: 16, severity: 'error' },
  ]);
});

test('takes blank lines for failures when asked', () => {
  expect(written(`${A}\n\n${A}\n`, { blankLines: 'failures' })).toEqual([A, undefined, A]);
});

test('words survive writing and reading', () => {
  const piece = fc.constantFrom('(', ')', ' ', '\n', '\u00a0', '\\', 'u0020', '-', 'LRB', '-RRB-', '#', 'é');
  const word = fc.string({ unit: piece, maxLength: 5 }).filter((text) => !/^-[LR]RB-$/.test(text));
  fc.assert(
    fc.property(fc.array(word, { minLength: 1 }), (words) => {
      const tree = { label: 'S', children: words.map((word, position) => ({ word, position })) };
      expect(wordsOf(read(writePenn(tree)).entries[0].tree)).toEqual(words);
    }),
    { numRuns: 1000 },
  );
});

test('reads and writes a very deep tree', () => {
  const text = `${'(X '.repeat(20_000)}a${')'.repeat(20_000)}`;
  expect(written(text)).toEqual([text]);
});

test('normalising removes traces and function tags', () => {
  const { tree } = read('( (S (NP-SBJ (-NONE- *)) (VP=1 (-LRB- -LRB-))))').entries[0];
  expect(normalise(tree, { root: 'ROOT' })).toEqual(read('(ROOT (S (VP (-LRB- -LRB-))))').entries[0].tree);
});

test('tells trees from prose', () => {
  expect([`Title\n${A}`, '(An aside.)\nThen prose.', 'S -> NP VP'].map(looksLikePenn)).toEqual([true, false, false]);
});

test('refuses a tree without end, and reads on', () => {
  const { entries, diagnostics } = readPenn({ name: 'a', text: `(S ${'a '.repeat(200_001)})\n(S (N b))\n` });
  expect(entries.map(({ tree }) => tree?.label)).toEqual([undefined, 'S']);
  expect(diagnostics).toMatchObject([{ line: 1, message: expect.stringContaining('past the limit') }]);
});
