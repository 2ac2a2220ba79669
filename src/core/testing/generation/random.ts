import { bisectRight, cumsum, randomLcg, shuffler } from 'd3';
import type { Graph, Value } from '../../features';
import { type Budget, NONE } from '../../rcg';
import { type GenerationPlan, type Yield, yieldOf } from './plan';

/** A predicate that is to be derived. Its clause, children and frames are filled in as it is derived. */
interface Goal {
  predicate: number;
  features: Value;
  depth: number;
  clause: number;
  children: Goal[];
  frames: Value[];
}

/** An attempt that backtracks for longer starts afresh. */
const MAX_STEPS = 1000;
/** How many of the clauses that fit a goal are tried. A third seldom succeeds where two have failed. */
const MAX_RETRIES = 2;
const MAX_DRAWS = 150;
/** The grammar is taken to have no more sentences after this many attempts in a row without a new one. */
const MAX_FAILURES = 1500;
const MAX_DEPTH = 60;
/** Most nodes of a TAG have no adjunction, however many trees could adjoin. */
const SHARE_OF_EMPTY = 0.8;
const SHARE_OF_PLACEHOLDER = 0.25;

/** Distinct sentences, derived top-down with their features, the same for the same seed. Weights are followed. */
export function* generateRandom(
  plan: GenerationPlan,
  maxLength: number,
  seed: number,
  budget: Budget,
): Generator<string[]> {
  const { rcg, clausesOf, shortest, shortestOfClause, features, firstTemplate } = plan;
  const random = randomLcg(seed);
  const featuresFor = freshFeatures(plan);
  const weights = clausesOf.map((clauses) => {
    const total = clauses.reduce((sum, clause) => sum + rcg.clauses[clause].probability, 0);
    const odds = (share: number) => (total * share) / (1 - share);
    return clauses.map((clause) => {
      const { lhs, probability } = rcg.clauses[clause];
      if (clause >= firstTemplate) return odds(SHARE_OF_PLACEHOLDER);
      const isNoAdjunction = lhs.args.length > 1 && lhs.args.every((argument) => argument.length === 0);
      return isNoAdjunction && !rcg.weighted ? odds(SHARE_OF_EMPTY) : probability;
    });
  });
  const sums = weights.map((clauseWeights) => cumsum(clauseWeights));
  const shuffle = shuffler(random);
  /**
   * Draws a predicate's clauses by weight, none twice. If it has few, the undrawn ones follow, so that none is missed.
   */
  function* drawClauses(predicate: number): Generator<number> {
    const clauses = clausesOf[predicate];
    const cumulative = sums[predicate];
    const last = cumulative.length - 1;
    const tried = new Set<number>();
    for (let draw = 0; draw < Math.min(MAX_DRAWS, 3 * clauses.length); draw++) {
      const clause = clauses[bisectRight(cumulative, random() * cumulative[last], 0, last)];
      if (!tried.has(clause)) yield clause;
      tried.add(clause);
    }
    if (clauses.length <= MAX_DRAWS) yield* shuffle(clauses.filter((clause) => !tried.has(clause)));
  }

  let steps = 0;
  /** `spare` is how many words there may be beyond the fewest that the goals need. */
  const solve = (goals: readonly Goal[], spare: number): boolean => {
    const [goal, ...rest] = goals;
    if (!goal) return true;
    const { predicate, depth } = goal;
    if (depth > MAX_DEPTH + maxLength) return false;
    let retries = 0;
    for (const clause of drawClauses(predicate)) {
      budget.step();
      const remaining = spare - (shortestOfClause[clause] - shortest[predicate]);
      if (remaining < 0) continue;
      const mark = features?.store.mark();
      const values = featuresFor(clause);
      if (values && (!features || features.store.unify(goal.features, values.lhs))) {
        retries++;
        goal.clause = clause;
        goal.frames = values.frames;
        goal.children = rcg.clauses[clause].rhs.map((call, at) => ({
          predicate: call.predicate,
          features: values.rhs[at],
          depth: depth + 1,
          clause: NONE,
          children: [],
          frames: [],
        }));
        if (solve([...shuffle([...goal.children]), ...rest], remaining)) return true;
      }
      if (mark) features?.store.undo(mark);
      steps++;
      if (steps > MAX_STEPS || retries === MAX_RETRIES) return false;
    }
    return false;
  };
  const wordsOfGoal = ({ clause, children }: Goal): Yield =>
    yieldOf(rcg, rcg.clauses[clause], children.map(wordsOfGoal));
  const framesIn = ({ frames, children }: Goal): Value[] => [...frames, ...children.flatMap(framesIn)];
  const meetsConstraints = (root: Goal) =>
    !features?.constraints || features.constraints.settle([], framesIn(root)) !== undefined;

  const seen = new Set<string>();
  for (let failures = 0; failures < MAX_FAILURES && shortest[rcg.start] <= maxLength; failures++) {
    const mark = features?.store.mark();
    const root: Goal = {
      predicate: rcg.start,
      features: features?.store.variable() ?? 0,
      depth: 0,
      clause: NONE,
      children: [],
      frames: [],
    };
    steps = 0;
    const isDerived = solve([root], maxLength - shortest[rcg.start]);
    const words = isDerived && meetsConstraints(root) && wordsOfGoal(root)[0];
    if (mark) features?.store.undo(mark);
    if (!words || seen.has(words.join(' '))) continue;
    seen.add(words.join(' '));
    failures = 0;
    yield words;
  }
}

/**
 * Gives a clause's features with new variables at each use: its left-hand side's, its calls', then its frames. Returns
 * undefined if they clash.
 */
interface FreshFeatures {
  lhs: Value;
  rhs: Value[];
  frames: Value[];
}

/** Returns a function that copies a clause's features with new variables, or returns undefined if they clash. */
function freshFeatures({ rcg, features }: GenerationPlan): (clause: number) => FreshFeatures | undefined {
  if (!features) return () => ({ lhs: 0, rhs: [], frames: [] });
  const { store, featuresOf } = features;
  const graphs = new Map<number, Graph | undefined>();
  return (clause) => {
    if (!graphs.has(clause)) {
      const mark = store.mark();
      const { lhs, rhs, equations, frames = [] } = featuresOf(clause);
      const isConsistent = equations.every(([a, b]) => store.unify(a, b));
      graphs.set(clause, isConsistent ? store.snapshot([lhs, ...rhs, ...frames]).slice() : undefined);
      store.undo(mark);
    }
    const graph = graphs.get(clause);
    if (!graph) return undefined;
    const [lhs, ...rest] = store.items(store.thaw(graph));
    const callCount = rcg.clauses[clause].rhs.length;
    return { lhs, rhs: rest.slice(0, callCount), frames: rest.slice(callCount) };
  };
}
