import { memo } from 'react';
import { isLeaf, type TreeNode } from '../../core/tree';
import { partnerBoxes, positionsOf } from './boxes';
import {
  baselinesOf,
  branchesOf,
  DASHES,
  edgeKind,
  edgePath,
  FONT,
  linesOf,
  rectangleOf,
  secondaryEdgesOf,
  textAnchorOf,
  textXOf,
  widthOf,
} from './drawing';
import { useHighlight } from './highlight';
import type { Layout, Placed } from './layout';
import { MatrixDrawing } from './MatrixView';

export interface TreeMarks {
  /** The shade of each token, by its position, from 0 (no shade) to 1. */
  shading?: readonly (number | undefined)[];
  /** Nodes to outline, such as those that another tree lacks. */
  marked?: ReadonlySet<TreeNode>;
}

export const TreeDrawing = memo(function TreeDrawing({ layout, shading, marked }: TreeMarks & { layout: Layout }) {
  const indexed = [...layout.boxes.entries()];
  return (
    <g fontFamily={FONT.family} fontSize={FONT.size} textAnchor={textAnchorOf(layout)}>
      {branchesOf(layout).map((branches, group) => (
        <g key={group}>
          {layout.isCrossed && <path className="tree-gap" d={branches.map((box) => edgePath(layout, box)).join('')} />}
          {branches.map((box, at) => {
            const kind = edgeKind(box);
            return (
              <path key={at} className={`tree-edge ${kind}`} d={edgePath(layout, box)} strokeDasharray={DASHES[kind]} />
            );
          })}
        </g>
      ))}
      {secondaryEdgesOf(layout).map(({ path, label, x, y }, at) => (
        <g key={at} className="tree-secondary">
          <path d={path} />
          <text x={x} y={y}>
            {label}
          </text>
        </g>
      ))}
      {indexed.map(([at, box]) => {
        const shade = box.kind === 'word' ? shading?.[box.position ?? -1] : undefined;
        const baselines = baselinesOf(box);
        const looks = isLeaf(box.node)
          ? []
          : [box.node.emphasis, box.node.mark === 'lex' && 'lex', isGuessed(box) && 'guessed'];
        return (
          <g
            key={at}
            className={['tree-box', box.kind, marked?.has(box.node) && 'marked', ...looks].filter(Boolean).join(' ')}
            data-box={at}
          >
            <rect {...rectangleOf(box)} />
            {shade ? <rect className="tree-shade" {...rectangleOf(box)} opacity={0.1 + 0.4 * shade} /> : null}
            {box.note && (
              <text className="tree-note" x={textXOf(box)} y={box.y + baselines.note} fontSize={FONT.noteSize}>
                {box.note}
              </text>
            )}
            <text x={textXOf(box)} y={box.y + baselines.text}>
              <BoxText box={box} />
            </text>
            {isSetByPerson(box) && <PersonMark box={box} />}
            {box.matrix && (
              <MatrixDrawing matrix={box.matrix} x={box.x - box.matrix.width / 2} y={box.y + baselines.matrix} />
            )}
          </g>
        );
      })}
    </g>
  );
});

function BoxText({ box }: { box: Placed }) {
  const { text, pieces } = box;
  const lines = linesOf(box);
  if (lines)
    return lines.map((line, at) => (
      <tspan key={at} x={line.x} y={line.y}>
        {line.text}
      </tspan>
    ));
  if (!pieces?.some(({ isEmpty }) => isEmpty)) return text;
  return pieces.map((piece, at) => (
    <tspan key={at} className={piece.isEmpty ? 'tree-empty' : undefined}>
      {at > 0 ? ` ${piece.text}` : piece.text}
    </tspan>
  ));
}

const isGuessed = ({ kind, node }: Placed) => kind === 'phrase' && !isLeaf(node) && node.provenance === 'guessed';

const isSetByPerson = ({ kind, node }: Placed) => kind === 'phrase' && !isLeaf(node) && node.provenance === 'person';

/** A line under the label, which takes no room. */
function PersonMark({ box }: { box: Placed }) {
  const width = widthOf(box.text, FONT.size);
  return <path className="tree-person" d={`M${box.x - width / 2},${box.y + baselinesOf(box).text + 2}h${width}`} />;
}

/** Lies over the drawing, so that pointing renders only the boxes that light up: those with all their words lit. */
export function TreeHighlights({ layout, scope, current }: { layout: Layout; scope: string; current?: Placed }) {
  const positions = useHighlight(scope);
  const lit: (boolean | undefined)[] = [];
  for (let at = positions.size > 0 ? layout.boxes.length - 1 : -1; at >= 0; at--) {
    const { kind, node, parent } = layout.boxes[at];
    const hasOwnWords = kind === 'word' || kind === 'fold' || (!isLeaf(node) && node.anchors);
    const own = hasOwnWords ? positionsOf(node) : [];
    if (own.length > 0) lit[at] = own.some((position) => positions.has(position));
    if (parent >= 0 && lit[at] !== undefined) lit[parent] = (lit[parent] ?? true) && lit[at];
  }
  return (
    <g pointerEvents="none">
      {[...layout.boxes.entries()].map(
        ([at, box]) => lit[at] && <rect key={at} className="tree-lit" {...rectangleOf(box)} />,
      )}
      {current &&
        partnerBoxes(layout.boxes, current).map((box, at) => (
          <rect key={at} className="tree-partner" {...rectangleOf(box)} />
        ))}
      {current && <rect className="tree-current" {...rectangleOf(current)} />}
    </g>
  );
}
