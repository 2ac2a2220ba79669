import { select, type ZoomTransform, zoom, zoomIdentity, zoomTransform } from 'd3';
import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Placed, Size } from './layout';

const MARGIN = 12;
const MAX_FIT_SCALE = 1.25;
/** A tree that would be smaller than the first starts at its top, as large as the second if the width allows. */
const [ILLEGIBLE, READABLE] = [0.45, 0.8];

export const fittingScale = (content: Size, pane: Size): number =>
  Math.max(
    0.001,
    Math.min(MAX_FIT_SCALE, (pane.width - 2 * MARGIN) / content.width, (pane.height - 2 * MARGIN) / content.height),
  );

/** Pans and zooms `canvas` inside `svg`. The transform is set outside React, so a drag renders nothing. */
export function useZoom() {
  const svg = useRef<SVGSVGElement>(null);
  const canvas = useRef<SVGGElement>(null);
  /** Whether the user has moved the view since it was last fitted. */
  const moved = useRef(false);
  const [pane, setPane] = useState<Size>({ width: 0, height: 0 });
  const behaviour = useMemo(() => zoom<SVGSVGElement, unknown>().scaleExtent([0.02, 6]).clickDistance(4), []);

  useLayoutEffect(() => {
    const element = svg.current;
    if (!element) return;
    behaviour.on('zoom', ({ transform, sourceEvent }: { transform: ZoomTransform; sourceEvent: unknown }) => {
      if (sourceEvent) moved.current = true;
      canvas.current?.setAttribute('transform', transform.toString());
    });
    select(element).call(behaviour).on('dblclick.zoom', null);
    const readSize = () => setPane({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(readSize);
    observer.observe(element);
    readSize();
    return () => observer.disconnect();
  }, [behaviour]);

  const controls = useMemo(
    () => ({
      fit(content: Size, mayOverflow = false) {
        if (!svg.current || pane.width === 0) return;
        const whole = fittingScale(content, pane);
        const scale =
          mayOverflow && whole < ILLEGIBLE
            ? Math.min(READABLE, fittingScale(content, { ...pane, height: Infinity }))
            : whole;
        const fitted = zoomIdentity.translate((pane.width - content.width * scale) / 2, MARGIN).scale(scale);
        behaviour.transform(select(svg.current), fitted);
        moved.current = false;
      },
      zoomBy(factor: number) {
        if (svg.current) behaviour.scaleBy(select(svg.current), factor);
        moved.current = true;
      },
      reveal({ x, y }: Placed) {
        if (!svg.current) return;
        const [left, top] = zoomTransform(svg.current).apply([x, y]);
        const isSeen = left > 0 && left < pane.width && top > 0 && top < pane.height;
        if (!isSeen) behaviour.translateTo(select(svg.current), x, y);
      },
    }),
    [behaviour, pane],
  );
  return { svg, canvas, moved, pane, controls };
}
