import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pennTree, treeFrom } from '../../../../test/trees';
import { nodesOf, packTree } from '../../tree';
import { readTypedBrackets, writeIndentedBrackets } from './brackets';

const tree = treeFrom('(S (NP (DT The) (NN bee)) (VP (VBD flew) (RB off) (PP (IN at) (NP (NN dawn)))) (. .))');

test('each phrase starts a line, and words stay together', () => {
  expect(writeIndentedBrackets(tree)).toBe(
    [
      '(S',
      '  (NP (DT The) (NN bee))',
      '  (VP (VBD flew) (RB off)',
      '    (PP (IN at)',
      '      (NP (NN dawn))))',
      '  (. .))',
    ].join('\n'),
  );
});

test('what is shown reads back as the same tree', () => {
  fc.assert(
    fc.property(pennTree, (given) => {
      expect(packTree(readTypedBrackets(writeIndentedBrackets(given), given).tree)).toBe(packTree(given));
    }),
  );
});

test('only the nodes that were changed become a person’s, and the others keep what brackets do not show', () => {
  const marked = {
    ...tree,
    children: tree.children.with(0, { ...tree.children[0], provenance: 'guessed', edge: 'SB' }),
  };
  const typed = writeIndentedBrackets(marked).replace('(PP', '(PP-TMP').replace('(RB off)', '(PRT (RB off))');
  const nodes = nodesOf(readTypedBrackets(typed, marked).tree).filter((node) => node.provenance);
  expect(nodes).toMatchObject([
    { label: 'NP', provenance: 'guessed', edge: 'SB' },
    { label: 'PRT', provenance: 'person' },
    { label: 'PP-TMP', provenance: 'person' },
  ]);
});

test('indentation has no meaning', () => {
  expect(readTypedBrackets(writeIndentedBrackets(tree).replace(/^ +/gm, ''), tree).tree).toEqual(tree);
});

test.each([
  ['(S\n  (NP (NN a))', 1],
  ['(S (NP (NN a)))\n(VP (VB b))', 2],
  ['(S (NP (NN a)))\n  )', 2],
  ['', 1],
])('%j is no tree, and the error has a line', (text, line) => {
  expect(readTypedBrackets(text, tree)).toMatchObject({ diagnostics: [{ line, severity: 'error' }] });
  expect(readTypedBrackets(text, tree).tree).toBeUndefined();
});
