import type { FlatFormula } from '../formula';
import { solveScope } from '../scope';
import {
  applied,
  type Binder,
  bound,
  type Expression,
  hasOperator,
  isLambda,
  joined,
  type Operator,
  partsOf,
  uncurried,
} from './expression';
import { print } from './print';
import type { Reading, Readings } from './readings';
import { renameClashing } from './variables';

/** The formula at a label: the labels or holes of its subformulas, and how to make it from these. */
interface Labelled {
  below: string[];
  build(subformulas: Expression[]): Expression;
}

const QUANTIFIERS: Record<string, Binder> = { ALL: 'all', EXISTS: 'exists' };
const CONNECTIVES: Record<string, Operator> = { AND: '&', OR: '|', IMP: '->', IFF: '<->' };

function labelledOf(predicate: string, args: Expression[]): Labelled | undefined {
  const names = args.map(print);
  if (predicate === 'PRED' && args.length > 0) return { below: [], build: () => applied(args[0], ...args.slice(1)) };
  if (predicate === 'NOT' && args.length === 1)
    return { below: names, build: ([body]) => ({ kind: 'negation', body }) };
  if (args.length !== 2) return undefined;
  if (Object.hasOwn(QUANTIFIERS, predicate)) {
    return { below: [names[1]], build: ([body]) => bound(QUANTIFIERS[predicate], [names[0]], body) };
  }
  if (!Object.hasOwn(CONNECTIVES, predicate)) return undefined;
  return { below: names, build: ([left, right]) => joined(CONNECTIVES[predicate], left, right) };
}

/** What a description says, once its outer lambdas are dropped and each variable has a name of its own. */
function conjunctsOf(description: Expression): Expression[] {
  const seen = new Set<string>();
  const isRepeated = (variable: string) => seen.size === seen.add(variable).size;
  let body = renameClashing(description, isRepeated, [description]).renamed;
  while (isLambda(body)) body = body.body;
  const split = (part: Expression): Expression[] =>
    hasOperator(part, '&') || (part.kind === 'binding' && part.binder === 'exists')
      ? partsOf(part).flatMap(split)
      : [part];
  return split(body);
}

const none = (problem: string): Readings => ({ method: 'holes', count: 0n, problem, at: () => undefined });

/** The pluggings of a description in the hole semantics of Blackburn and Bos (2005). Nothing if it declares no hole. */
export function pluggings(description: Expression): Readings | undefined {
  const statements = conjunctsOf(description).map((conjunct) => {
    const { head, args } = uncurried(conjunct);
    return { conjunct, predicate: print(head), args };
  });
  if (!statements.some(({ predicate }) => predicate === 'HOLE')) return undefined;

  const holes = new Set<string>();
  const labels = new Map<string, Labelled>();
  const formulas: FlatFormula[] = [];
  for (const { conjunct, predicate, args } of statements) {
    const [label, above] = args.map(print);
    if (predicate === 'LABEL' && args.length === 1) continue;
    if (predicate === 'HOLE' && args.length === 1) holes.add(label);
    else if (predicate === 'LEQ' && args.length === 2) formulas.push({ kind: 'dominance', above, below: label });
    else {
      const labelled = labelledOf(predicate, args.slice(1));
      if (!labelled) return none(`${print(conjunct)} is no statement of hole semantics`);
      if (labels.has(label)) return none(`the label ${label} has two formulas`);
      labels.set(label, labelled);
      formulas.push({ kind: 'literal', label, predicate, args: labelled.below });
    }
  }
  const inner = [...labels.values()].flatMap(({ below }) => below);
  const stray = inner.find((name) => !labels.has(name) && !holes.has(name));
  if (stray) return none(`${stray} is neither a hole nor the label of a formula`);
  const shared = inner.find((name, at) => inner.indexOf(name) !== at);
  if (shared) return none(`${shared} is a part of two formulas`);

  const scope = solveScope(formulas);
  if (!scope) return none('no LEQ ties a label to a hole');
  if (scope.count === 0n) return none(scope.problem ?? 'the constraints cannot all hold');
  const fragments = scope.graph.fragments.map(({ label }) => label);
  const at = (rank: bigint) => {
    const plugging = scope.reading(rank)?.plugging;
    return plugging && plugged(fragments, plugging, labels);
  };
  const first = at(0n);
  if (first?.problem) return none(first.problem);
  return { method: 'holes', count: scope.count, at };
}

/** The solver may leave a hole empty, or put two formulas in one, if the constraints do not connect them all. */
function plugged(fragments: string[], plugging: Record<string, string>, labels: Map<string, Labelled>): Reading {
  const fillers = new Map(Object.entries(plugging).map(([label, hole]) => [hole, label]));
  const unused = new Set(labels.keys());
  let isComplete = true;
  const build = (name: string): Expression => {
    const label = labels.has(name) ? name : (fillers.get(name) ?? name);
    const labelled = unused.delete(label) ? labels.get(label) : undefined;
    if (labelled) return labelled.build(labelled.below.map(build));
    isComplete = false;
    return { kind: 'name', name };
  };
  const expression = build(fragments.find((label) => !Object.hasOwn(plugging, label)) ?? '');
  const problem = 'the LEQ constraints do not settle one formula for each hole';
  return { expression, plugging, problem: isComplete && unused.size === 0 ? undefined : problem };
}
