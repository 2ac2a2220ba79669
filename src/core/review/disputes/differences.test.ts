import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { danglingIndices, pennTree, treeFrom } from '../../../../test/trees';
import { groupBy } from '../../collections';
import { isLeaf, mapPhrases, nodesOf, wordsOf } from '../../tree';
import { writePenn } from '../../treebank';
import { assembleTree } from './assembling';
import { areEquivalent, differencesOf, readingOf, takeDifference } from './differences';
import { excerptOf } from './excerpt';
import { partsOf } from './parts';

const compare = (...texts) => differencesOf(texts.map((text) => partsOf(treeFrom(text))));
const places = (...texts) => compare(...texts).map(({ kind, start, end }) => `${kind} ${start}-${end}`);

/** The first tree, with the second's side of its nth difference. */
function mixed(first, second, nth) {
  const [own, other] = [first, second].map((text) => partsOf(treeFrom(text)));
  return writePenn(assembleTree(takeDifference(own, other, differencesOf([own, other])[nth])));
}

describe('where two trees differ', () => {
  it('is a label, a function and a tag apart, each taken alone', () => {
    const first = '(S (NP-SBJ (PRP We)) (VP (VBD left) (ADVP-TMP (RB today))))';
    const second = '(S (NP-SBJ (PRP We)) (VP (VBD left) (NP-LOC (NN today))))';
    expect(places(first, second)).toEqual(['label 2-3', 'function 2-3', 'tag 2-3']);
    expect([0, 1, 2].map((nth) => mixed(first, second, nth).slice(36, -2))).toEqual([
      '(NP-TMP (RB today))',
      '(ADVP-LOC (RB today))',
      '(ADVP-TMP (NN today))',
    ]);
  });

  it('is one dispute for brackets that cross', () => {
    const left = '(NP (NML (JJ old) (NN book)) (NN shop))';
    const right = '(NP (JJ old) (NX (NN book) (NN shop)))';
    expect(places(left, right)).toEqual(['bracket 0-3']);
    expect(mixed(left, right, 0)).toBe(right);
  });

  it('is one dispute for a phrase that ends elsewhere, however many phrases end with it', () => {
    const high = '(VP (VBD said) (S (NP (PRP it)) (VP (VBD froze))) (NP (NN today)))';
    const low = '(VP (VBD said) (S (NP (PRP it)) (VP (VBD froze) (NP (NN today)))))';
    expect(places(high, low)).toEqual(['bracket 1-4']);
  });

  it('moves a function with the bracket that bears it', () => {
    const low = '(S (NP-SBJ (NP (NNS Men)) (ADVP (RB here))) (VP (VBP dig)))';
    const high = '(S (NP-SBJ (NNS Men)) (ADVP (RB here)) (VP (VBP dig)))';
    expect(places(low, high)).toEqual(['bracket 0-2']);
    expect(mixed(low, high, 0)).toBe(high);
  });

  const PASSIVE = '(S (NP-SBJ-4 (NNS Figs)) (VP (VBD were) (VP (VBN dried) (NP (-NONE- *-4)))))';
  const PLAIN = '(S (NP-SBJ (NNS Figs)) (VP (VBD were) (VP (VBN dried))))';

  it('brings a trace with the index of its antecedent, and takes both away', () => {
    expect(places(PLAIN, PASSIVE)).toEqual(['empty 3-3']);
    expect(mixed(PLAIN, PASSIVE, 0)).toBe(PASSIVE.replaceAll('4', '1'));
    expect(mixed(PASSIVE, PLAIN, 0)).toBe(PLAIN);
  });

  it('is not in the numbers of indices, nor in the wrapper', () => {
    expect(areEquivalent([PASSIVE, `(ROOT ${PASSIVE.replaceAll('4', '1')})`].map(treeFrom))).toBe(true);
    expect(areEquivalent([PASSIVE, PASSIVE.replaceAll('-4', '')].map(treeFrom))).toBe(false);
  });

  it('gives a new trace a number that the tree has not used', () => {
    const tree = (object, subject) =>
      `(S (NP-TPC${object} (DT This)) (NP-SBJ${subject} (PRP we)) (VP (VBD tried) (S (NP-SBJ (-NONE- *${subject})) (VP (VB eat) (NP (-NONE- *T*${object}))))))`;
    expect(mixed(tree('', '-1'), tree('-1', '-2'), 0)).toBe(tree('-2', '-1'));
  });

  it('is shown in the phrase around it', () => {
    const high = '(S (NP (PRP We)) (VP (VBD ate) (NP (NNS figs)) (PP (IN at) (NP (NN noon)))))';
    const low = '(S (NP (PRP We)) (VP (VBD ate) (NP (NP (NNS figs)) (PP (IN at) (NP (NN noon))))))';
    const outline = (text) =>
      excerptOf(treeFrom(text), compare(high, low)).map(({ level, label, words, isMarked }) =>
        `${'.'.repeat(level)}${isMarked ? '*' : ''}${label} ${words}`.trim(),
      );
    expect(outline(high)).toEqual(['VP', '.VBD ate', '.NP figs', '.PP at noon']);
    expect(outline(low)).toEqual(['VP', '.VBD ate', '.*NP', '..NP figs', '..PP at noon']);
  });
});

describe('the laws of mixing trees', () => {
  const lengthOf = (tree) => wordsOf(tree).length;
  /** Trees of the same words, and a list of choices. */
  const rivals = fc
    .array(pennTree, { minLength: 12, maxLength: 12 })
    .map((trees) => {
      const groups = [...groupBy(trees, lengthOf).values()].filter((group) => group.length > 1);
      const alike = groups.sort((a, b) => lengthOf(b[0]) - lengthOf(a[0]))[0] ?? [];
      const reworded = (node, children) => ({
        ...node,
        children: children.map((child) => (isLeaf(child) ? { ...child, word: 'w' } : child)),
      });
      return alike.slice(0, 3).map((tree) => mapPhrases(tree, reworded));
    })
    .filter((trees) => trees.length > 1);

  it('a tree that is taken apart goes together again', () => {
    fc.assert(fc.property(pennTree, (tree) => void expect(assembleTree(partsOf(tree))).toEqual(tree)));
  });

  it('any choice of sides gives a whole tree that has them, and one side throughout gives its tree', () => {
    fc.assert(
      fc.property(rivals, fc.array(fc.nat(), { minLength: 1 }), (trees, choices) => {
        const parts = trees.map((tree) => partsOf(tree));
        const differences = differencesOf(parts);
        const mix = (sideOf) =>
          differences.reduce(
            (tree, difference, at) => assembleTree(takeDifference(partsOf(tree), parts[sideOf(at)], difference)),
            trees[0],
          );
        expect(areEquivalent([mix(() => 1), trees[1]])).toBe(true);

        const sideOf = (at) => choices[at % choices.length] % trees.length;
        const tree = mix(sideOf);
        expect(nodesOf(tree).filter(isLeaf)).toEqual(nodesOf(trees[0]).filter(isLeaf));
        expect(danglingIndices(tree)).toEqual([]);
        for (const [at, difference] of differences.entries())
          expect(readingOf(partsOf(tree), difference)).toBe(readingOf(parts[sideOf(at)], difference));
      }),
      { numRuns: 100 },
    );
  });
});
