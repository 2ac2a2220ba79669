import { isLeaf } from '../../core/tree';
import type { Box } from './boxes';

/** For each box: its row, from the root's, and its centre along that row. `columns` lists the childless boxes in order. */
interface Grid {
  rows: number[];
  centres: number[];
}

export function runningSums(values: readonly number[]): number[] {
  const sums = [0];
  for (const [at, value] of values.entries()) sums.push(sums[at] + value);
  return sums;
}

/** Each box is kept over its own columns, which are widened to hold it. */
export function nestedGrid(boxes: readonly Box[], columns: readonly number[], breadths: readonly number[]): Grid {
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
    const start = starts[first[at]];
    const end = starts[last[at] + 1];
    const below = boxes[at].children.map((child) => centres[child]).sort((a, b) => a - b);
    const middle = below.length > 0 ? (below[0] + below[below.length - 1]) / 2 : (start + end) / 2;
    centres[at] = Math.min(Math.max(middle, start + breadths[at] / 2), end - breadths[at] / 2);
  }
  const wordRow = boxes.reduce((row, { kind, depth }) => (kind === 'phrase' ? Math.max(row, depth + 1) : row), 0);
  return { centres, rows: boxes.map(({ kind, depth }) => (kind === 'phrase' ? depth : wordRow)) };
}

function widen(widths: number[], first: number, last: number, needed: number): void {
  let remaining = needed;
  for (let column = first; column <= last && remaining > 0; column++) remaining -= widths[column];
  if (remaining > 0)
    for (let column = first; column <= last; column++) widths[column] += remaining / (last - first + 1);
}

/**
 * Each phrase stands in the column of its head, or of its tallest child, so a branch that rises in a column meets no label.
 * Phrases whose branches would run into each other get rows of their own.
 */
export function crossedGrid(boxes: readonly Box[], columns: readonly number[], breadths: readonly number[]): Grid {
  const columnOf: number[] = [];
  for (const [column, at] of columns.entries()) columnOf[at] = column;
  const heights = boxes.map(({ kind }): number => (kind === 'phrase' ? 1 : 0));
  const taken: [first: number, last: number][][] = [];
  for (let at = boxes.length - 1; at >= 0; at--) {
    const children = boxes[at].children.toSorted((a, b) => columnOf[a] - columnOf[b]);
    if (children.length === 0) continue;
    const tallest = children.reduce((best, child) => (heights[child] > heights[best] ? child : best));
    columnOf[at] = columnOf[children.find((child) => isMarkedHead(boxes[child])) ?? tallest];
    const first = columnOf[children[0]];
    const last = columnOf[children[children.length - 1]];
    let height = children.reduce((highest, child) => Math.max(highest, heights[child] + 1), 1);
    while (taken[height]?.some(([start, end]) => start <= last && first <= end)) height++;
    taken[height] ??= [];
    taken[height].push([first, last]);
    heights[at] = height;
  }
  const widths = columns.map(() => 0);
  for (const [at, column] of columnOf.entries()) widths[column] = Math.max(widths[column], breadths[at]);
  const starts = runningSums(widths);
  return {
    rows: heights.map((height) => heights[0] - height),
    centres: columnOf.map((column) => starts[column] + widths[column] / 2),
  };
}

const isMarkedHead = ({ node }: Box) => !isLeaf(node) && node.edge?.toLowerCase() === 'hd';
