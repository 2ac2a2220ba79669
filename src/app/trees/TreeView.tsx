import { type KeyboardEvent, type MouseEvent, useState } from 'react';
import type { Location } from '../../core/text';
import { isLeaf, type Tree } from '../../core/tree';
import { describeBox, positionsOf } from './boxes';
import { clearHighlight, pointAt } from './highlight';
import type { Placed } from './layout';
import { MatrixView } from './MatrixView';
import { stepFrom } from './navigation';
import { TreeDrawing, TreeHighlights, type TreeMarks } from './TreeDrawing';
import { boxUnder, type Frame, TreeFrame, useTreeFrame } from './TreeFrame';
import { ZOOM_STEP } from './TreeTools';

interface TreeViewProps extends TreeMarks {
  tree: Tree;
  /** The tree's name for screen readers and exported files, such as "Derived tree". */
  label: string;
  /** Shown while no node is pointed at. */
  hint?: string;
  /** Names the sentence, for linked highlighting. */
  scope: string;
  /** Whether a tree that is too wide for its pane, even on its side, is drawn as an outline. */
  mayOutline?: boolean;
  /** Called on a click or Enter, with the place of the rule that made the node. */
  onSource?(source: Location): void;
}

const HINT = 'Drag to move, double-click to fold';

/** Draws any tree, and fills its parent. */
export function TreeView({ tree, mayOutline, ...props }: TreeViewProps) {
  return <FramedTree frame={useTreeFrame(tree, { mayOutline })} {...props} />;
}

/** For a view that lays its tree out, or folds it, in a way of its own. */
export function FramedTree({
  frame,
  label,
  hint = HINT,
  scope,
  shading,
  marked,
  onSource,
}: Omit<TreeViewProps, 'tree' | 'mayOutline'> & { frame: Frame }) {
  const { layout, controls, toggleFold } = frame;
  const [cursor, setCursor] = useState<number>();
  const current: Placed | undefined = layout.boxes[cursor ?? -1];

  const moveTo = (at: number | undefined) => {
    setCursor(at);
    if (at === undefined) clearHighlight();
    else pointAt(scope, positionsOf(layout.boxes[at].node));
  };
  const goToSource = ({ node, parent }: Placed) => {
    const maker = isLeaf(node) ? layout.boxes[parent].node : node;
    if (!isLeaf(maker) && maker.source) onSource?.(maker.source);
  };
  const onClick = (event: MouseEvent) => {
    const box: Placed | undefined = layout.boxes[boxUnder(event) ?? -1];
    if (!box || event.detail > 2) return;
    if (box.kind === 'fold' || event.detail === 2) toggleFold(box.node);
    else goToSource(box);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const next = stepFrom(layout, current ? (cursor ?? 0) : 0, event.key);
    if (next !== undefined) {
      moveTo(current ? next : 0);
      controls.reveal(layout.boxes[current ? next : 0]);
    } else if (event.key === ' ' && current) toggleFold(current.node);
    else if (event.key === 'Enter' && current) goToSource(current);
    else if (event.key === '+' || event.key === '=') controls.zoomBy(ZOOM_STEP);
    else if (event.key === '-') controls.zoomBy(1 / ZOOM_STEP);
    else if (event.key === '0') controls.fit(layout);
    else if (event.key === 'z' || (event.key === 'Escape' && frame.isEnlarged)) frame.enlarge();
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  const features = current && !isLeaf(current.node) && current.node.features;
  return (
    <TreeFrame
      {...{ frame, label, onClick, onKeyDown }}
      status={current ? describeBox(current) : <span className="tree-hint">{hint}</span>}
      onPointerOver={(event) => moveTo(boxUnder(event))}
      onPointerLeave={() => moveTo(undefined)}
      onBlur={() => moveTo(undefined)}
      overlay={
        features && (
          <div className={current.x > layout.width / 2 ? 'tree-features left' : 'tree-features'}>
            <MatrixView {...features} />
          </div>
        )
      }
    >
      <TreeDrawing layout={layout} shading={shading} marked={marked} />
      <TreeHighlights layout={layout} scope={scope} current={current} />
    </TreeFrame>
  );
}
