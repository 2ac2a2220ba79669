import fc from 'fast-check';
import { expect, test } from 'vitest';
import { danglingIndices, emptiesOf, pennTree, treeFrom } from '../../../test/trees';
import { leavesOf, wordsOf } from '../tree';
import { writePenn } from '../treebank';
import { rewordTree } from './rewording';
import { writeProvenance } from './tree-line';

const TREE = '(S (NP-SBJ-1 (DT The) (NN dgo)) (VP (VBD left) (S (NP (-NONE- *-1)) (VP (VBG barking)))) (. .))';

test.each([
  ['The dog left barking .', TREE.replace('dgo', 'dog'), ''],
  ['dog left barking .', TREE.replace('(DT The) (NN dgo)', '(NN dog)'), ''],
  ['All The dgo left barking .', TREE.replace('(DT The)', '(DT All) (DT The)'), 'guessed 3'],
  ['The dgo , left barking .', TREE.replace('(NN dgo)', '(NN dgo) (, ,)'), 'guessed 5'],
  ['The dgo left bark ing .', TREE.replace('barking', 'bark) (VBG ing'), 'guessed 12'],
  ['Thedgo left barking .', TREE.replace('The) (NN dgo', 'Thedgo'), ''],
  ['The dgo left .', '(S (NP-SBJ-1 (DT The) (NN dgo)) (VP (VBD left) (NP (-NONE- *-1))) (. .))', ''],
  ['left barking .', '(S (VP (VBD left) (S (NP (-NONE- *)) (VP (VBG barking)))) (. .))', ''],
])('only the changed words change: %s', (words, expected, provenance) => {
  const tree = rewordTree(treeFrom(TREE), words.split(' '));
  expect(writePenn(tree)).toBe(expected);
  expect(writeProvenance(tree)).toBe(provenance);
});

test('any tree takes any words, keeps its empty elements, and leaves no index dangling', () => {
  const edits = fc.array(
    fc.tuple(fc.nat(), fc.nat(2), fc.array(fc.constantFrom('the', 'dogs', ','), { maxLength: 2 })),
  );
  fc.assert(
    fc.property(pennTree, edits, (tree, changes) => {
      const words = wordsOf(tree);
      for (const [at, count, added] of changes) words.splice(at % (words.length + 1), count, ...added);
      const changed = rewordTree(tree, words);
      expect(leavesOf(changed)).toEqual(words.map((word, position) => ({ word, position })));
      expect(emptiesOf(changed)).toEqual(emptiesOf(tree));
      expect(danglingIndices(changed)).toEqual([]);
    }),
  );
});
