import { positionsIn } from './spans';
import { foldTree, isPreterminal, type Span, type Tree, type TreeNode } from './tree';

/** A change of tokens. `places[i]` is where the boundary before the old token `i` now lies; the last is the old end. */
export interface Retokenising {
  tokens: string[];
  places: number[];
}

const retokenising = (old: readonly string[], tokens: string[], place: (boundary: number) => number) => ({
  tokens,
  places: Array.from({ length: old.length + 1 }, (_, boundary) => place(boundary)),
});

export const splittingToken = (old: readonly string[], position: number, offset: number): Retokenising =>
  retokenising(
    old,
    old.toSpliced(position, 1, old[position].slice(0, offset).trim(), old[position].slice(offset).trim()),
    (boundary) => (boundary <= position ? boundary : boundary + 1),
  );

/** The token takes in the next one. */
export const joiningTokens = (old: readonly string[], position: number): Retokenising =>
  retokenising(old, old.toSpliced(position, 2, old[position] + old[position + 1]), (boundary) =>
    boundary <= position + 1 ? boundary : boundary - 1,
  );

export const keepingTokens = (old: readonly string[], { start, end }: Span): Retokenising =>
  retokenising(old, old.slice(start, end), (boundary) => Math.max(start, Math.min(end, boundary)) - start);

export const followingTokens = (old: readonly string[], before: readonly string[]): Retokenising =>
  retokenising(old, [...before, ...old], (boundary) => before.length + boundary);

/** The spans in their new places, without those that have lost their words. */
export const movedSpans = <T extends Span>(spans: readonly T[], { places }: Retokenising): T[] =>
  spans
    .map((span) => ({ ...span, start: places[span.start], end: places[span.end] }))
    .filter(({ start, end }) => start < end);

/** Both halves of a split word keep its tag. A phrase that loses its words goes. */
export function retokenisedTree(tree: Tree, { tokens, places }: Retokenising): Tree {
  const [root] = foldTree<TreeNode[]>(
    tree,
    ({ position: old }) =>
      positionsIn({ start: places[old], end: places[old + 1] }).map((position) => ({
        word: tokens[position],
        position,
      })),
    (node, parts) => {
      const children = parts.flat();
      if (node !== tree && isPreterminal(node)) return children.map((leaf) => ({ ...node, children: [leaf] }));
      return children.length > 0 || node === tree ? [{ ...node, children }] : [];
    },
  );
  return root as Tree;
}
