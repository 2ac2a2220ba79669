import { type ComponentProps, type ReactNode, useId, useLayoutEffect, useMemo, useState } from 'react';
import type { Tree } from '../../core/tree';
import { toBrackets } from './export';
import { OverflowCues } from './OverflowCues';
import { TreeTools } from './TreeTools';
import { useTreeLayout } from './useTreeLayout';
import { useZoom } from './useZoom';
import './trees.css';

/** A tree's layout and the view onto it. An editor's tree changes with each edit, and its view then stays put. */
export function useTreeFrame(tree: Tree, { isEditor = false, mayOutline = false } = {}) {
  const zooming = useZoom({ dragsNodes: isEditor });
  const { svg, moved, pane, controls } = zooming;
  const laidOut = useTreeLayout(tree, pane, mayOutline);
  const { layout, features } = laidOut;
  const [isEnlarged, setEnlarged] = useState(false);
  const enlarge = () => {
    moved.current = false;
    setEnlarged(!isEnlarged);
    svg.current?.focus();
  };
  // A new tree, or a turned one, starts out fitted.
  useLayoutEffect(() => {
    moved.current = false;
  }, [isEditor || tree, layout.orientation, features?.areShown]);
  useLayoutEffect(() => {
    if (!moved.current) controls.fit(layout, true);
  }, [layout, controls, moved]);
  return { ...zooming, ...laidOut, tree, isEnlarged, enlarge };
}

export type Frame = ReturnType<typeof useTreeFrame>;

interface TreeFrameProps extends ComponentProps<'svg'> {
  frame: Frame;
  /** The tree's name for screen readers and exported files, such as "Derived tree". */
  label: string;
  status: ReactNode;
  /** HTML that lies over the drawing. */
  overlay?: ReactNode;
}

/** Holds a drawing that can be moved, zoomed and exported, and fills its parent. */
export function TreeFrame({ frame, label, status, overlay, children, ...svgProps }: TreeFrameProps) {
  const { tree, layout, features, turn, controls, isEnlarged, enlarge } = frame;
  const textId = useId();
  const brackets = useMemo(() => toBrackets(tree), [tree]);
  return (
    <div className={isEnlarged ? 'tree-view enlarged' : 'tree-view'}>
      <svg
        ref={frame.svg}
        role="application"
        aria-label={label}
        aria-describedby={textId}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys walk the tree
        tabIndex={0}
        onWheel={({ nativeEvent, ctrlKey, metaKey }) => ctrlKey || metaKey || controls.scroll(layout, nativeEvent)}
        {...svgProps}
      >
        <g ref={frame.canvas}>{children}</g>
      </svg>
      <OverflowCues content={layout} pane={frame.pane} />
      <p id={textId} className="tree-text">
        {brackets}
      </p>
      {overlay}
      <div className="tree-tools">
        <span className="tree-status" aria-live="polite">
          {status}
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

/** The number of the box that an event happened on. */
export function boxUnder({ target }: { target: EventTarget | null }): number | undefined {
  const at = target instanceof Element ? target.closest('[data-box]')?.getAttribute('data-box') : undefined;
  return at ? Number(at) : undefined;
}
