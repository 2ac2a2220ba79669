import { isPunctuation } from '../../texttree';
import { foldTree, isLeaf, isPreterminal, leavesOf, type Tree, type TreeNode } from '../../tree';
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

const isMark = (node: TreeNode) =>
  isLeaf(node) ? isPunctuation(node.word) : isPreterminal(node) && isPunctuation(node.children[0].word);

/**
 * Such treebanks hang punctuation under the root, so that each comma makes a gap in all the phrases around it. This
 * moves a mark to the lowest phrase that has the words on both sides of it.
 */
export function withPunctuationLowered(root: Tree): Tree {
  const marks = new Map(root.children.filter(isMark).map((mark) => [leavesOf(mark)[0], mark]));
  const words: TreeNode[] = [];
  /** By the number of words before them. */
  const waiting = new Map<number, TreeNode[]>();
  for (const leaf of leavesOf(root)) {
    const mark = marks.get(leaf);
    if (!mark) words.push(leaf);
    else if (!waiting.get(words.length)?.push(mark)) waiting.set(words.length, [mark]);
  }
  const ranks = new Map(words.map((word, rank) => [word, rank]));
  const { node } = foldTree<{ node: TreeNode; covered: number[] }>(
    { ...root, children: root.children.filter((child) => !isMark(child)) },
    (leaf) => ({ node: leaf, covered: [ranks.get(leaf) ?? 0] }),
    (phrase, parts) => {
      const children = parts.map((part) => part.node);
      const covered = parts.flatMap((part) => part.covered).sort((a, b) => a - b);
      for (const [at, rank] of covered.entries()) {
        if (covered[at - 1] !== rank - 1) continue;
        children.push(...(waiting.get(rank) ?? []));
        waiting.delete(rank);
      }
      return { node: { ...phrase, children }, covered };
    },
  );
  return { ...root, children: [...(node as Tree).children, ...[...waiting.values()].flat()] };
}

/** Starts from the head, if an edge label names one, and joins its sisters to the right and then those to the left. */
export const headOutward: JoiningOrder = (children) => {
  const head = children.findIndex(({ node }) => !isLeaf(node) && /^hd$/i.test(node.edge ?? ''));
  if (head < 0) return children;
  return [...children.slice(head), ...children.slice(0, head).reverse()];
};
