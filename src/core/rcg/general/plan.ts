import { TOKEN_SLOT } from '../forest/forest';
import type { Clause } from '../rcg';
import { type Boundaries, boundariesOf, shapeOf } from './boundaries';

/** For each boundary of a predicate's arguments, `1` if the caller knows its position and `0` if not. */
export type Pattern = string;

/** Gives positions to some boundaries, and tests them. */
export interface Binding {
  boundaries: number[];
  /** For each: whether it gets its position here. Otherwise it must already have the same. */
  isFresh: boolean[];
  /** Triples `from, to, gap`: the position of `to` must be at least `gap` past that of `from`. */
  checks: number[];
}

export interface Step extends Binding {
  /** `guess` tries every position, for a boundary that no terminal and no call settles. */
  kind: 'scan' | 'call' | 'guess';
  /** Which terminal of the clause, or which call. */
  index: number;
  /** Whether what the step finds becomes a child in the forest. */
  addsChild: boolean;
  pattern: Pattern;
  /** The boundaries known before this step. */
  inputs: number[];
  /** The known boundaries that still matter when this step begins. Items that agree on them are packed. */
  live: number[];
}

/** The order in which the parts of a clause are found, given what its caller knows. */
export interface Plan {
  boundaryCount: number;
  lhs: number[];
  entry: Binding;
  steps: Step[];
  slots: number[];
}

type Goal = Pick<Step, 'kind' | 'index' | 'boundaries' | 'addsChild'>;

const MAX_PLANS = 50_000;

/** Plans depend on a clause's shape alone, and a grammar has few shapes, even one made anew for each sentence. */
const plans = new Map<string, Plan>();

export function planOf(clause: Clause, pattern: Pattern): Plan {
  const key = shapeOf(clause) + pattern;
  let plan = plans.get(key);
  if (!plan) {
    if (plans.size >= MAX_PLANS) plans.clear();
    plan = makePlan(boundariesOf(clause), pattern);
    plans.set(key, plan);
  }
  return plan;
}

function makePlan(clause: Boundaries, pattern: Pattern): Plan {
  const known = new Set<number>();
  const given = clause.lhs.filter((_, i) => pattern[i] === '1');
  const entry = bind(clause, given, known);
  const goals = new Set<Goal>();
  for (const [index, { from, to, onLeft }] of clause.terminals.entries()) {
    goals.add({ kind: 'scan', index, boundaries: [from, to], addsChild: onLeft });
  }
  for (const [index, boundaries] of clause.rhs.entries())
    goals.add({ kind: 'call', index, boundaries, addsChild: true });

  const steps: Step[] = [];
  while (goals.size > 0 || known.size < clause.count) {
    const isAnchored = steps.some(({ kind }) => kind === 'scan');
    const cheapest = cheapestGoal(goals, known, isAnchored);
    const open = cheapest ? gapEndOf(cheapest, known) : [...Array(clause.count).keys()].find((at) => !known.has(at));
    const goal = open === undefined && cheapest ? cheapest : guess(open ?? 0);
    const live = liveBoundaries(clause, goals, known);
    const passed = passedBoundaries(goal, known);
    const inputs = goal.boundaries.filter((_, i) => passed[i]);
    const stepPattern = passed.map(Number).join('');
    goals.delete(goal);
    steps.push({ ...goal, ...bind(clause, goal.boundaries, known), pattern: stepPattern, inputs, live });
  }
  const slots = steps.filter((step) => step.addsChild).map(({ kind, index }) => (kind === 'call' ? index : TOKEN_SLOT));
  return { boundaryCount: clause.count, lhs: clause.lhs, entry, steps, slots };
}

