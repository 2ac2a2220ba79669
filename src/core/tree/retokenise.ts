import { withoutBrokenLinks } from './indices';
import { categoryOf } from './label';
import { positionsIn } from './spans';
import { foldTree, isLeaf, isPreterminal, type Leaf, type Span, type Tree, type TreeNode } from './tree';

/** A change of tokens. `places[i]` is where the boundary before the old token `i` now lies; the last is the old end. */
export interface TokenChange {
  tokens: string[];
  places: number[];
  /** For a cut, the old tokens that stay. The empty elements that stand by the others go with those. */
  kept?: Span;
}

const makeTokenChange = (old: readonly string[], tokens: string[], place: (boundary: number) => number) => ({
  tokens,
  places: Array.from({ length: old.length + 1 }, (_, boundary) => place(boundary)),
});

export const tokenSplit = (old: readonly string[], position: number, offset: number): TokenChange =>
  makeTokenChange(
    old,
    old.toSpliced(position, 1, old[position].slice(0, offset).trim(), old[position].slice(offset).trim()),
    (boundary) => (boundary <= position ? boundary : boundary + 1),
  );

/** The token takes in the next one. */
export const tokenJoin = (old: readonly string[], position: number): TokenChange =>
  makeTokenChange(old, old.toSpliced(position, 2, old[position] + old[position + 1]), (boundary) =>
    boundary <= position + 1 ? boundary : boundary - 1,
  );

export const tokenSlice = (old: readonly string[], { start, end }: Span): TokenChange => ({
  ...makeTokenChange(old, old.slice(start, end), (boundary) => Math.max(start, Math.min(end, boundary)) - start),
  kept: { start, end },
});

export const tokenPrefixing = (old: readonly string[], before: readonly string[]): TokenChange =>
  makeTokenChange(old, [...before, ...old], (boundary) => before.length + boundary);

/** The spans in their new places, without those that have lost their words. */
export const moveSpans = <T extends Span>(spans: readonly T[], { places }: TokenChange): T[] =>
  spans
    .map((span) => ({ ...span, start: places[span.start], end: places[span.end] }))
    .filter(({ start, end }) => start < end);

/** What became of a node, and the old positions of its first and last words, if it had any. */
interface Outcome {
  nodes: TreeNode[];
  first?: number;
  last?: number;
  hasWords: boolean;
}

/**
 * The tree over the new tokens. A changed word keeps its tag, and a new word's tag is a guess. A phrase that loses its
 * words goes, and leaves its empty elements to its parent. An index that loses one end loses the other too.
 */
export function retokeniseTree(tree: Tree, { tokens, places, kept }: TokenChange): Tree {
  const leavesFor = ({ position: old }: Leaf): Leaf[] =>
    positionsIn({ start: places[old], end: places[old + 1] }).map((position) => ({ word: tokens[position], position }));
  const { nodes } = foldTree<Outcome>(
    tree,
    (leaf) => {
      const leaves = leavesFor(leaf);
      return { nodes: leaves, first: leaf.position, last: leaf.position, hasWords: leaves.length > 0 };
    },
    (node, parts) => {
      const overt = parts.filter(({ first }) => first !== undefined);
      if (overt.length === 0) return { nodes: [node], hasWords: false };
      const hasWords = overt.some((part) => part.hasWords);
      const outcome = { first: overt[0].first, last: overt[overt.length - 1].last, hasWords };
      if (node !== tree && isPreterminal(node))
        return { ...outcome, nodes: tagLeaves(node, leavesFor(node.children[0])) };
      const children = (kept ? partsWithin(parts, kept) : parts).flatMap((part) => part.nodes);
      if (kept && isSpentGuess(node, children)) return { ...outcome, nodes: children };
      return { ...outcome, nodes: hasWords || node === tree ? [{ ...node, children }] : children };
    },
  );
  return withoutBrokenLinks(nodes[0] as Tree, tree);
}

/** A phrase that was guessed to hold parts together, as in a join, and that a cut leaves with one phrase alone. */
function isSpentGuess(node: Tree, children: TreeNode[]): boolean {
  if (node.provenance !== 'guessed' || node.children.length === 1 || children.length !== 1) return false;
  return !isLeaf(children[0]) && !isPreterminal(children[0]);
}

/** A part without words stands by the word before it in its phrase or, at the phrase's start, by the word after it. */
function partsWithin(parts: Outcome[], { start, end }: Span): Outcome[] {
  let neighbour = parts.find(({ first }) => first !== undefined)?.first ?? start;
  const within: Outcome[] = [];
  for (const part of parts) {
    neighbour = part.last ?? neighbour;
    if (part.last !== undefined || (start <= neighbour && neighbour < end)) within.push(part);
  }
  return within;
}

/** Words that share so many first letters are taken for forms of one word. */
const STEM = 3;

const isMark = (word: string) => /^\p{P}+$/u.test(word);

/** The words that take the place of a tagged word. The one that is most like it keeps the tag. */
function tagLeaves(tag: Tree & { children: [Leaf] }, leaves: Leaf[]): Tree[] {
  const old = tag.children[0].word;
  const heir =
    leaves.find(({ word }) => word === old) ??
    leaves.find(
      ({ word }) => !isMark(word) && word.slice(0, STEM).toLowerCase() === old.slice(0, STEM).toLowerCase(),
    ) ??
    leaves.find(({ word }) => isMark(word) === isMark(old)) ??
    leaves[0];
  const guess = (word: string) => {
    if (isMark(word)) return /^[.?!]$/.test(word) ? '.' : word;
    return isMark(old) ? 'X' : categoryOf(tag.label);
  };
  return leaves.map((leaf) =>
    leaf === heir ? { ...tag, children: [leaf] } : { label: guess(leaf.word), children: [leaf], provenance: 'guessed' },
  );
}
