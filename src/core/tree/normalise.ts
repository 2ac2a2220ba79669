import { withoutUndefined } from '../collections';
import { EMPTY_LABEL } from './empty';
import { categoryOf } from './label';
import {
  foldTree,
  isLeaf,
  isPreterminal,
  type Leaf,
  leavesOf,
  nodesOf,
  pushChildren,
  someInnerNode,
  sortedByPosition,
  type Tree,
  type TreeNode,
} from './tree';

const WRAPPERS = new Set(['', 'ROOT', 'TOP', 'S1', 'VROOT']);

/** Whether a label at the root only wraps the sentence. */
export const isWrapperLabel = (label: string): boolean => WRAPPERS.has(label);

interface NormaliseOptions {
  /** Removing traces removes every phrase without words, and closes the gaps in the positions. */
  traces?: 'remove' | 'keep';
  /** What to do with the function tags of phrases. Word tags stay whole. */
  functionTags?: 'remove' | 'keep';
  /** Gives the tree exactly one wrapper, with this label. Without it the root stays as it is. */
  root?: string;
}

/** By default removes traces and function tags. */
export function normalise(tree: Tree, options: NormaliseOptions = {}): Tree {
  const { traces = 'remove', functionTags = 'remove', root } = options;
  const positions = traces === 'remove' ? positionsWithoutTraces(tree) : undefined;
  const result = (foldTree<TreeNode | undefined>(
    tree,
    (leaf) => (positions ? { ...leaf, position: positions.get(leaf) ?? leaf.position } : leaf),
    (node, parts) => {
      if (parts[0] === node.children[0] && isPreterminal(node) && node.label !== EMPTY_LABEL) return node;
      const children = withoutUndefined(parts);
      if (traces === 'remove' && (node.label === EMPTY_LABEL || children.length === 0)) return undefined;
      const label = functionTags === 'keep' || isPreterminal(node) ? node.label : categoryOf(node.label);
      if (label === node.label && haveSameItems(children, node.children)) return node;
      return { ...node, label, children };
    },
  ) ?? { ...tree, children: [] }) as Tree;
  return root === undefined ? result : { label: root, children: unwrap(result) };
}

const haveSameItems = (a: TreeNode[], b: TreeNode[]) => a.length === b.length && a.every((node, at) => node === b[at]);

function unwrap(tree: Tree): TreeNode[] {
  let nodes: TreeNode[] = [tree];
  while (nodes.length === 1 && !isLeaf(nodes[0]) && isWrapperLabel(nodes[0].label)) nodes = nodes[0].children;
  return nodes;
}

const isTraceTag = (node: TreeNode) => !isLeaf(node) && node.label === EMPTY_LABEL;

/** The words that `normalise` keeps. */
export function overtWordsOf(tree: Tree): string[] {
  const leaves: Leaf[] = [];
  const stack: TreeNode[] = [tree];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (isLeaf(node)) leaves.push(node);
    else if (!isTraceTag(node)) pushChildren(stack, node);
  }
  return sortedByPosition(leaves).map(({ word }) => word);
}

function positionsWithoutTraces(tree: Tree): Map<TreeNode, number> | undefined {
  if (!someInnerNode(tree, isTraceTag)) return undefined;
  const traces = new Set(nodesOf(tree).filter(isTraceTag).flatMap(leavesOf));
  if (traces.size === 0) return undefined;
  const positions = new Map<TreeNode, number>();
  let removed = 0;
  for (const leaf of leavesOf(tree)) {
    if (traces.has(leaf)) removed++;
    else positions.set(leaf, leaf.position - removed);
  }
  return positions;
}