/** Tests come first, then one terminal to anchor the clause, then the call about which most is known. */
function cheapestGoal(goals: Set<Goal>, known: Set<number>, isAnchored: boolean): Goal | undefined {
  const costOf = ({ kind, boundaries }: Goal): number => {
    const unknown = boundaries.filter((boundary) => !known.has(boundary)).length;
    if (kind === 'scan' && unknown < 2) return 0;
    if (kind === 'scan') return isAnchored ? 4 : 2;
    if (unknown === 0) return 1;
    if (unknown === boundaries.length) return 5;
    const isPair = boundaries.length === 4;
    if (isPair && known.has(boundaries[1]) && known.has(boundaries[2])) return 3;
    if (isPair && boundaries[1] === boundaries[2]) return 3.55;
    return (
      3 +
      (countFloatingArguments(boundaries, known) > 0 || isPair ? 0.7 + unknown / 100 : unknown / boundaries.length / 2)
    );
  };
  let cheapest: Goal | undefined;
  for (const goal of goals) if (!cheapest || costOf(goal) < costOf(cheapest)) cheapest = goal;
  return cheapest;
}

const guess = (boundary: number): Goal => ({ kind: 'guess', index: 0, boundaries: [boundary], addsChild: false });

/** How many of a call's arguments have neither end known, and so could lie anywhere. */
const countFloatingArguments = (boundaries: number[], known: Set<number>) =>
  boundaries.filter((start, i) => i % 2 === 0 && !known.has(start) && !known.has(boundaries[i + 1])).length;

/** For a call with two ranges: an end of the gap between them, if guessing it makes the gap known. */
function gapEndOf({ kind, boundaries }: Goal, known: Set<number>): number | undefined {
  if (kind !== 'call' || boundaries.length !== 4) return undefined;
  const unknown = [...new Set(boundaries.slice(1, 3))].filter((boundary) => !known.has(boundary));
  return unknown.length === 1 ? unknown[0] : undefined;
}

/**
 * Which known boundaries a call passes on. Two ranges about a known gap are asked for by the gap alone: there are n²
 * such calls for all callers to share, where there would be n⁴ that pass everything.
 */
function passedBoundaries({ kind, boundaries }: Goal, known: Set<number>): boolean[] {
  const isKnown = boundaries.map((boundary) => known.has(boundary));
  return kind === 'call' && isKnown.length === 4 && isKnown[1] && isKnown[2] ? [false, true, true, false] : isKnown;
}

function liveBoundaries(clause: Boundaries, goals: Set<Goal>, known: Set<number>): number[] {
  const needed = new Set(clause.lhs);
  for (const { boundaries } of goals) for (const boundary of boundaries) needed.add(boundary);
  for (const { from, to } of clause.stretches) if (!known.has(from) || !known.has(to)) needed.add(from).add(to);
  return [...needed].filter((boundary) => known.has(boundary));
}

/** Adds the boundaries to `known`. Each new one is checked against its nearest known neighbours on both sides. */
function bind(clause: Boundaries, boundaries: number[], known: Set<number>): Binding {
  const fresh = new Set<number>();
  const isFresh = boundaries.map((boundary) => {
    if (known.has(boundary)) return false;
    known.add(boundary);
    fresh.add(boundary);
    return true;
  });
  const checks: number[] = [];
  for (const boundary of fresh) {
    for (const [to, gap] of nearestKnown(clause, boundary, known, 'from', 'to')) checks.push(boundary, to, gap);
    for (const [from, gap] of nearestKnown(clause, boundary, known, 'to', 'from')) {
      if (!fresh.has(from)) checks.push(from, boundary, gap);
    }
  }
  return { boundaries, isFresh, checks };
}

type Side = 'from' | 'to';

/** The known boundaries reached through unknown ones, each with a least distance. */
function nearestKnown(clause: Boundaries, origin: number, known: Set<number>, near: Side, far: Side) {
  const reached: [boundary: number, gap: number][] = [];
  const passed = new Map([[origin, 0]]);
  for (const [boundary, distance] of passed) {
    for (const stretch of clause.touching[near].get(boundary) ?? []) {
      if (known.has(stretch[far])) reached.push([stretch[far], distance + stretch.gap]);
      else if (!passed.has(stretch[far])) passed.set(stretch[far], distance + stretch.gap);
    }
  }
  return reached;
}
