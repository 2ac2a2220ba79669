import { bisectRight, cumsum, randomLcg, shuffler } from 'd3';
import type { Graph, Value } from '../../features';
import { type Budget, NONE } from '../../rcg';
import { type GenerationPlan, type Yield, yieldOf } from './plan';

/** A predicate that is yet to be derived, and then its derivation. */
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
/** Of the clauses that fit a goal. A failure is seldom mended by a third. */
const MAX_RETRIES = 2;
const MAX_DRAWS = 150;
/** The grammar is taken to have no more sentences after this many attempts in a row without a new one. */
const MAX_FAILURES = 1500;
const DEEPEST = 60;
/** Most nodes of a TAG have no adjunction, however many trees could adjoin. */
const SHARE_OF_EMPTY = 0.8;
const SHARE_OF_PLACEHOLDER = 0.25;

/** Distinct sentences, derived top-down with their features, the same for the same seed. Weights are followed. */
export function* randomSentences(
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
      return lhs.args.length > 1 && lhs.args.every((argument) => argument.length === 0) && !rcg.weighted
        ? odds(SHARE_OF_EMPTY)
        : probability;
    });
  });
  const sums = weights.map((own) => cumsum(own));
  const shuffle = shuffler(random);
  /** Draws by weight, none twice. Where there are few, the rest follow, so that none is missed. */
  function* drawn(predicate: number): Generator<number> {
    const [clauses, own] = [clausesOf[predicate], sums[predicate]];
    const tried = new Set<number>();
    for (let draw = 0; draw < Math.min(MAX_DRAWS, 3 * clauses.length); draw++) {
      const clause = clauses[bisectRight(own, random() * own[own.length - 1], 0, own.length - 1)];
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
    if (depth > DEEPEST + maxLength) return false;
    let retries = 0;
    for (const clause of drawn(predicate)) {
      budget.step();
      const left = spare - (shortestOfClause[clause] - shortest[predicate]);
      if (left < 0) continue;
      const mark = features?.store.mark();
      const values = featuresFor(clause);
      if (values && (!features || features.store.unify(goal.features, values[0]))) {
        retries++;
        goal.clause = clause;
        goal.frames = values.slice(1 + rcg.clauses[clause].rhs.length);
        goal.children = rcg.clauses[clause].rhs.map((call, at) => ({
          predicate: call.predicate,
          features: values[at + 1],
          depth: depth + 1,
          clause: NONE,
          children: [],
          frames: [],
        }));
        if (solve([...shuffle([...goal.children]), ...rest], left)) return true;
      }
      if (mark) features?.store.undo(mark);
      if (++steps > MAX_STEPS || retries === MAX_RETRIES) return false;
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

/** Gives a clause's features with new variables at each use: its left-hand side's, its calls', then its frames. Nothing if they clash. */
function freshFeatures({ features }: GenerationPlan): (clause: number) => Value[] | undefined {
  if (!features) return () => [];
  const { store, featuresOf } = features;
  const graphs = new Map<number, Graph | undefined>();
  return (clause) => {
    if (!graphs.has(clause)) {
      const mark = store.mark();
      const { lhs, rhs, equations, frames = [] } = featuresOf(clause);
      graphs.set(
        clause,
        equations.every(([a, b]) => store.unify(a, b)) ? store.snapshot([lhs, ...rhs, ...frames]).slice() : undefined,
      );
      store.undo(mark);
    }
    const graph = graphs.get(clause);
    return graph && store.items(store.thaw(graph));
  };
}
