import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Tree } from '../../tree';
import { hasGap, placeKey } from '../places';
import { labelledKey } from '../prepare';
import { scoreSentence } from '../sentence';
import { LABELLED_SETTINGS } from '../settings';
import { searchFor } from './explain';
import { type Node, phrasesUnder } from './nodes';

const groupings = fc.array(fc.tuple(fc.nat(20), fc.nat(3), fc.constantFrom('NP', 'VP', 'PP')), { maxLength: 14 });

/** Each grouping puts a phrase over some neighbours in the given order of the words. Another order makes gaps. */
function treeOf(order: number[], steps: [number, number, string][]): Tree {
  const nodes: Tree[] = order.map((position) => ({ label: 'N', children: [{ word: `w${position}`, position }] }));
  for (const [at, more, label] of steps) {
    const start = at % nodes.length;
    nodes.splice(start, more + 1, { label, children: nodes.slice(start, start + more + 1) });
  }
  return { label: 'ROOT', children: nodes };
}

const pairs = (mayCross: boolean) =>
  fc.integer({ min: 1, max: 11 }).chain((length) => {
    const inOrder = [...Array(length).keys()];
    const order = mayCross ? fc.shuffledSubarray(inOrder, { minLength: length }) : fc.constant(inOrder);
    const tree = fc.tuple(order, groupings).map((parts) => treeOf(...parts));
    return fc.tuple(tree, tree, fc.boolean());
  });

const wordsUnder = (node: Node): number[] =>
  node.children.length === 0 ? [node.place.start] : node.children.flatMap(wordsUnder).sort((a, b) => a - b);

test.each([
  ['continuous', false],
  ['crossing', true],
])('in %s trees, the moves end at the gold, and each mends the brackets that it claims', (_, mayCross) => {
  const kinds = new Set<string>();
  const property = fc.property(pairs(mayCross), ([gold, parse, labelled]) => {
    const settings = { ...LABELLED_SETTINGS, labelled };
    const score = scoreSentence(gold, parse, settings);
    const { search } = searchFor({ gold, test: parse, score }, settings);
    // The scorer itself judges each tree on the way.
    const asTree = ({ label, children, place: { start } }: Node): Tree => ({
      label,
      children: children.length > 0 ? children.map(asTree) : [{ word: `w${start}`, position: start }],
    });
    const wrongIn = (tree: Tree) => {
      const { goldBrackets, testBrackets, matched } = scoreSentence(gold, tree, settings);
      return goldBrackets + testBrackets - 2 * matched;
    };
    let wrong = wrongIn(parse);
    for (let step = search.next(); step; step = search.next()) {
      kinds.add(step.kind);
      search.take(step);
      expect(step.mended).toBeGreaterThan(0);
      wrong -= step.mended;
      expect(wrongIn(asTree(search.parse.root))).toBe(wrong);
      if (!mayCross) expect(phrasesUnder(search.parse.root).some(({ place }) => hasGap(place))).toBe(false);
    }
    expect(wrong).toBe(0);
    const keyOf = labelled ? labelledKey : placeKey;
    const reached = phrasesUnder(search.parse.root).map(({ label, place }) => keyOf({ label, ...place }));
    expect(reached.sort()).toEqual(score.brackets.gold.map(keyOf).sort());
    expect(wordsUnder(search.parse.root)).toEqual([...score.words.keys()]);
  });
  fc.assert(property, { numRuns: Number(process.env.ESPALIER_FUZZ ?? 120) });
  expect(kinds.size).toBe(4);
});
