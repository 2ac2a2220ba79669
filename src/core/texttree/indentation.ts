import { type Diagnostic, warningAt } from '../text';
import type { Run, Scan, ScannedPair } from './scan';
import { locate } from './source';
import { INDENT, isPunctuation } from './texttree';

/** Where a row stands, once it has joined the nearest level (section 5.2). */
export interface Indentation {
  level: number;
  /** The column, from 0, that it ought to start at. */
  column: number;
  /** The innermost pair that is open at its start. */
  within?: ScannedPair;
  /** Levels from the edge of that pair, or of the sentence. */
  depth: number;
  /** Whether it could go one level further in, under the line before it at its own level. */
  hasSibling: boolean;
  misfit?: 'odd' | 'skips';
}

/** The sentence, or a pair that runs over several rows: each has its own grid of levels. */
interface Frame {
  pair?: ScannedPair;
  column: number;
  level: number;
  /** The grid steps of the lines that can still take dependants. */
  steps: number[];
  /** How far the last line was off the grid. */
  drift: number;
}

const ENDS_GROUP = /[\]}]\P{L}*$/u;

const leadingSpace = (text: string): string => text.slice(0, text.length - text.trimStart().length);

function widthOf(space: string, unit: number): number {
  if (!space.includes('\t')) return space.length;
  let width = 0;
  for (const character of space) width += character === '\t' ? unit : 1;
  return width;
}

const misfits = (rows: Indentation[]) => rows.reduce((count, { misfit }) => (misfit ? count + 1 : count), 0);

/** The unit that leaves the fewest lines out of place; the widest, if several do. */
export function inferUnit(scans: readonly Scan[]): number {
  let best = { unit: INDENT, cost: Infinity };
  for (let unit = INDENT; unit >= 2 && best.cost > 0; unit--) {
    const cost = scans.reduce((sum, scan) => sum + misfits(indentationOf(scan, unit)), 0);
    if (cost < best.cost) best = { unit, cost };
  }
  return best.unit;
}

/** A sentence may stand in from the edge as a whole. */
export function indentationOf(scan: Scan, unit: number): Indentation[] {
  const flush = snap(scan, unit, 0);
  if (misfits(flush) === 0) return flush;
  const margin = scan.rows.reduce((min, { text }) => Math.min(min, widthOf(leadingSpace(text), unit)), Infinity);
  if (margin === 0) return flush;
  const inset = snap(scan, unit, margin);
  return misfits(inset) < misfits(flush) && (scan.rows.length > 1 || margin > 2) ? inset : flush;
}

function snap({ rows, pairs, runs }: Scan, unit: number, margin: number): Indentation[] {
  const groups = pairs.filter(({ opener, closer }) => closer.row > opener.row);
  const frames: Frame[] = [{ column: margin, level: 0, steps: [], drift: 0 }];
  let nextGroup = 0;
  let firstRun = 0;
  return rows.map(({ text }, row) => {
    const space = leadingSpace(text);
    const frame = frames[frames.length - 1];
    const placed = place(frame, space, unit, row > 0 ? rows[row - 1].text : '');
    while (frames[frames.length - 1].pair?.closer.row === row) frames.pop();
    while (nextGroup < groups.length && groups[nextGroup].opener.row === row) {
      const pair = groups[nextGroup++];
      while (runs[firstRun].row < row) firstRun++;
      const leads = isPunctuationUpTo(pair.start, runs, firstRun);
      const column = placed.column + pair.opener.offset - space.length + 1;
      frames.push({ pair, column, level: placed.level + (leads ? 0 : 1), steps: [0], drift: 0 });
    }
    return placed;
  });
}

/** Whether the runs from `first` on have only punctuation before the character `end`. */
function isPunctuationUpTo(end: number, runs: Run[], first: number): boolean {
  for (let at = first; at < runs.length && runs[at].start < end; at++)
    if (!runs[at].text.split('').every(isPunctuation)) return false;
  return true;
}

function place(frame: Frame, space: string, unit: number, previousRow: string): Indentation {
  const offset = widthOf(space, unit) - frame.column;
  // Half-way between two levels, a line is taken to be out by as much as the one before it.
  const isTie = 2 * (offset % unit) === unit;
  const step = Math.max(0, Math.ceil((offset - (isTie ? frame.drift : 0)) / unit - 0.5));
  const { steps } = frame;
  let hasSibling = false;
  while (steps.length > 0 && steps[steps.length - 1] >= step) hasSibling = steps.pop() === step;
  const skips = !hasSibling && step > (steps.at(-1) ?? -1) + 1;
  const depth = steps.length;
  steps.push(step);
  frame.drift = offset - step * unit;
  // The paper sets a group's post-modifiers one column further in, and tabs cannot reach the column after a bracket.
  const excused =
    (frame.drift === 1 && step > 0 && unit === INDENT && ENDS_GROUP.test(previousRow)) ||
    (frame.pair !== undefined && frame.drift === -(frame.column % unit) && /^\t*$/.test(space));
  let misfit: Indentation['misfit'];
  if (frame.drift !== 0 && !excused) misfit = 'odd';
  else if (skips) misfit = 'skips';
  const column = frame.column + step * unit;
  return { level: frame.level + depth, column, within: frame.pair, depth, hasSibling, misfit };
}

export function indentationWarnings({ rows }: Scan, indentation: Indentation[], unit: number): Diagnostic[] {
  if (misfits(indentation) === 0) return [];
  return indentation.flatMap(({ misfit, column }, row) => {
    if (!misfit) return [];
    const space = leadingSpace(rows[row].text);
    const at = locate(rows[row], 0, Math.max(1, space.length));
    if (misfit === 'skips') return warningAt(at, `this line skips a level; expected steps of ${unit} spaces`);
    const message = `this line is indented by ${widthOf(space, unit)}; read as ${column}, the nearest level`;
    const { file: _, ...range } = locate(rows[row], 0, space.length);
    return { ...warningAt(at, message), fix: { title: `Indent by ${column}`, ...range, text: ' '.repeat(column) } };
  });
}
