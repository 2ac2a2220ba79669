import fc from 'fast-check';
import { foldTree, isLeaf, nodesOf, type Tree, type TreeNode } from '../src/core/tree';
import { readTreebank, treeOf } from '../src/core/treebank';

const WORDS = {
  DT: ['the', 'a'],
  NN: ['dog', 'park', 'café', '1\\/2'],
  NNS: ['cats', 'shares'],
  JJ: ['old', 'well-known'],
  PRP: ['it', 'she'],
  VBD: ['saw', 'said'],
  VB: ['go', 'buy'],
  IN: ['in', 'of', 'that'],
  TO: ['to'],
  RB: ['not', 'today'],
  CC: ['and'],
  ',': [','],
  '.': ['.'],
  '-LRB-': ['(', '['],
  '-RRB-': [')', ']'],
};

const LABELS = 'S S-TPC SBAR SBAR-ADV NP NP NP-SBJ NP-TMP VP VP PP PP-LOC-CLR ADJP-PRD ADVP WHNP'.split(' ');

const tagged: fc.Arbitrary<Tree> = fc
  .constantFrom(...Object.entries(WORDS).flatMap(([label, words]) => words.map((word) => ({ label, word }))))
  .map(({ label, word }) => ({ label, children: [{ word, position: 0 }] }));

const emptyElement: fc.Arbitrary<Tree> = fc
  .constantFrom('*', '*T*', '*ICH*', '0', '*U*')
  .map((empty) => ({ label: '-NONE-', empty, children: [] }));

const emptyPhrase = fc.record({ label: fc.constantFrom(...LABELS), children: fc.tuple(emptyElement) });

function phrase(depth: number): fc.Arbitrary<Tree> {
  const child = fc.oneof(
    { arbitrary: tagged, weight: 6 },
    { arbitrary: emptyPhrase, weight: 2 },
    { arbitrary: emptyElement, weight: 1 },
    ...(depth > 0 ? [{ arbitrary: phrase(depth - 1), weight: 7 }] : []),
  );
  return fc.record({ label: fc.constantFrom(...LABELS), children: fc.array(child, { minLength: 1, maxLength: 4 }) });
}

/** Numbers the words, and co-indexes traces with phrases that have words, as `picks` chooses. */
function finished(shape: Tree, picks: number[]): Tree {
  let position = 0;
  const tree = foldTree<TreeNode>(
    shape,
    ({ word }) => ({ word, position: position++ }),
    (node, children) => ({ ...node, children }),
  ) as Tree;
  const nodes = nodesOf(tree).filter((node): node is Tree => !isLeaf(node));
  const antecedents = nodes.filter((node) => LABELS.includes(node.label) && nodesOf(node).some(isLeaf));
  const traces = nodes.filter(({ empty }) => empty === '*' || empty === '*T*' || empty === '*ICH*');
  for (const [at, trace] of traces.slice(0, Math.min(picks.length, antecedents.length)).entries()) {
    const [antecedent] = antecedents.splice(picks[at] % antecedents.length, 1);
    antecedent.label += `-${at + 1}`;
    trace.empty += `-${at + 1}`;
  }
  return tree;
}

/** A tree as the Penn Treebank has them, with a word at least: function tags, empty elements, and no dangling index. */
export const pennTree: fc.Arbitrary<Tree> = fc
  .tuple(phrase(3), fc.constantFrom('', 'ROOT', undefined), fc.array(fc.nat(50), { maxLength: 4 }))
  .filter(([top]) => nodesOf(top).some(isLeaf))
  .map(([top, wrapper, picks]) => finished(wrapper === undefined ? top : { label: wrapper, children: [top] }, picks));

export const treeFrom = (text: string) => treeOf(readTreebank({ name: 'test.mrg', text }).sentences[0]) as Tree;

/** The texts of the empty elements, in order and without their indices. */
export const emptiesOf = (tree: Tree) =>
  nodesOf(tree).flatMap((node) => (isLeaf(node) ? [] : (node.empty?.replace(/-\d+$/, '') ?? [])));

/** The indices that are on a trace alone, or on a phrase alone. */
export function danglingIndices(tree: Tree): string[] {
  const phrases = nodesOf(tree).filter((node): node is Tree => !isLeaf(node));
  const onPhrases = phrases.flatMap(({ label }) => /-(\d+)$/.exec(label)?.[1] ?? []);
  const onTraces = phrases.flatMap(({ empty = '' }) => /-(\d+)$/.exec(empty)?.[1] ?? []);
  return [...onPhrases, ...onTraces].filter((index) => !(onPhrases.includes(index) && onTraces.includes(index)));
}
