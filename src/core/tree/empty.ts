import {
  foldTree,
  isLeaf,
  isPreterminal,
  type Leaf,
  leavesOf,
  nodesOf,
  someInnerNode,
  type Tree,
  type TreeNode,
} from './tree';

/** The tag of an empty element. */
export const EMPTY_LABEL = '-NONE-';

export const isEmptyElement = (node: TreeNode): node is Tree & { empty: string } =>
  !isLeaf(node) && node.empty !== undefined;

/**
 * The tree with each empty element as a word under its tag, as EVALB sees it. It takes the place after the word before
 * it.
 */
export function emptiesAsLeaves(tree: Tree): Tree {
  if (!someInnerNode(tree, isEmptyElement)) return tree;
  const terminals = nodesOf(tree).filter((node) => isLeaf(node) || isEmptyElement(node));
  let previous = -1;
  const keys = terminals.map((node) => {
    if (isLeaf(node)) previous = node.position;
    return previous;
  });
  const positions: number[] = [];
  const order = [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
  for (const [position, index] of order.entries()) positions[index] = position;
  let next = 0;
  return foldTree<TreeNode>(
    tree,
    (leaf) => ({ ...leaf, position: positions[next++] }),
    ({ empty, ...node }, children) => ({
      ...node,
      children: empty === undefined ? children : [{ word: empty, position: positions[next++] }],
    }),
  ) as Tree;
}

const isTraceTag = (node: TreeNode): node is Tree & { children: [Leaf] } =>
  isPreterminal(node) && node.label === EMPTY_LABEL;

/** Undoes `emptiesAsLeaves`: a word under `-NONE-` becomes an empty element, and the positions close up. */
export function leavesAsEmpties(tree: Tree): Tree {
  const traces = new Set<Leaf>(nodesOf(tree).flatMap((node) => (isTraceTag(node) ? node.children : [])));
  if (traces.size === 0) return tree;
  const positions = new Map<Leaf, number>();
  let removed = 0;
  for (const leaf of leavesOf(tree)) {
    if (traces.has(leaf)) removed++;
    else positions.set(leaf, leaf.position - removed);
  }
  return foldTree<TreeNode>(
    tree,
    (leaf) => ({ ...leaf, position: positions.get(leaf) ?? leaf.position }),
    (node, children) =>
      isTraceTag(node) ? { ...node, empty: node.children[0].word, children: [] } : { ...node, children },
  ) as Tree;
}
