import { foldTree, phrasesOf, spanKey, type Tree, type TreeNode } from '../../tree';
import type { LabelChange } from './schema';

export interface Relabelled {
  tree: Tree;
  /** The changes that found no node. */
  unplaced: LabelChange[];
}

/** Applies a person's labels in order, as version 1 did, and marks the nodes that they set. */
export function applyLabels(given: Tree, changes: readonly LabelChange[]): Relabelled {
  let tree = given;
  const unplaced: LabelChange[] = [];
  for (const change of changes) {
    const target = phrasesOf(tree).findLast(
      (phrase) => spanKey(phrase) === spanKey(change) && phrase.node.label === change.was,
    );
    if (target) tree = setLabel(tree, target.node, change.label);
    else unplaced.push(change);
  }
  return { tree, unplaced };
}

function setLabel(tree: Tree, target: Tree, label: string): Tree {
  const [root] = foldTree<TreeNode[]>(
    tree,
    (leaf) => [leaf],
    (node, parts) => {
      const children = parts.flat();
      if (node !== target) return [{ ...node, children }];
      if (label === '' && node !== tree) return children;
      return [{ ...node, label, provenance: 'person', children }];
    },
  );
  return root as Tree;
}
