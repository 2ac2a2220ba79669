import { FONT } from '../drawing';

/** An arc whose ends are indices of the drawn words, from 0. The root has no head. */
export interface DrawnArc {
  head?: number;
  dependent: number;
  label: string;
  look?: 'guessed' | 'enhanced' | 'differs';
}

export interface DrawnWord {
  text: string;
  /** A smaller line under it, such as its tag. */
  note?: string;
  /** Among the sentence's tokens. An empty node has none. */
  position?: number;
}

export interface ArcFigure {
  words: DrawnWord[];
  above: DrawnArc[];
  below?: DrawnArc[];
  /** Multiword tokens, each over the drawn words from `start` to just before `end`. */
  groups?: { start: number; end: number; text: string }[];
  isRightToLeft?: boolean;
}

/** A text's place is the middle of its baseline. */
interface PlacedText {
  x: number;
  y: number;
  width: number;
}

export interface ArcLayout {
  width: number;
  height: number;
  words: (DrawnWord & PlacedText)[];
  arcs: (DrawnArc & PlacedText & { path: string; arrow: string; isBelow: boolean })[];
  groups: (PlacedText & { text: string; path: string })[];
}

export const NOTE_DROP = 15;
const LEVEL_HEIGHT = 20;
const WORD_GAP = 12;
const MARGIN = 8;
/** An arc leaves its head this far from the middle, where the head's own arrow arrives. */
const PORT = 6;
const CORNER = 5;

type Stretch = readonly [from: number, to: number];

export const stretchOf = ({ head, dependent }: DrawnArc): Stretch => [
  Math.min(head ?? dependent, dependent),
  Math.max(head ?? dependent, dependent),
];

/** The level of each stretch, from 1. It lies one level beyond the shorter ones that it overlaps. */
export function levelsOf(stretches: readonly Stretch[]): number[] {
  const lengthOf = (at: number) => stretches[at][1] - stretches[at][0];
  const levels: number[] = [];
  const reached: number[] = [];
  for (const at of [...stretches.keys()].sort((a, b) => lengthOf(a) - lengthOf(b))) {
    const [from, to] = stretches[at];
    levels[at] = 1;
    for (let gap = from; gap < to; gap++) levels[at] = Math.max(levels[at], (reached[gap] ?? 0) + 1);
    for (let gap = from; gap < to; gap++) reached[gap] = levels[at];
  }
  return levels;
}

type Measure = (text: string, size: number) => number;

/** Words stand as close as they can, while each arc is long enough for its label and each token for its text. */
function centresOf({ above, below = [], groups = [] }: ArcFigure, widths: number[], widthOf: Measure): number[] {
  const needs = [
    ...[...above, ...below].map((arc) => ({
      stretch: stretchOf(arc),
      room: widthOf(arc.label, FONT.noteSize) + PORT + 2 * CORNER + 6,
    })),
    ...groups.map(({ start, end, text }) => ({
      stretch: [start, end - 1] as const,
      room: widthOf(text, FONT.noteSize) - (widths[start] + widths[end - 1]) / 2,
    })),
  ];
  const centres: number[] = [];
  for (const [at, width] of widths.entries()) {
    centres[at] = at === 0 ? MARGIN + width / 2 : centres[at - 1] + (widths[at - 1] + width) / 2 + WORD_GAP;
    for (const { stretch, room } of needs)
      if (stretch[1] === at && stretch[0] < at) centres[at] = Math.max(centres[at], centres[stretch[0]] + room);
  }
  return centres;
}

/** A root's arrow comes from beyond all the arcs. */
function sideLevelsOf(arcs: DrawnArc[]): number[] {
  const levels = levelsOf(arcs.map(stretchOf));
  const outermost = Math.max(0, ...levels.filter((_, at) => arcs[at].head !== undefined));
  return levels.map((level, at) => (arcs[at].head === undefined ? outermost + 1 : level));
}

/** Words in a row, with an arrow from each head to its dependants. */
export function layOutArcs(figure: ArcFigure, widthOf: Measure): ArcLayout {
  const { words, above, below = [], groups = [], isRightToLeft } = figure;
  const widths = words.map(({ text, note = '' }, at) => {
    const root = [...above, ...below].find(({ head, dependent }) => head === undefined && dependent === at);
    return Math.max(widthOf(text, FONT.size), ...[note, root?.label ?? ''].map((each) => widthOf(each, FONT.noteSize)));
  });
  const centres = centresOf(figure, widths, widthOf);
  const width = Math.ceil((centres.at(-1) ?? 0) + (widths.at(-1) ?? 0) / 2 + MARGIN);
  const xs = centres.map((centre) => Math.round(isRightToLeft ? width - centre : centre));

  const [upper, lower] = [above, below].map(sideLevelsOf);
  const top = MARGIN + 8 + Math.max(0, ...upper) * LEVEL_HEIGHT;
  const baseline = top + 15;
  const underWords = baseline + (words.some(({ note }) => note) ? NOTE_DROP : 0) + 6;
  const bottom = underWords + (groups.length > 0 ? 22 : 0);

  const place = (arc: DrawnArc, level: number, isBelow: boolean) => {
    const outwards = isBelow ? 1 : -1;
    const base = isBelow ? bottom : top;
    const y = base + outwards * level * LEVEL_HEIGHT;
    const to = xs[arc.dependent];
    const way = arc.head === undefined ? 0 : Math.sign(to - xs[arc.head]);
    const from = xs[arc.head ?? arc.dependent] + way * PORT;
    const bend = y - outwards * CORNER;
    const path =
      way === 0
        ? `M${to},${y}V${base}`
        : `M${from},${base}V${bend}Q${from},${y} ${from + way * CORNER},${y}H${to - way * CORNER}Q${to},${y} ${to},${bend}V${base}`;
    const arrow = `M${to},${base}l-3,${outwards * 6}h6z`;
    return { ...arc, path, arrow, isBelow, x: (from + to) / 2, y: y + 4, width: widthOf(arc.label, FONT.noteSize) };
  };
  return {
    width,
    height: bottom + Math.max(0, ...lower) * LEVEL_HEIGHT + MARGIN + (below.length > 0 ? 8 : 0),
    words: words.map((word, at) => ({ ...word, x: xs[at], y: baseline, width: widths[at] })),
    arcs: [
      ...above.map((arc, at) => place(arc, upper[at], false)),
      ...below.map((arc, at) => place(arc, lower[at], true)),
    ],
    groups: groups.map(({ start, end, text }) => {
      const edges = [start, end - 1].flatMap((at) => [xs[at] - widths[at] / 2, xs[at] + widths[at] / 2]);
      const left = Math.min(...edges);
      const right = Math.max(...edges);
      const path = `M${left},${underWords - 2}v4H${right}v-4`;
      return { text, path, x: (left + right) / 2, y: underWords + 15, width: right - left };
    }),
  };
}
