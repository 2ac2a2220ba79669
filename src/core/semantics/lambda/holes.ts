import type { FlatFormula } from '../formula';
import { solveScope } from '../scope';
import {
  type Binder,
  type Expression,
  hasOperator,
  isLambda,
  makeApplication,
  makeBinary,
  makeBinding,
  type Operator,
  partsOf,
  uncurry,
} from './expression';
import { print } from './print';
import type { Reading, Readings } from './readings';
import { renameClashing } from './variables';

/** The formula at a label: the labels or holes of its subformulas, and how to make it from these. */
interface LabelledFormula {
  below: string[];
  build(subformulas: Expression[]): Expression;
}

const QUANTIFIERS: Record<string, Binder> = { ALL: 'all', EXISTS: 'exists' };
const CONNECTIVES: Record<string, Operator> = { AND: '&', OR: '|', IMP: '->', IFF: '<->' };

function labelledFormulaOf(predicate: string, args: Expression[]): LabelledFormula | undefined {
  const names = args.map(print);
  if (predicate === 'PRED' && args.length > 0)
    return { below: [], build: () => makeApplication(args[0], ...args.slice(1)) };
  if (predicate === 'NOT' && args.length === 1)
    return { below: names, build: ([body]) => ({ kind: 'negation', body }) };
  if (args.length !== 2) return undefined;
  if (Object.hasOwn(QUANTIFIERS, predicate)) {
    return { below: [names[1]], build: ([body]) => makeBinding(QUANTIFIERS[predicate], [names[0]], body) };
  }
  if (!Object.hasOwn(CONNECTIVES, predicate)) return undefined;
  return { below: names, build: ([left, right]) => makeBinary(CONNECTIVES[predicate], left, right) };
}

/** What a description says, once its outer lambdas are dropped and each variable has a name of its own. */
function conjunctsOf(description: Expression): Expression[] {
  const seen = new Set<string>();
  const isRepeated = (variable: string) => {
    const wasSeen = seen.has(variable);
    seen.add(variable);
    return wasSeen;
  };
  let body = renameClashing(description, isRepeated, [description]).renamed;
  while (isLambda(body)) body = body.body;
  const split = (part: Expression): Expression[] =>
    hasOperator(part, '&') || (part.kind === 'binding' && part.binder === 'exists')
      ? partsOf(part).flatMap(split)
      : [part];
  return split(body);
}

const noReadings = (problem: string): Readings => ({ method: 'holes', count: 0n, problem, at: () => undefined });

/**
 * The pluggings of a description in the hole semantics of Blackburn and Bos (2005), or undefined if it declares no
 * hole.
 */
export function holeReadingsOf(description: Expression): Readings | undefined {
  const statements = conjunctsOf(description).map((conjunct) => {
    const { head, args } = uncurry(conjunct);
    return { conjunct, predicate: print(head), args };
  });
  if (!statements.some(({ predicate }) => predicate === 'HOLE')) return undefined;

  const holes = new Set<string>();
  const labels = new Map<string, LabelledFormula>();
  const formulas: FlatFormula[] = [];
  for (const { conjunct, predicate, args } of statements) {
    const [label, above] = args.map(print);
    if (predicate === 'LABEL' && args.length === 1) continue;
    if (predicate === 'HOLE' && args.length === 1) holes.add(label);
    else if (predicate === 'LEQ' && args.length === 2) formulas.push({ kind: 'dominance', above, below: label });
    else {
      const labelled = labelledFormulaOf(predicate, args.slice(1));
      if (!labelled) return noReadings(`${print(conjunct)} is no statement of hole semantics`);
      if (labels.has(label)) return noReadings(`the label ${label} has two formulas`);
      labels.set(label, labelled);
      formulas.push({ kind: 'literal', label, predicate, args: labelled.below });
    }
  }
  const inner = [...labels.values()].flatMap(({ below }) => below);
  const stray = inner.find((name) => !labels.has(name) && !holes.has(name));
  if (stray) return noReadings(`${stray} is neither a hole nor the label of a formula`);
  const shared = inner.find((name, at) => inner.indexOf(name) !== at);
  if (shared) return noReadings(`${shared} is a part of two formulas`);

  const scope = solveScope(formulas);
  if (!scope) return noReadings('no LEQ ties a label to a hole');
  if (scope.count === 0n) return noReadings(scope.problem ?? 'the constraints cannot all hold');
  const fragments = scope.graph.fragments.map(({ label }) => label);
  const at = (rank: bigint) => {
    const plugging = scope.reading(rank)?.plugging;
    return plugging && buildReading(fragments, plugging, labels);
  };
  const first = at(0n);
  if (first?.problem) return noReadings(first.problem);
  return { method: 'holes', count: scope.count, at };
}

/**
 * Builds the reading of one plugging. If the constraints do not connect all the fragments, the solver may leave a hole
 * empty or put two formulas in one, and the reading then has a problem.
 */
function buildReading(
  fragments: string[],
  plugging: Record<string, string>,
  labels: Map<string, LabelledFormula>,
): Reading {
  const fillers = new Map(Object.entries(plugging).map(([label, hole]) => [hole, label]));
  const unused = new Set(labels.keys());
  let isComplete = true;
  const build = (name: string): Expression => {
    const label = labels.has(name) ? name : (fillers.get(name) ?? name);
    const labelled = unused.has(label) ? labels.get(label) : undefined;
    unused.delete(label);
    if (labelled) return labelled.build(labelled.below.map(build));
    isComplete = false;
    return { kind: 'name', name };
  };
  const expression = build(fragments.find((label) => !Object.hasOwn(plugging, label)) ?? '');
  const problem = 'the LEQ constraints do not settle one formula for each hole';
  return { expression, plugging, problem: isComplete && unused.size === 0 ? undefined : problem };
}
