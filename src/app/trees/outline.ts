import type { Box } from './boxes';
import type { Layout, Placed, Size } from './layout';

const INDENT = 11;
const WORD_GAP = 12;
/** Keeps a box clear of the descenders and underscores above it. */
const LINE_GAP = 2;
/** However deep a label stands, it is not wrapped to less than this. */
const MIN_LABEL_WIDTH = 110;

/** A label breaks after a space, and before the parts of a TAG tree's name, as in `name_7+Ada_15[Ada@1]`. */
const BREAKS = /(?<= )|(?=[+[])/;

/** The box with its label on as many lines as the room demands. */
function wrapLabel(box: Box, room: number, sizeOf: (box: Box) => Size): Box {
  if (box.kind !== 'phrase' || box.pieces || sizeOf(box).width <= room) return box;
  const [first, ...parts] = box.text.split(BREAKS);
  let lines = [first];
  for (const part of parts) {
    const longer = lines.with(-1, lines.at(-1) + part);
    lines = sizeOf({ ...box, lines: longer }).width <= room ? longer : [...lines, part];
  }
  return { ...box, lines };
}

/** For each box, the width of one line from it down to its word. Infinite for a phrase with other than one word. */
function chainWidthsOf(boxes: readonly Box[], sizeOf: (box: Box) => Size): number[] {
  const widths = boxes.map(() => Infinity);
  for (let at = boxes.length - 1; at >= 0; at--) {
    const { kind, children, note, matrix } = boxes[at];
    if (kind !== 'phrase') widths[at] = sizeOf(boxes[at]).width;
    else if (children.length === 1 && !note && !matrix)
      widths[at] = sizeOf(boxes[at]).width + WORD_GAP + widths[children[0]];
  }
  return widths;
}

/**
 * For a tree that is too wide even on its side: each phrase has a line of its own, indented under its parent.
 * A word and the phrases that hold it alone share a line, if the `room` allows.
 */
export function layOutline(boxes: readonly Box[], sizeOf: (box: Box) => Size, room: number): Layout {
  const placed: Placed[] = [];
  const besideLabels: Placed[] = [];
  const chains = chainWidthsOf(boxes, sizeOf);
  let height = 0;
  for (const [at, given] of boxes.entries()) {
    const indent = given.depth * INDENT;
    const box = wrapLabel(given, Math.max(MIN_LABEL_WIDTH, room - indent), sizeOf);
    const size = sizeOf(box);
    const parent: Placed | undefined = placed[box.parent];
    const afterParent = parent ? rightOf(parent) + WORD_GAP : 0;
    const isBeside = parent?.children.length === 1 && afterParent + chains[at] <= room;
    const [left, y] = isBeside ? [afterParent, parent.y] : [indent, height + LINE_GAP + size.height / 2];
    const next = { ...box, ...size, x: left + size.width / 2, y, bend: 0, isFlushLeft: true };
    placed.push(next);
    if (isBeside && box.kind !== 'phrase') besideLabels.push(next);
    height = Math.max(height, y + size.height / 2);
  }
  // The words make a column, as far as the room allows.
  const column = besideLabels.reduce((last, { x, width }) => Math.max(last, x - width / 2), 0);
  for (const word of besideLabels) word.x = Math.min(column, room - word.width) + word.width / 2;
  const width = placed.reduce((end, box) => Math.max(end, rightOf(box)), 0);
  return { boxes: placed, orientation: 'sideways', isCrossed: false, isOutline: true, width, height };
}

const rightOf = ({ x, width }: Placed) => x + width / 2;
