import type { Box } from './boxes';
import { crossedGrid, nestedGrid, runningSums } from './grids';

export interface Size {
  width: number;
  height: number;
}

/** `x` and `y` are those of the centre. */
export interface Placed extends Box, Size {
  x: number;
  y: number;
  /** Where the row below the parent begins. The edge from the parent bends there. */
  bend: number;
  /** Whether its texts start at its left edge. By default they are centred. */
  isFlushLeft?: boolean;
}

/** Upright trees have their words along the bottom. Sideways trees have them down the right, one a line. */
export type Orientation = 'upright' | 'sideways';

export interface Layout extends Size {
  boxes: Placed[];
  orientation: Orientation;
  /** Whether branches cross. Such a tree is drawn with right angles. */
  isCrossed: boolean;
  /** Whether each phrase has a line of its own. Only a sideways tree can be an outline. */
  isOutline?: boolean;
}

interface LayoutOptions {
  sizeOf(box: Box): Size;
  orientation?: Orientation;
  rightToLeft?: boolean;
  /** Added between a node and its children. */
  spread?: number;
}

const GAPS = { upright: { column: 10, row: 22 }, sideways: { column: 0, row: 7 } };
/** Sideways, this much of the spread lies between the bend and the child. */
const BEND_SHARE = 0.8;

/** Words stand in sentence order on one line, and no two boxes overlap, whatever their sizes. */
export function layOut(boxes: readonly Box[], options: LayoutOptions): Layout {
  const { sizeOf, orientation = 'upright', rightToLeft = false, spread = 0 } = options;
  const upright = orientation === 'upright';
  const gaps = { ...GAPS[orientation], row: GAPS[orientation].row + spread };
  const sizes = boxes.map(sizeOf);
  const breadths = sizes.map(({ width, height }) => (upright ? width : height) + gaps.column);
  const thicknesses = sizes.map(({ width, height }) => (upright ? height : width));
  const columns = columnsOf(boxes);
  const isCrossed = columns.some((at, column) => column > 0 && at < columns[column - 1]);
  const { rows, centres } = (isCrossed ? crossedGrid : nestedGrid)(boxes, columns, breadths);
  const wordRow = rows.reduce((last, row, at) => Math.max(last, boxes[at].kind === 'phrase' ? row + 1 : row), 0);
  const breadth = centres.reduce((end, centre, at) => Math.max(end, centre + breadths[at] / 2), 0);

  const rowSizes = new Array<number>(wordRow + 1).fill(0);
  for (const [at, row] of rows.entries()) rowSizes[row] = Math.max(rowSizes[row], thicknesses[at]);
  const rowStarts = runningSums(rowSizes.map((size) => size + gaps.row));
  // Sideways, labels vary much in thickness, so each follows its own parent. Crossing branches need the common rows.
  const isPacked = !upright && !isCrossed;
  const starts: number[] = [];
  const endOf = (at: number) => (isPacked ? starts[at] + thicknesses[at] + gaps.row : rowStarts[rows[at] + 1]);
  for (const [at, { parent }] of boxes.entries())
    starts[at] = isPacked && parent >= 0 ? endOf(parent) : rowStarts[rows[at]];
  const wordStart = starts.reduce((max, start, at) => (rows[at] === wordRow ? Math.max(max, start) : max), 0);
  for (const at of starts.keys()) if (rows[at] === wordRow) starts[at] = wordStart;
  const thickness = starts.reduce((max, start, at) => Math.max(max, start + thicknesses[at]), 0);

  const placed = boxes.map((box, at) => {
    const down = starts[at] + thicknesses[at] / 2;
    const across = upright && rightToLeft ? breadth - centres[at] : centres[at];
    const [x, y] = upright ? [across, down] : [down, across];
    return {
      ...box,
      ...sizes[at],
      x,
      y,
      bend: box.parent < 0 ? 0 : endOf(box.parent) - (upright ? 0 : spread * BEND_SHARE),
    };
  });
  const [width, height] = upright ? [breadth, thickness] : [thickness, breadth];
  return { boxes: placed, orientation, isCrossed, width, height };
}

/** The childless boxes, left to right. One without a position follows the word that precedes it in the tree. */
function columnsOf(boxes: readonly Box[]): number[] {
  const columns: { at: number; position: number }[] = [];
  for (const [at, { children, position }] of boxes.entries()) {
    if (children.length === 0) columns.push({ at, position: position ?? columns.at(-1)?.position ?? -1 });
  }
  return columns.sort((a, b) => a.position - b.position).map(({ at }) => at);
}
