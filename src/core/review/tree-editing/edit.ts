import { mapPhrases, nodesOf, type Tree, type TreeNode } from '../../tree';
import { Outline } from './outline';

export interface TreeEdit {
  tree: Tree;
  /** The number of the node that is selected after the edit. */
  selected: number;
  /** What was done, in words. */
  summary: string;
}

/** An edit that cannot be made. The tree stays as it is. */
export interface Refusal {
  reason: string;
}

export type Outcome = TreeEdit | Refusal;

export const isRefusal = (outcome: Outcome): outcome is Refusal => 'reason' in outcome;

/** A copy of the tree that an edit may change in place. */
export const workingCopy = (tree: Tree) => new Outline(mapPhrases(tree, (node, children) => ({ ...node, children })));

export const finishEdit = (tree: Tree, selected: TreeNode, summary: string): TreeEdit => ({
  tree,
  selected: Math.max(0, nodesOf(tree).indexOf(selected)),
  summary,
});

export function replaceChild(parent: Tree, child: TreeNode, replacements: TreeNode[]): void {
  parent.children.splice(parent.children.indexOf(child), 1, ...replacements);
}

/**
 * Removes a node, and each ancestor that it leaves empty, except those in `kept`. Returns the lowest ancestor that is
 * left.
 */
export function detach(outline: Outline, node: TreeNode, kept: readonly TreeNode[] = []): Tree {
  const parent = outline.parentOf(node) ?? outline.root;
  replaceChild(parent, node, []);
  const isGone = parent.children.length === 0 && parent !== outline.root && !kept.includes(parent);
  return isGone ? detach(outline, parent, kept) : parent;
}
