import { type ComponentProps, useMemo } from 'react';
import { type PackedTree, unpackTree } from '../../core/tree';
import { TreeView } from './TreeView';

/** An equal tree from a newer answer keeps the user's zoom and folds. */
export function PackedTreeView({
  packed,
  ...props
}: Omit<ComponentProps<typeof TreeView>, 'tree'> & { packed: PackedTree }) {
  const tree = useMemo(() => unpackTree(packed), [packed]);
  return <TreeView tree={tree} {...props} />;
}
