import { useMemo, useState } from 'react';
import { isLeaf, nodesOf, type TreeNode, wordsOf } from '../../core/tree';
import { useRemembered } from '../ui';
import { boxesOf, readsRightToLeft, withEdgesAbove } from './boxes';
import { matrixFor, measure } from './drawing';
import type { DrawnNode, DrawnTree } from './drawn-tree';
import { layOut, type Orientation, type Size } from './layout';
import { layOutline } from './outline';
import { availableWidth, fittingScale, isTooWide, legibleScale, spreadFor } from './scale';

/** A tree with more features than this shows them only for the node pointed at, until the user asks for all. */
const MAX_FEATURES = 40;
const NOTHING: ReadonlySet<TreeNode> = new Set();

const ownMatrix = ({ features }: DrawnTree) => matrixFor(features);

/**
 * A tree's layout in a pane, with the user's folds and choice of orientation.
 * With `mayOutline`, a tree that is too wide on its side becomes an outline.
 */
export function useTreeLayout(tree: DrawnTree, pane: Size, mayOutline = false) {
  const [folds, setFolds] = useState({ tree, nodes: NOTHING });
  const [chosen, setChosen] = useRemembered<Orientation>('orientation', ['upright', 'sideways']);
  const [held, setHeld] = useState<Orientation>();
  const folded = folds.tree === tree ? folds.nodes : NOTHING;

  const [wantsFeatures, setWantsFeatures] = useRemembered('features', [true, false]);
  const featureCount = useMemo(
    () =>
      nodesOf(tree)
        .flatMap((node: DrawnNode) => (isLeaf(node) ? [] : Object.values(node.features ?? {})))
        .reduce((sum, term) => sum + (term?.features?.length ?? 0), 0),
    [tree],
  );
  const featured = useMemo(
    () =>
      featureCount > 0 &&
      featureCount <= MAX_FEATURES &&
      layOut(boxesOf(tree, NOTHING, ownMatrix), { sizeOf: measure }),
    [tree, featureCount],
  );
  const showsFeatures = wantsFeatures ?? (featured && fittingScale(featured, pane) >= legibleScale(featured));
  const matrixOf = showsFeatures ? ownMatrix : undefined;

  const whole = useMemo(() => {
    const boxes = boxesOf(tree, NOTHING, matrixOf);
    const rightToLeft = readsRightToLeft(wordsOf(tree));
    return {
      rightToLeft,
      upright: layOut(boxes, { sizeOf: measure, rightToLeft }),
      sideways: layOut(boxes, { sizeOf: measure, orientation: 'sideways' }),
    };
  }, [tree, matrixOf]);
  const uprightScale = fittingScale(whole.upright, pane);
  const needsOutline = mayOutline && pane.width > 0 && !whole.sideways.isCrossed && isTooWide(whole.sideways, pane);
  // A tree that cannot be read upright is turned on its side, if that shows it larger, or shows its whole width.
  const turns =
    !(showsFeatures && featureCount > 0) &&
    uprightScale < legibleScale(whole.upright) &&
    (needsOutline ? isTooWide(whole.upright, pane) : fittingScale(whole.sideways, pane) > uprightScale);
  const orientation = chosen ?? held ?? (turns ? 'sideways' : 'upright');

  const spread = orientation === 'sideways' ? spreadFor(whole.sideways, pane) : 0;
  // Crossing branches cannot be drawn as an outline, so such a tree is narrowed by stacking its labels.
  const stacksEdges =
    orientation === 'sideways' && pane.width > 0 && whole.sideways.isCrossed && isTooWide(whole.sideways, pane);
  const outlineRoom =
    orientation === 'sideways' && needsOutline ? Math.floor(availableWidth(whole.sideways, pane)) : undefined;
  const layout = useMemo(() => {
    if (outlineRoom !== undefined) return layOutline(boxesOf(tree, folded, matrixOf), measure, outlineRoom);
    if (stacksEdges) return layOut(withEdgesAbove(boxesOf(tree, folded, matrixOf)), { sizeOf: measure, orientation });
    if (folded.size === 0 && spread === 0) return whole[orientation];
    const { rightToLeft } = whole;
    return layOut(boxesOf(tree, folded, matrixOf), { sizeOf: measure, orientation, rightToLeft, spread });
  }, [tree, whole, folded, orientation, matrixOf, spread, outlineRoom, stacksEdges]);
  return {
    layout,
    isRightToLeft: whole.rightToLeft,
    features:
      featureCount > 0 ? { areShown: showsFeatures, toggle: () => setWantsFeatures(!showsFeatures) } : undefined,
    turn: () => setChosen(orientation === 'upright' ? 'sideways' : 'upright'),
    /** Keeps the tree from turning by itself while it is being edited. */
    holdOrientation: (isHeld: boolean) => setHeld(isHeld ? orientation : undefined),
    toggleFold(node: TreeNode) {
      if (isLeaf(node) || node.children.length === 0) return;
      const nodes = new Set(folded);
      if (nodes.has(node)) nodes.delete(node);
      else nodes.add(node);
      setFolds({ tree, nodes });
    },
  };
}
