import { FONT, rectangleOf, widthOf } from '../../trees/drawing';
import type { Placed } from '../../trees/layout';

interface EditorMarksProps {
  selected: Placed[];
  /** Where the selection can go. While it is being dragged they have no codes. */
  targets: { box: Placed; code?: string }[];
  /** The target under the pointer. */
  over?: Placed;
}

const CODE_HEIGHT = 14;

/** What to type to pick a node. */
export function Code({ code, right, y }: { code: string; right: number; y: number }) {
  const width = widthOf(code, FONT.size) + 5;
  return (
    <g className="tree-code">
      <rect x={right - width} y={y - CODE_HEIGHT / 2} width={width} height={CODE_HEIGHT} rx={3} />
      <text x={right - width / 2} y={y + 4.5}>
        {code}
      </text>
    </g>
  );
}

/** Lies over the drawing: the selection, and the nodes that can be picked. */
export function EditorMarks({ selected, targets, over }: EditorMarksProps) {
  return (
    <g pointerEvents="none" fontFamily={FONT.family} fontSize={FONT.size} textAnchor="middle">
      {selected.map((box, at) => (
        <rect key={at} className="tree-selected" {...rectangleOf(box)} />
      ))}
      {targets.map(({ box, code }, at) => {
        if (code === undefined)
          return <rect key={at} className={box === over ? 'tree-target over' : 'tree-target'} {...rectangleOf(box)} />;
        return <Code key={at} code={code} right={box.x - box.width / 2 + 3} y={box.y} />;
      })}
    </g>
  );
}
