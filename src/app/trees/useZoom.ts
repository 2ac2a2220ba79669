import { select, type ZoomTransform, zoom, zoomIdentity, zoomTransform } from 'd3';
import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Layout, Placed, Size } from './layout';
import { fittingScale, legibleScale, MARGIN } from './scale';

const WHEEL_LINE_PIXELS = 20;
/** A node that is brought into view has this much room around it. */
const REVEAL_MARGIN = 40;

/** Along one axis: the offset nearest to the wanted one at which the content leaves no more blank than it must. */
function withinBounds(offset: number, content: number, pane: number): number {
  const flush = [MARGIN, pane - MARGIN - content];
  return Math.max(Math.min(...flush), Math.min(Math.max(...flush), offset));
}

/** Along one axis: how far the view must move to show the stretch from `start` to `end`. */
function shiftToShow(start: number, end: number, pane: number): number {
  if (start < 0) return REVEAL_MARGIN - start;
  return end > pane ? pane - REVEAL_MARGIN - end : 0;
}

/**
 * Pans and zooms `canvas` inside `svg`. The transform is set outside React, so a drag renders nothing. The element
 * around `svg` has it as `--x`, `--y` and `--scale`, for HTML that lies over the drawing.
 */
export function useZoom({ dragsNodes = false } = {}) {
  const svg = useRef<SVGSVGElement>(null);
  const canvas = useRef<SVGGElement>(null);
  /** Whether the user has moved the view since it was last fitted. */
  const moved = useRef(false);
  const [pane, setPane] = useState<Size>({ width: 0, height: 0 });
  const behaviour = useMemo(() => {
    const isForView = ({ type, ctrlKey, metaKey, button, target }: MouseEvent) => {
      if (type === 'wheel') return ctrlKey || metaKey;
      return !button && !(dragsNodes && target instanceof Element && target.closest('[data-box]'));
    };
    return zoom<SVGSVGElement, unknown>().scaleExtent([0.02, 6]).clickDistance(4).filter(isForView);
  }, [dragsNodes]);

  useLayoutEffect(() => {
    const element = svg.current;
    if (!element) return;
    behaviour.on('zoom', ({ transform, sourceEvent }: { transform: ZoomTransform; sourceEvent: unknown }) => {
      if (sourceEvent) moved.current = true;
      canvas.current?.setAttribute('transform', transform.toString());
      const { x, y, k: scale } = transform;
      for (const [name, value] of Object.entries({ x, y, scale }))
        element.parentElement?.style.setProperty(`--${name}`, String(value));
    });
    select(element).call(behaviour).on('dblclick.zoom', null);
    const readSize = () => setPane({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(readSize);
    observer.observe(element);
    readSize();
    return () => observer.disconnect();
  }, [behaviour]);

  const controls = useMemo(() => {
    // Left to itself, d3 measures the element on every move, which makes the browser lay out the page there and then.
    behaviour.extent([
      [0, 0],
      [pane.width, pane.height],
    ]);
    const place = (x: number, y: number, scale: number) => {
      if (svg.current) behaviour.transform(select(svg.current), zoomIdentity.translate(x, y).scale(scale));
    };
    const now = () => (svg.current ? zoomTransform(svg.current) : zoomIdentity);
    return {
      /** With `staysLegible`, a tree that is too large starts at its first words, and the rest is scrolled to. */
      fit(layout: Size & Pick<Layout, 'boxes' | 'orientation' | 'isOutline'>, staysLegible = false) {
        if (pane.width === 0) return;
        const scale = Math.max(fittingScale(layout, pane), staysLegible ? legibleScale(layout) : 0);
        const spare = pane.width - layout.width * scale;
        const flush = layout.orientation === 'upright' || layout.isOutline ? MARGIN : spare - MARGIN;
        place(spare < 2 * MARGIN ? flush : spare / 2, MARGIN, scale);
        moved.current = false;
      },
      zoomBy(factor: number) {
        if (svg.current) behaviour.scaleBy(select(svg.current), factor);
        moved.current = true;
      },
      scroll(content: Size, { deltaX, deltaY, deltaMode, shiftKey }: WheelEvent) {
        const { x, y, k } = now();
        const unit = deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE_PIXELS;
        const width = content.width * k;
        const height = content.height * k;
        const isAcross = shiftKey || height <= pane.height;
        const [across, down] = isAcross ? [deltaX + deltaY, 0] : [deltaX, deltaY];
        const left = width > pane.width ? withinBounds(x - across * unit, width, pane.width) : x;
        const top = height > pane.height ? withinBounds(y - down * unit, height, pane.height) : y;
        if (left !== x || top !== y) moved.current = true;
        place(left, top, k);
      },
      reveal(box: Size & Pick<Placed, 'x' | 'y'>) {
        const transform = now();
        const [left, top] = transform.apply([box.x - box.width / 2, box.y - box.height / 2]);
        const [right, bottom] = transform.apply([box.x + box.width / 2, box.y + box.height / 2]);
        const across = shiftToShow(left, right, pane.width);
        const down = shiftToShow(top, bottom, pane.height);
        if (pane.width === 0 || (across === 0 && down === 0)) return;
        place(transform.x + across, transform.y + down, transform.k);
        moved.current = true;
      },
    };
  }, [behaviour, pane]);
  return { svg, canvas, moved, pane, controls };
}
