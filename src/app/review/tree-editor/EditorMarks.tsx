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
        const width = widthOf(code, FONT.size) + 5;
        const x = box.x - box.width / 2 - width + 3;
        return (
          <g key={at} className="tree-code">
            <rect x={x} y={box.y - CODE_HEIGHT / 2} width={width} height={CODE_HEIGHT} rx={3} />
            <text x={x + width / 2} y={box.y + 4.5}>
              {code}
            </text>
          </g>
        );
      })}
    </g>
  );
}
