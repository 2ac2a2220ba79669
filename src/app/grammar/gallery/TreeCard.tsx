import { memo, useMemo } from 'react';
import { type GalleryTree, titleOf } from '../../../core/grammars';
import { boxesOf } from '../../trees/boxes';
import { measure } from '../../trees/drawing';
import { layOut } from '../../trees/layout';
import { legibleScale } from '../../trees/scale';
import { TreeDrawing } from '../../trees/TreeDrawing';
import { treeOf } from '../ElementaryTrees';

/** The rows are closer than those of a tree that has a pane to itself. */
const SPREAD = -12;

interface TreeCardProps {
  tree: GalleryTree;
  /** Tab reaches one card, and the arrow keys the others. */
  isCurrent: boolean;
  onOpen(index: number): void;
}

export const TreeCard = memo(function TreeCard({ tree, isCurrent, onOpen }: TreeCardProps) {
  const layout = useMemo(() => layOut(boxesOf(treeOf(tree.view)), { sizeOf: measure, spread: SPREAD }), [tree]);
  const { width, height } = layout;
  const scale = legibleScale(layout);
  return (
    <li>
      <button
        type="button"
        className="gallery-card"
        aria-label={titleOf(tree)}
        tabIndex={isCurrent ? 0 : -1}
        onClick={() => onOpen(tree.index)}
      >
        <span className="gallery-name">{titleOf(tree).replaceAll(' · ', '\u00a0· ')}</span>
        <svg aria-hidden viewBox={`0 0 ${width} ${height}`} width={width * scale} height={height * scale}>
          <TreeDrawing layout={layout} />
        </svg>
      </button>
    </li>
  );
});
