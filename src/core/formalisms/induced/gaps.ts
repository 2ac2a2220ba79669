import { foldTree, isLeaf, leavesOf, type Tree } from '../../tree';
import type { JoiningOrder } from './binarise';

// What a treebank with crossing branches needs before its rules are counted.

/** Whether some phrase lacks a word that lies between two of its own. */
export function hasGap(tree: Tree): boolean {
  const ranks = new Map(leavesOf(tree).map((leaf, rank) => [leaf, rank]));
  let isFound = false;
  foldTree(
    tree,
    (leaf) => ({ first: ranks.get(leaf) ?? 0, last: ranks.get(leaf) ?? 0, size: 1 }),
    (_, parts) => {
      const whole = { first: Infinity, last: -Infinity, size: 0 };
      for (const { first, last, size } of parts) {
        whole.first = Math.min(whole.first, first);
        whole.last = Math.max(whole.last, last);
        whole.size += size;
      }
      isFound ||= whole.last - whole.first >= whole.size;
      return whole;
    },
  );
  return isFound;
}

/** Starts from the head, if an edge label names one, and joins its sisters to the right and then those to the left. */
export const headOutward: JoiningOrder = (children) => {
  const head = children.findIndex(({ node }) => !isLeaf(node) && /^hd$/i.test(node.edge ?? ''));
  if (head < 0) return children;
  return [...children.slice(head), ...children.slice(0, head).reverse()];
};
