import type { Term } from '../../core/features';

/** A drawing in its own coordinates, from its top left corner. A text's `y` is that of its baseline. */
export interface Matrix {
  width: number;
  height: number;
  texts: { x: number; y: number; text: string; isName?: boolean }[];
  /** The brackets of structures, and the boxes of shared values. */
  frames: { x: number; y: number; width: number; height: number; isTag?: boolean }[];
}

export const MATRIX_FONT_SIZE = 10;
const LINE = 13;
const GAP = 5;
const BRACKET = 4;

type WidthOf = (text: string) => number;

/** Puts `parts` at their places in one drawing. */
function joinMatrices(parts: [Matrix, number, number][]): Matrix {
  const moved = <T extends { x: number; y: number }>(items: T[], x: number, y: number) =>
    items.map((item) => ({ ...item, x: item.x + x, y: item.y + y }));
  return {
    width: Math.max(0, ...parts.map(([part, x]) => x + part.width)),
    height: Math.max(0, ...parts.map(([part, , y]) => y + part.height)),
    texts: parts.flatMap(([part, x, y]) => moved(part.texts, x, y)),
    frames: parts.flatMap(([part, x, y]) => moved(part.frames, x, y)),
  };
}

const textOf = (text: string, widthOf: WidthOf, isName = false): Matrix => ({
  width: widthOf(text),
  height: LINE,
  texts: [{ x: 0, y: LINE - 3, text, isName }],
  frames: [],
});

function besides(left: Matrix, right: Matrix, rightStart = left.width + GAP): Matrix {
  const height = Math.max(left.height, right.height);
  return joinMatrices([
    [left, 0, (height - left.height) / 2],
    [right, rightStart, (height - right.height) / 2],
  ]);
}

function stackMatrices(rows: Matrix[], gap = 0): Matrix {
  let y = 0;
  return joinMatrices(
    rows.map((row) => {
      y += row.height + gap;
      return [row, 0, y - row.height - gap];
    }),
  );
}

/** An attribute-value matrix. A shared value has its number in a box, and a frame's types head it. */
function matrixOf({ name, atoms, features, types = [] }: Term, widthOf: WidthOf): Matrix {
  let value = atoms && textOf(atoms.join(' | '), widthOf);
  if (features && features.length + types.length > 0) {
    const column = Math.max(...features.map(([feature]) => widthOf(feature))) + GAP;
    const rows = stackMatrices([
      ...(types.length > 0 ? [textOf(types.join(' & '), widthOf)] : []),
      ...features.map(([feature, term]) => besides(textOf(feature, widthOf, true), matrixOf(term, widthOf), column)),
    ]);
    const frame = { x: 0, y: 1, width: rows.width + 2 * BRACKET, height: rows.height + 2 };
    value = { ...joinMatrices([[rows, BRACKET, 2]]), width: frame.width, height: frame.height + 2 };
    value.frames.push(frame);
  }
  if (name === undefined) return value ?? textOf(features ? '[ ]' : '–', widthOf);
  const width = widthOf(name) + 5;
  const tag = {
    ...joinMatrices([[textOf(name, widthOf), 2.5, 0]]),
    width,
    frames: [{ x: 0, y: 1, width, height: LINE - 2, isTag: true }],
  };
  return value ? besides(tag, value, width + 2) : tag;
}

const says = (term?: Term): term is Term => Boolean(term?.name || term?.atoms || term?.features?.length);

type Sides = { top: Term; bottom?: Term };

/** The sides of a node that say something, each with its letter. A node with one side has none. */
export const nonEmptySides = ({ top, bottom }: Sides): [string, Term][] =>
  Object.entries<Term>(bottom ? { t: top, b: bottom } : { '': top }).filter(([, term]) => says(term));

/** A node's features, the top above the bottom. Returns undefined if they are empty. */
export function featureMatrix(features: Sides, widthOf: WidthOf): Matrix | undefined {
  const sides = nonEmptySides(features);
  if (sides.length === 0) return undefined;
  if (!features.bottom) return matrixOf(features.top, widthOf);
  return stackMatrices(
    sides.map(([side, term]) => besides(textOf(side, widthOf, true), matrixOf(term, widthOf), 10)),
    1,
  );
}

/** All the brackets and boxes, as one SVG path. */
export const framesPath = ({ frames }: Matrix) =>
  frames
    .map(({ x, y, width, height, isTag }) =>
      isTag
        ? `M${x},${y}h${width}v${height}h${-width}Z`
        : `M${x + 3},${y}h-3v${height}h3M${x + width - 3},${y}h3v${height}h-3`,
    )
    .join('');
