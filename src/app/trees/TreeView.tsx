import { type KeyboardEvent, type MouseEvent, useId, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Location } from '../../core/text';
import { isLeaf, type Tree } from '../../core/tree';
import { describeBox, positionsOf } from './boxes';
import { toBrackets } from './export';
import { pointAt, pointAway } from './highlight';
import type { Placed } from './layout';
import { MatrixView } from './MatrixView';
import { stepFrom } from './navigation';
import { TreeDrawing, TreeHighlights, type TreeMarks } from './TreeDrawing';
import { TreeTools, ZOOM_STEP } from './TreeTools';
import { useTreeLayout } from './useTreeLayout';
import { useZoom } from './useZoom';
import './trees.css';

interface TreeViewProps extends TreeMarks {
  tree: Tree;
  /** Such as "Derived tree": for screen readers, and the name of exported files. */
  label: string;
  /** Shown while no node is pointed at. */
  hint?: string;
  /** Names the sentence, for linked highlighting. */
  scope: string;
  /** Called on a click or Enter, with the place of the rule that made the node. */
  onSource?(source: Location): void;
  /** Called on a click or Enter, for a tree whose labels can be set. */
  onLabel?(node: Tree): void;
}

const DOUBLE_CLICK_MS = 250;

const HINT = 'Drag to move, double-click to fold';

/** Draws any tree, and fills its parent. */
export function TreeView({ tree, label, hint = HINT, scope, shading, marked, onSource, onLabel }: TreeViewProps) {
  const { svg, canvas, moved, pane, controls } = useZoom();
  const { layout, features, turn, toggleFold } = useTreeLayout(tree, pane);
  const [cursor, setCursor] = useState<number>();
  const current: Placed | undefined = layout.boxes[cursor ?? -1];
  const [isEnlarged, setEnlarged] = useState(false);
  const enlarge = () => {
    moved.current = false;
    setEnlarged(!isEnlarged);
    svg.current?.focus();
  };
  const textId = useId();
  const singleClick = useRef<ReturnType<typeof setTimeout>>(undefined);
  const brackets = useMemo(() => toBrackets(tree), [tree]);

  // A new tree, or a turned one, starts out fitted.
  useLayoutEffect(() => {
    moved.current = false;
  }, [tree, layout.orientation, features?.areShown]);
  useLayoutEffect(() => {
    if (!moved.current) controls.fit(layout, true);
  }, [layout, controls, moved]);

  const moveTo = (at: number | undefined) => {
    setCursor(at);
    if (at === undefined) pointAway();
    else pointAt(scope, positionsOf(layout.boxes[at].node));
  };
  const goToSource = ({ node, parent }: Placed) => {
    const maker = isLeaf(node) ? layout.boxes[parent].node : node;
    if (isLeaf(maker)) return;
    onLabel?.(maker);
    if (maker.source) onSource?.(maker.source);
  };
  const onClick = (event: MouseEvent) => {
    const box: Placed | undefined = layout.boxes[boxUnder(event) ?? -1];
    if (!box || event.detail > 2) return;
    clearTimeout(singleClick.current);
    if (box.kind === 'fold' || event.detail === 2) toggleFold(box.node);
    else if (onLabel) singleClick.current = setTimeout(() => goToSource(box), DOUBLE_CLICK_MS);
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
    else if (event.key === 'z' || (event.key === 'Escape' && isEnlarged)) enlarge();
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  return (
    <div className={isEnlarged ? 'tree-view enlarged' : 'tree-view'}>
      <svg
        ref={svg}
        role="application"
        aria-label={label}
        aria-describedby={textId}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys walk the tree
        tabIndex={0}
        onClick={onClick}
        onKeyDown={onKeyDown}
        onPointerOver={(event) => moveTo(boxUnder(event))}
        onPointerLeave={() => moveTo(undefined)}
        // A dialog about a node comes back to that node.
        onBlur={({ relatedTarget }) => relatedTarget?.closest('[role=dialog]') || moveTo(undefined)}
      >
        <g ref={canvas}>
          <TreeDrawing layout={layout} shading={shading} marked={marked} />
          <TreeHighlights layout={layout} scope={scope} current={current} />
        </g>
      </svg>
      <p id={textId} className="tree-text">
        {brackets}
      </p>
      {current && !isLeaf(current.node) && current.node.features && (
        <div className="tree-features">
          <MatrixView {...current.node.features} />
        </div>
      )}
      <div className="tree-tools">
        <span className="tree-status" aria-live="polite">
          {current ? describeBox(current) : hint}
        </span>
        <TreeTools
          {...{ tree, label, layout, features, turn, isEnlarged, enlarge }}
          zoomBy={controls.zoomBy}
          fit={() => controls.fit(layout)}
        />
      </div>
    </div>
  );
}

function boxUnder({ target }: MouseEvent): number | undefined {
  const at = target instanceof Element ? target.closest('[data-box]')?.getAttribute('data-box') : undefined;
  return at ? Number(at) : undefined;
}
