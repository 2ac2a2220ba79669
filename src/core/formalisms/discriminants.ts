import {
  type Budget,
  bottomUpOrder,
  type Count,
  Derivations,
  type EdgeTest,
  edgeShares,
  type Forest,
  NONE,
  restrictForest,
  UNLIMITED,
} from '../rcg';
import { showClause } from './parts';

/** Something that a parse has or lacks (Carter 1997). It is told by names and places, so it outlives a grammar's edits. */
export interface Discriminant {
  label: string;
  /** The start and end of each range. What adjoins has two, around the phrase that it adjoins to. */
  ranges: number[];
  /** Where brackets do not tell the parses apart: the rule that builds the phrase. */
  rule?: string;
}

export interface Decision extends Discriminant {
  answer: boolean;
}

/** A discriminant with the number of parses that each answer leaves. */
export interface Question extends Discriminant {
  yes: Count;
  no: Count;
}

/** The label of a predicate, unless it is a mere product of the conversion. */
export type LabelOf = (predicate: number) => string | undefined;

/** A discriminant that cannot split the parses is found out only by counting, which takes a pass over the forest. */
const MAX_TRIED = 40;

function bracketAt(forest: Forest, labelOf: LabelOf, node: number): Discriminant | undefined {
  const label = forest.symbol(node) < 0 ? undefined : labelOf(forest.symbol(node));
  if (label === undefined) return undefined;
  const spans = forest.ranges(node);
  return spans.some(({ start, end }) => start < end)
    ? { label, ranges: spans.flatMap(({ start, end }) => [start, end]) }
    : undefined;
}

const ruleAt = ({ rcg, rules }: Forest, rule: number) => showClause(rcg, rcg.clauses[rules[rule].clause]);

/** Tests a node once for all its edges, which are met in a row. */
export function nodeTest(holds: (node: number) => boolean): EdgeTest {
  let last = NONE;
  let answer = false;
  return (node) => {
    if (node !== last) {
      answer = holds(node);
      last = node;
    }
    return answer;
  };
}

export function applyDecision(forest: Forest, labelOf: LabelOf, decision: Decision, budget: Budget): Forest {
  const { label, ranges, rule, answer } = decision;
  const isBracket = nodeTest((node) => {
    const predicate = forest.symbol(node);
    if (predicate < 0 || labelOf(predicate) !== label) return false;
    const spans = forest.ranges(node);
    return (
      spans.length * 2 === ranges.length &&
      spans.every(({ start, end }, i) => start === ranges[2 * i] && end === ranges[2 * i + 1])
    );
  });
  const isMarked: EdgeTest = (node, edge) =>
    isBracket(node, edge) && (rule === undefined || ruleAt(forest, forest.rule(edge)) === rule);
  return restrictForest(forest, isMarked, answer, budget);
}

/** The questions that split the parses most evenly, each with exact counts. No parse is listed. */
export function questionsOf(
  { forest, count }: Derivations,
  labelOf: LabelOf,
  limit: number,
  budget: Budget,
): Question[] {
  if (count !== 'infinite' && count < 2) return [];
  const shares = edgeShares(forest, budget);
  const countIf = (discriminant: Discriminant, answer: boolean) =>
    new Derivations(applyDecision(forest, labelOf, { ...discriminant, answer }, budget), budget).count;
  for (const withRules of [false, true]) {
    const questions: Question[] = [];
    for (const discriminant of evenestFirst(forest, labelOf, shares, withRules).slice(0, limit + MAX_TRIED)) {
      const no = countIf(discriminant, false);
      if (no === 0n) continue;
      const yes = count === 'infinite' || no === 'infinite' ? countIf(discriminant, true) : count - no;
      questions.push({ ...discriminant, yes, no });
      if (questions.length === limit) break;
    }
    if (questions.length > 0) return questions;
  }
  return [];
}

function evenestFirst(forest: Forest, labelOf: LabelOf, shares: Float64Array, withRules: boolean): Discriminant[] {
  const found = new Map<string, { discriminant: Discriminant; share: number }>();
  for (const node of bottomUpOrder(forest, [forest.root], UNLIMITED).nodes) {
    const bracket = bracketAt(forest, labelOf, node);
    if (!bracket) continue;
    const place = `${bracket.label} ${bracket.ranges}`;
    for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge)) {
      const rule = withRules ? ruleAt(forest, forest.rule(edge)) : undefined;
      const key = rule === undefined ? place : `${place} ${rule}`;
      const entry = found.get(key) ?? { discriminant: rule === undefined ? bracket : { ...bracket, rule }, share: 0 };
      entry.share += shares[edge];
      found.set(key, entry);
    }
  }
  // What every parse has comes after even the rarest.
  const unevenness = (share: number) => Math.abs(share - 0.5) + Number(share > 1 - 1e-9);
  return [...found.values()].sort((a, b) => unevenness(a.share) - unevenness(b.share)).map((each) => each.discriminant);
}
