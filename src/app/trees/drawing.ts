import { isLeaf } from '../../core/tree';
import type { Box } from './boxes';
import type { DrawnTree } from './drawn-tree';
import type { Layout, Placed, Size } from './layout';
import { featureMatrix, MATRIX_FONT_SIZE } from './matrix';

export const FONT = { family: 'system-ui, sans-serif', size: 13, noteSize: 12 };
const LINE_HEIGHT = 15;
const NOTE_HEIGHT = 13;
const PADDING = 3;
/** Between a label and the bar from which its branches hang. */
const BAR_GAP = 8;
/** In an outline, the distance from a label's left edge to the stem from which its daughters hang. */
const STEM_INSET = 6;
/** How far the later lines of a wrapped label are indented. */
const HANGING_INDENT = 16;

let ruler: CanvasRenderingContext2D | null | undefined;

const MAX_WIDTHS = 50_000;
const widths = new Map<string, number>();

/** Measuring is most of the time that a layout takes, and an edit leaves most labels as they were. */
export function widthOf(text: string, size: number): number {
  const key = `${size} ${text}`;
  const known = widths.get(key);
  if (known !== undefined) return known;
  ruler ??= document.createElement('canvas').getContext('2d');
  if (!ruler) return text.length * size;
  ruler.font = `${size}px ${FONT.family}`;
  if (widths.size >= MAX_WIDTHS) widths.clear();
  const { width } = ruler.measureText(text);
  widths.set(key, width);
  return width;
}

export const matrixFor = (features: DrawnTree['features']) =>
  features && featureMatrix(features, (text) => widthOf(text, MATRIX_FONT_SIZE));

const indentOf = (line: number) => (line > 0 ? HANGING_INDENT : 0);

export function measure({ text, lines = [text], note, matrix }: Box): Size {
  const lineWidths = lines.map((line, at) => indentOf(at) + widthOf(line.trimEnd(), FONT.size));
  return {
    width: Math.max(...lineWidths, note ? widthOf(note, FONT.noteSize) : 0, matrix?.width ?? 0) + 2 * PADDING,
    height: lines.length * LINE_HEIGHT + (note ? NOTE_HEIGHT : 0) + (matrix ? matrix.height + PADDING : 0),
  };
}

/** The baselines of a box's texts and the top of its matrix, from its centre. */
export function baselinesOf({ height, note, lines }: Placed) {
  const top = (note ? NOTE_HEIGHT : 0) - height / 2;
  const matrix = top + (lines?.length ?? 1) * LINE_HEIGHT;
  return { text: top + LINE_HEIGHT - 3, note: NOTE_HEIGHT - 2 - height / 2, matrix };
}

/** Where a box's texts are anchored: at their start in an outline, and otherwise at their middle. */
export const textXOf = ({ x, width, isFlushLeft }: Placed) => (isFlushLeft ? x - width / 2 + PADDING : x);

export const textAnchorOf = ({ isOutline }: Layout) => (isOutline ? 'start' : 'middle');

/** The lines of a wrapped label, each with its place. */
export const linesOf = (box: Placed) =>
  box.lines?.map((text, at) => ({
    text,
    x: textXOf(box) + indentOf(at),
    y: box.y + baselinesOf(box).text + at * LINE_HEIGHT,
  }));

export const rectangleOf = ({ x, y, width, height }: Placed) => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
  rx: 3,
});

type EdgeKind = 'branch' | 'word' | 'fold' | 'subst' | 'adj' | 'sister';

export function edgeKind({ kind, node }: Box): EdgeKind {
  if (kind === 'fold') return 'fold';
  if (kind !== 'phrase' || isLeaf(node)) return 'word';
  return node.attachment?.operation ?? (node.note?.startsWith('->') ? 'adj' : 'branch');
}

export const DASHES: Partial<Record<EdgeKind, string>> = { adj: '5 3', sister: '5 2 1 2', word: '1 2' };

const point = (x: number, y: number) => `${x.toFixed(1)},${y.toFixed(1)}`;

/** The SVG path from a box's parent to the box: a line, or the triangle of a fold. */
export function edgePath({ boxes, orientation, isCrossed, isOutline }: Layout, box: Placed): string {
  const parent = boxes[box.parent];
  if (box.parent === 0 && parent.text === '') return '';
  if (orientation === 'upright') {
    const from = point(parent.x, parent.y + parent.height / 2);
    const top = box.y - box.height / 2;
    if (box.kind === 'fold') return `M${from}L${point(box.x - box.width / 2, top)}h${box.width.toFixed(1)}Z`;
    if (isCrossed) return `M${from}v${BAR_GAP}H${box.x.toFixed(1)}V${top.toFixed(1)}`;
    return `M${from}L${point(box.x, box.bend)}V${top.toFixed(1)}`;
  }
  const from = point(parent.x + parent.width / 2, parent.y);
  const left = box.x - box.width / 2;
  if (isOutline && box.y !== parent.y) {
    const stem = point(parent.x - parent.width / 2 + STEM_INSET, parent.y + parent.height / 2);
    return `M${stem}V${box.y.toFixed(1)}H${left.toFixed(1)}`;
  }
  if (box.kind === 'fold') return `M${from}L${point(left, box.y - box.height / 2 + 2)}v${box.height - 4}Z`;
  if (isOutline) return `M${from}H${left.toFixed(1)}`;
  return `M${from}H${(box.bend - 4).toFixed(1)}V${box.y.toFixed(1)}H${left.toFixed(1)}`;
}

/** The boxes that have a parent, grouped so that a phrase's branches are drawn over those that pass them from higher up. */
export function branchesOf({ boxes, orientation, isCrossed }: Layout): Placed[][] {
  if (!isCrossed) return [boxes.slice(1)];
  const levelOf = ({ x, y, width }: Placed) => (orientation === 'upright' ? y : x - width / 2);
  const parents = boxes.filter(({ children }) => children.length > 0).sort((a, b) => levelOf(a) - levelOf(b));
  return parents.map(({ children }) => children.map((child) => boxes[child]));
}

/** Each secondary edge as a curve from a node to its further parent. */
export function secondaryEdgesOf({ boxes }: Layout): { path: string; label: string; x: number; y: number }[] {
  const phrases = boxes.flatMap((box) => (box.kind === 'phrase' && !isLeaf(box.node) ? { box, node: box.node } : []));
  return phrases.flatMap(({ box, node }) =>
    (node.secondaryEdges ?? []).flatMap(({ parent, label }) => {
      const to = phrases.find((each) => each.node.id === parent)?.box;
      if (!to) return [];
      const x = (box.x + to.x) / 2 + (to.y - box.y) / 6;
      const y = (box.y + to.y) / 2 - Math.abs(to.x - box.x) / 6;
      const path = `M${point(box.x, box.y)}Q${point(x, y)} ${point(to.x, to.y)}`;
      // A quarter of the way along, since the middle is often at the two nodes' parent.
      const along = (start: number, control: number, end: number) => (9 * start + 6 * control + end) / 16;
      return { path, label, x: along(box.x, x, to.x), y: along(box.y, y, to.y) };
    }),
  );
}
