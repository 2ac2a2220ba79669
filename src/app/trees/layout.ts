import type { Box } from './boxes';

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
}

/** Upright trees have their words along the bottom. Sideways trees have them down the right, one a line. */
export type Orientation = 'upright' | 'sideways';

export interface Layout extends Size {
  boxes: Placed[];
  orientation: Orientation;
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
  const wordRow = boxes.reduce((row, { kind, depth }) => (kind === 'phrase' ? Math.max(row, depth + 1) : row), 0);
  const rows = rowsOf(boxes, wordRow);

  const centres = centresOf(boxes, breadths);
  separate(rows, centres, breadths);
  const breadth = centres.reduce((end, centre, at) => Math.max(end, centre + breadths[at] / 2), 0);

  const rowSizes = new Array<number>(wordRow + 1).fill(0);
  for (const [at, row] of rows.entries()) rowSizes[row] = Math.max(rowSizes[row], thicknesses[at]);
  const rowStarts = runningSums(rowSizes.map((size) => size + gaps.row));
  // Sideways, labels vary much in thickness, so each follows its own parent. Crossing branches need the common rows.
  const isPacked = !upright && !crosses(boxes);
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
  return { boxes: placed, orientation, width, height };
}

const crosses = (boxes: readonly Box[]) =>
  columnsOf(boxes).some((at, column, columns) => column > 0 && at < columns[column - 1]);

/** Where branches cross, word tags drop to the row above the words, so that no phrase pushes one off its word. */
function rowsOf(boxes: readonly Box[], wordRow: number): number[] {
  const isCrossed = crosses(boxes);
  return boxes.map(({ kind, depth, children }) => {
    if (kind !== 'phrase') return wordRow;
    return isCrossed && children.length === 1 && boxes[children[0]].kind === 'word' ? wordRow - 1 : depth;
  });
}

function runningSums(values: readonly number[]): number[] {
  const sums = [0];
  for (const [at, value] of values.entries()) sums.push(sums[at] + value);
  return sums;
}

/** The childless boxes, left to right. One without a position follows the word that precedes it in the tree. */
function columnsOf(boxes: readonly Box[]): number[] {
  const columns: { at: number; position: number }[] = [];
  for (const [at, { children, position }] of boxes.entries()) {
    if (children.length === 0) columns.push({ at, position: position ?? columns.at(-1)?.position ?? -1 });
  }
  return columns.sort((a, b) => a.position - b.position).map(({ at }) => at);
}

/** Each box is kept over its own columns, which are widened to hold it. */
function centresOf(boxes: readonly Box[], breadths: readonly number[]): number[] {
  const columns = columnsOf(boxes);
  const widths = columns.map((at) => breadths[at]);
  const first = boxes.map(() => Infinity);
  const last = boxes.map(() => -1);
  for (const [column, at] of columns.entries()) first[at] = last[at] = column;
  for (let at = boxes.length - 1; at >= 0; at--) {
    widen(widths, first[at], last[at], breadths[at]);
    const { parent } = boxes[at];
    if (parent < 0) continue;
    first[parent] = Math.min(first[parent], first[at]);
    last[parent] = Math.max(last[parent], last[at]);
  }
  const starts = runningSums(widths);
  const centres = boxes.map(() => 0);
  for (let at = boxes.length - 1; at >= 0; at--) {
    const [start, end] = [starts[first[at]], starts[last[at] + 1]];
    const below = boxes[at].children.map((child) => centres[child]).sort((a, b) => a - b);
    const middle = below.length > 0 ? (below[0] + below[below.length - 1]) / 2 : (start + end) / 2;
    centres[at] = Math.min(Math.max(middle, start + breadths[at] / 2), end - breadths[at] / 2);
  }
  return centres;
}

function widen(widths: number[], first: number, last: number, needed: number): void {
  let remaining = needed;
  for (let column = first; column <= last && remaining > 0; column++) remaining -= widths[column];
  if (remaining > 0)
    for (let column = first; column <= last; column++) widths[column] += remaining / (last - first + 1);
}

/** Discontinuous phrases share columns, so two in a row can still meet. The later one gives way. */
function separate(rows: readonly number[], centres: number[], breadths: readonly number[]): void {
  const free: number[] = [];
  for (const at of [...rows.keys()].sort((a, b) => centres[a] - centres[b])) {
    centres[at] = Math.max(centres[at], (free[rows[at]] ?? 0) + breadths[at] / 2);
    free[rows[at]] = centres[at] + breadths[at] / 2;
  }
}
