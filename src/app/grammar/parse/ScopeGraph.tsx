import { useMemo } from 'react';
import type { ScopePreview } from '../../../core/grammars/meaning-preview';
import { widthOf } from '../../trees/drawing';
import { useHighlight } from '../../trees/highlight';
import { HIGHLIGHT_SCOPE, highlightHandlers } from './result';
import { BOX_HEIGHT, layOutScope } from './scope-layout';

const FONT_SIZE = 12;

/** The dominance graph at its full size, so its parent should scroll. */
export function ScopeGraph({ scope }: { scope: ScopePreview }) {
  const { boxes, routes, width, height } = useMemo(
    () => layOutScope(scope, (text) => widthOf(text, FONT_SIZE)),
    [scope],
  );
  const lit = useHighlight(HIGHLIGHT_SCOPE);
  const spoken = scope.edges.map(({ hole, label }) => `${hole} dominates ${label}`).join(', ');
  return (
    <svg
      className="scope-graph"
      role="img"
      aria-label={`Dominance graph. ${spoken}`}
      {...{ width, height }}
      fontSize={FONT_SIZE}
      textAnchor="middle"
    >
      {routes.map(({ points, isDominance }, at) => (
        <polyline
          key={at}
          points={points.map(({ x, y }) => `${x},${y}`).join(' ')}
          strokeDasharray={isDominance ? '3 3' : undefined}
        />
      ))}
      {boxes.map(({ id, text, x, y, width, isHole, anchors }) => (
        <g key={id} className={anchors.some((at) => lit.has(at)) ? 'lit' : undefined} {...highlightHandlers(anchors)}>
          <rect x={x - width / 2} y={y - BOX_HEIGHT / 2} width={width} height={BOX_HEIGHT} rx={isHole ? 10 : 3} />
          <text x={x} y={y + 4}>
            {text}
          </text>
        </g>
      ))}
    </svg>
  );
}
