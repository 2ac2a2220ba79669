import { memo } from 'react';
import { isLeaf, type TreeNode } from '../../core/tree';
import { positionsOf } from './boxes';
import { baselinesOf, DASHES, edgeKind, edgePath, FONT, rectangleOf } from './drawing';
import { useHighlight } from './highlight';
import type { Layout, Placed } from './layout';
import { MatrixDrawing } from './MatrixView';

export interface TreeMarks {
  /** By token position, from 0 (no shade) to 1. */
  shading?: readonly (number | undefined)[];
  /** Nodes to outline, such as those that another tree lacks. */
  marked?: ReadonlySet<TreeNode>;
}

export const TreeDrawing = memo(function TreeDrawing({ layout, shading, marked }: TreeMarks & { layout: Layout }) {
  const indexed = [...layout.boxes.entries()];
  return (
    <g fontFamily={FONT.family} fontSize={FONT.size} textAnchor="middle">
      {indexed.slice(1).map(([at, box]) => {
        const kind = edgeKind(box);
        return (
          <path key={at} className={`tree-edge ${kind}`} d={edgePath(layout, box)} strokeDasharray={DASHES[kind]} />
        );
      })}
      {indexed.map(([at, box]) => {
        const shade = box.kind === 'word' ? shading?.[box.position ?? -1] : undefined;
        const baselines = baselinesOf(box);
        const looks = isLeaf(box.node) ? [] : [box.node.emphasis, box.node.mark === 'lex' && 'lex'];
        return (
          <g
            key={at}
            className={['tree-box', box.kind, marked?.has(box.node) && 'marked', ...looks].filter(Boolean).join(' ')}
            data-box={at}
          >
            <rect {...rectangleOf(box)} />
            {shade ? <rect className="tree-shade" {...rectangleOf(box)} opacity={0.1 + 0.4 * shade} /> : null}
            {box.note && (
              <text className="tree-note" x={box.x} y={box.y + baselines.note} fontSize={FONT.noteSize}>
                {box.note}
              </text>
            )}
            <text x={box.x} y={box.y + baselines.text}>
              {box.text}
            </text>
            {box.matrix && (
              <MatrixDrawing matrix={box.matrix} x={box.x - box.matrix.width / 2} y={box.y + baselines.matrix} />
            )}
          </g>
        );
      })}
    </g>
  );
});

/** Lies over the drawing, so that pointing renders only the boxes that light up: those with all their words lit. */
export function TreeHighlights({ layout, scope, current }: { layout: Layout; scope: string; current?: Placed }) {
  const positions = useHighlight(scope);
  const lit: (boolean | undefined)[] = [];
  for (let at = positions.size > 0 ? layout.boxes.length - 1 : -1; at >= 0; at--) {
    const { kind, node, parent } = layout.boxes[at];
    if (kind !== 'phrase' || (!isLeaf(node) && node.anchors))
      lit[at] = positionsOf(node).some((position) => positions.has(position));
    if (parent >= 0 && lit[at] !== undefined) lit[parent] = (lit[parent] ?? true) && lit[at];
  }
  return (
    <g pointerEvents="none">
      {[...layout.boxes.entries()].map(
        ([at, box]) => lit[at] && <rect key={at} className="tree-lit" {...rectangleOf(box)} />,
      )}
      {current && <rect className="tree-current" {...rectangleOf(current)} />}
    </g>
  );
}
