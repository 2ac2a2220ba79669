/**
 * A labelled tree over token positions: what parsers produce, treebanks hold and TextTrees bracket into.
 * It is plain data, so it crosses to workers and into storage as it is. Treat it as immutable.
 */
export interface Tree {
  label: string;
  /** A word tag is a node whose only child is a leaf. A node that derives the empty string may have none. */
  children: TreeNode[];
  /** The text of an empty element, such as `*T*-1`. Such a node has no children and no position. */
  empty?: string;
  /** Who made this node or set its label. None for a node that is as it came, from its file or its parser. */
  provenance?: Provenance;
  /** The label of the edge to its parent, where a treebank has such labels. */
  edge?: string;
  /** Names the node for secondary edges, which lead to further parents. */
  id?: string;
  secondaryEdges?: { parent: string; label: string }[];
  /**
   * The lemma and morphology of the word under a tag. They stand here so that they follow the word through every edit.
   */
  lemma?: string;
  morphology?: string;
  /** What else its treebank says of the node, by name, unchanged. */
  attributes?: Record<string, string>;
  /**
   * The marks from an adaptor that knows the node's role. Without it, TextTree directives find the heads and
   * coordinations.
   */
  format?: TreeFormat;
  /** The packed dependency analysis, on a root whose phrases only show that analysis. Edit it, and not the phrases. */
  dependencies?: string;
  /** The positions of the words that no space follows, on a root whose treebank gives the spacing. */
  unspaced?: number[];
}

/** `grammar`: from a parse that agrees with a correction. `guessed`: from a treebank's rules, or a default. */
export type Provenance = 'person' | 'grammar' | 'guessed';

/** The marks of a standard ParseTree (Newman 2005, sections 3.1 and 8). */
export interface TreeFormat {
  isHead?: boolean;
  isCoordination?: boolean;
  isMultiWord?: boolean;
  /** The node's function, which a directive may give a colour. */
  rep?: string;
  /** The word that it depends on, if it could not be put beneath that. */
  displacedFrom?: string;
}

/** A token. In a discontinuous tree, leaves are not met in the order of their positions. */
export interface Leaf {
  word: string;
  /** The token's index in the sentence, from 0. */
  position: number;
}

export type TreeNode = Tree | Leaf;

/** The tokens from `start` up to, but without, `end`. */
export interface Span {
  start: number;
  end: number;
}

export const isLeaf = (node: TreeNode): node is Leaf => 'word' in node;

export const isPreterminal = (node: TreeNode): node is Tree & { children: [Leaf] } =>
  !isLeaf(node) && node.children.length === 1 && isLeaf(node.children[0]);

/** For a walk that keeps its own stack: the first child is taken off first. */
export function pushChildren(stack: (TreeNode | null)[], { children }: Tree): void {
  for (let at = children.length - 1; at >= 0; at--) stack.push(children[at]);
}

/** A node whose children are being folded. */
interface Frame<T> {
  tree: Tree;
  values: T[];
  done: number;
  parent: Frame<T> | undefined;
}

const frameOf = <T>(tree: Tree, parent?: Frame<T>): Frame<T> => ({
  tree,
  values: new Array<T>(tree.children.length),
  done: 0,
  parent,
});

/** Computes a value bottom-up, left to right. It keeps its own stack, so a tree may be of any depth. */
export function foldTree<T>(root: TreeNode, leaf: (leaf: Leaf) => T, inner: (tree: Tree, children: T[]) => T): T {
  if (isLeaf(root)) return leaf(root);
  let frame = frameOf<T>(root);
  for (;;) {
    if (frame.done === frame.values.length) {
      const value = inner(frame.tree, frame.values);
      if (!frame.parent) return value;
      frame = frame.parent;
      frame.values[frame.done++] = value;
      continue;
    }
    const next: TreeNode = frame.tree.children[frame.done];
    if (isLeaf(next)) frame.values[frame.done++] = leaf(next);
    // Most nodes are tags, which need no frame.
    else if (isPreterminal(next)) frame.values[frame.done++] = inner(next, [leaf(next.children[0])]);
    else frame = frameOf(next, frame);
  }
}

/** Every node, each before its children. */
export function nodesOf(root: TreeNode): TreeNode[] {
  const nodes: TreeNode[] = [];
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    nodes.push(node);
    if (!isLeaf(node)) pushChildren(stack, node);
  }
  return nodes;
}

/** Like `someNode`, for the nodes that are not words. Passing over the words makes it quicker. */
export function someInnerNode(root: Tree, test: (node: Tree) => boolean): boolean {
  if (test(root)) return true;
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    for (const child of node.children) {
      if (isLeaf(child)) continue;
      if (test(child)) return true;
      if (!isPreterminal(child)) stack.push(child);
    }
  }
  return false;
}

export function countNodes(root: Tree): number {
  let count = 1;
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    count += node.children.length;
    for (const child of node.children) if (!isLeaf(child)) stack.push(child);
  }
  return count;
}

export function someNode(root: TreeNode, test: (node: TreeNode) => boolean): boolean {
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (test(node)) return true;
    if (!isLeaf(node)) for (const child of node.children) stack.push(child);
  }
  return false;
}

/** The leaves as the brackets have them, from left to right. */
export function fringeOf(root: TreeNode): Leaf[] {
  const leaves: Leaf[] = [];
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (isLeaf(node)) leaves.push(node);
    else pushChildren(stack, node);
  }
  return leaves;
}

const areInOrder = (leaves: readonly Leaf[]): boolean =>
  leaves.every((leaf, at) => at === 0 || leaves[at - 1].position < leaf.position);

/** Sorts in place, which most sentences do not need. */
export const sortedByPosition = <T extends Leaf>(leaves: T[]): T[] =>
  areInOrder(leaves) ? leaves : leaves.sort((a, b) => a.position - b.position);

/** The leaves in sentence order. */
export const leavesOf = (root: TreeNode): Leaf[] => sortedByPosition(fringeOf(root));

export const wordsOf = (root: TreeNode): string[] => leavesOf(root).map(({ word }) => word);

/** A tree of the same words, with each phrase made anew of its new children. */
export const mapPhrases = (tree: Tree, remake: (phrase: Tree, children: TreeNode[]) => Tree) =>
  foldTree<TreeNode>(tree, (leaf) => leaf, remake) as Tree;

/** A copy of the tree with only its labels and words. */
export const bareTree = (tree: Tree) => mapPhrases(tree, ({ label }, children) => ({ label, children }));
