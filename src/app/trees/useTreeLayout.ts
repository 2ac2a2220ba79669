import { useMemo, useState } from 'react';
import { isLeaf, type Tree, type TreeNode, wordsOf } from '../../core/tree';
import { boxesOf, readsRightToLeft } from './boxes';
import { measure } from './drawing';
import { layOut, type Orientation, type Size } from './layout';
import { fittingScale } from './useZoom';

/** Below this scale labels are hard to read, and a tree is turned on its side if that shows it larger. */
const LEGIBLE = 0.65;
const NOTHING: ReadonlySet<TreeNode> = new Set();

/** A tree's layout in a pane, with the user's folds and choice of orientation. */
export function useTreeLayout(tree: Tree, pane: Size) {
  const [folds, setFolds] = useState({ tree, nodes: NOTHING });
  const [chosen, setChosen] = useState<Orientation>();
  const folded = folds.tree === tree ? folds.nodes : NOTHING;

  const whole = useMemo(() => {
    const boxes = boxesOf(tree);
    const rightToLeft = readsRightToLeft(wordsOf(tree));
    return {
      rightToLeft,
      upright: layOut(boxes, { sizeOf: measure, rightToLeft }),
      sideways: layOut(boxes, { sizeOf: measure, orientation: 'sideways' }),
    };
  }, [tree]);
  const uprightScale = fittingScale(whole.upright, pane);
  const turns = uprightScale < LEGIBLE && fittingScale(whole.sideways, pane) > uprightScale * 1.2;
  const orientation = chosen ?? (turns ? 'sideways' : 'upright');

  const layout = useMemo(
    () =>
      folded.size === 0
        ? whole[orientation]
        : layOut(boxesOf(tree, folded), { sizeOf: measure, orientation, rightToLeft: whole.rightToLeft }),
    [tree, whole, folded, orientation],
  );
  return {
    layout,
    turn: () => setChosen(orientation === 'upright' ? 'sideways' : 'upright'),
    toggleFold(node: TreeNode) {
      if (isLeaf(node) || node.children.length === 0) return;
      const nodes = new Set(folded);
      if (!nodes.delete(node)) nodes.add(node);
      setFolds({ tree, nodes });
    },
  };
}
