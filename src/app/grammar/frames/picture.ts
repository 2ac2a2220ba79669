import { escapeXml, type Location } from '../../../core/text';

// Matrices, graphs and hierarchies are all laid out as pictures, which one view shows and one function exports.

export type WidthOf = (text: string, size: number) => number;

interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** What a label stands for. */
export interface Subject {
  /** What the status line says while it is pointed at. */
  description: string;
  /** The words that gave it. */
  positions?: number[];
  source?: Location;
  /** Labels of one key stand for the same thing, and light up together. */
  key?: string;
  /** While it is pointed at: the keys that light up with it, and those that are struck out. */
  relatives?(): { implied: string[]; excluded: string[] };
}

export interface Label extends Rectangle {
  text: string;
  look: 'type' | 'attribute' | 'value' | 'note';
  subject?: Subject;
}

export interface Outline extends Rectangle {
  shape: 'brackets' | 'tag' | 'node';
}

export interface Line {
  path: string;
  /** The head of its arrow, as a closed path. */
  arrow?: string;
  isDashed?: boolean;
}

/** A drawing in its own coordinates, from its top left corner. */
export interface Block {
  width: number;
  height: number;
  labels: Label[];
  outlines: Outline[];
}

export interface Picture extends Block {
  lines: Line[];
}

export const FONT_SIZES: Record<Label['look'], number> = { type: 13, attribute: 12, value: 13, note: 11 };
const LINE_HEIGHT = 17;
const LABEL_PADDING = 2;
const MARGIN = 12;

export function labelBlock(text: string, look: Label['look'], widthOf: WidthOf, subject?: Subject): Block {
  const size = { width: widthOf(text, FONT_SIZES[look]) + 2 * LABEL_PADDING, height: LINE_HEIGHT };
  return { ...size, labels: [{ x: 0, y: 0, ...size, text, look, subject }], outlines: [] };
}

/** Puts blocks at their places in one. */
export function placeBlocks(parts: [block: Block, x: number, y: number][]): Block {
  const moved = <T extends Rectangle>(items: T[], x: number, y: number) =>
    items.map((item) => ({ ...item, x: item.x + x, y: item.y + y }));
  return {
    width: Math.max(0, ...parts.map(([block, x]) => x + block.width)),
    height: Math.max(0, ...parts.map(([block, , y]) => y + block.height)),
    labels: parts.flatMap(([block, x, y]) => moved(block.labels, x, y)),
    outlines: parts.flatMap(([block, x, y]) => moved(block.outlines, x, y)),
  };
}

/** Side by side, centred on one line. */
export function row(blocks: Block[], gap = 0): Block {
  const height = Math.max(0, ...blocks.map((block) => block.height));
  let x = 0;
  return placeBlocks(
    blocks.map((block) => {
      const left = x;
      x += block.width + gap;
      return [block, left, (height - block.height) / 2];
    }),
  );
}

/** One below the other, flush left. */
export function column(blocks: Block[], gap = 0): Block {
  let y = 0;
  return placeBlocks(
    blocks.map((block) => {
      const top = y;
      y += block.height + gap;
      return [block, 0, top];
    }),
  );
}

export function outlineBlock(content: Block, shape: Outline['shape'], across: number, down: number): Block {
  const size = { width: content.width + 2 * across, height: content.height + 2 * down };
  const { labels, outlines } = placeBlocks([[content, across, down]]);
  return { ...size, labels, outlines: [{ x: 0, y: 0, ...size, shape }, ...outlines] };
}

export function outlinePath({ x, y, width, height, shape }: Outline): string {
  if (shape === 'tag') return `M${x},${y + 2}h${width}v${height - 4}h${-width}Z`;
  if (shape === 'brackets') return `M${x + 4},${y + 1}h-4v${height - 2}h4M${x + width - 4},${y + 1}h4v${height - 2}h-4`;
  const radius = Math.min(8, width / 2, height / 2);
  const across = width - 2 * radius;
  const down = height - 2 * radius;
  const corner = (right: number, below: number) => `a${radius},${radius} 0 0 1 ${right * radius},${below * radius}`;
  return `M${x + radius},${y}h${across}${corner(1, 1)}v${down}${corner(-1, 1)}h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}Z`;
}

/** The attributes of a label's `<text>`. */
export const textPlace = ({ x, y, width, look }: Label) => ({
  x: Number((x + width / 2).toFixed(1)),
  y: Number((y + LINE_HEIGHT / 2 + FONT_SIZES[look] * 0.35).toFixed(1)),
});

/** The picture as it is drawn, black on white. */
export function pictureToSvg(picture: Picture, fontFamily: string): string {
  const [width, height] = [picture.width, picture.height].map((size) => Math.ceil(size) + 2 * MARGIN);
  const styles = { type: ' font-style="italic"', attribute: '', value: '', note: ' fill="#555"' };
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<g transform="translate(${MARGIN} ${MARGIN})" font-family="${fontFamily}" text-anchor="middle">`,
    ...picture.lines.map(({ path, arrow, isDashed }) => {
      const line = `<path d="${path}" fill="none" stroke="#444" stroke-dasharray="${isDashed ? '4 3' : 'none'}"/>`;
      return arrow ? `${line}<path d="${arrow}" fill="#444"/>` : line;
    }),
    ...picture.outlines.map((outline) => `<path d="${outlinePath(outline)}" fill="none" stroke="#444"/>`),
    ...picture.labels.map((label) => {
      const { x, y } = textPlace(label);
      return `<text x="${x}" y="${y}" font-size="${FONT_SIZES[label.look]}"${styles[label.look]}>${escapeXml(label.text)}</text>`;
    }),
    '</g></svg>\n',
  ].join('\n');
}
