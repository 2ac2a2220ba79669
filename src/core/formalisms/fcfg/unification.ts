import {
  atom,
  type ClauseFeatures,
  FeatureStore,
  featureOf,
  type Graph,
  PackedUnification,
  type Term,
  TermLoader,
  Vocabulary,
} from '../../features';
import { type Budget, KEY, NONE, type Refinement, type Rule, TupleTable, UNLIMITED } from '../../rcg';
import { keyOf } from '../../semantics/lambda';
import { type Production, showProduction } from '../cfg';
import { Evaluator, ValueTable } from './evaluation';
import { categoriesOf, hasRuleVariables } from './flow';
import { isComputed, mapLeaves, normalAtom } from './values';

/** One name for all the values that are equal. A value that waits for variables is known by how it is written. */
const unifiedAs = (leaf: Term): string => (isComputed(leaf) ? leaf.key : normalAtom(leaf.atoms?.[0] ?? ''));

/** For each production, the earlier ones that binding variables could make the same. */
export function rivalsOf(productions: Production[]): number[][] {
  const groups = new Map<string, number[]>();
  return productions.map((production, number) => {
    const names = categoriesOf(production).map(({ features = [] }) => features.map(([name]) => name).sort());
    const key = `${showProduction(production)} ${names.join(';')}`;
    const group = groups.get(key) ?? [];
    groups.set(key, [...group, number]);
    return group.filter((other) => atomsAgree(productions[other], production));
  });
}

function atomsAgree(a: Production, b: Production): boolean {
  const others = categoriesOf(b);
  return categoriesOf(a).every(({ features = [] }, i) =>
    features.every(([name, value]) => !value.atoms || mayBeEqual(value, featureOf(others[i], name))),
  );
}

function mayBeEqual(leaf: Term, other: Term | undefined): boolean {
  if (!other?.atoms || leaf.atoms?.[0] === other.atoms[0]) return true;
  return hasRuleVariables(leaf) || hasRuleVariables(other) || unifiedAs(leaf) === unifiedAs(other);
}

/**
 * The features of a grammar's productions, compiled as they are first used. Number `n + i` is a twin of production `i`,
 * whose left-hand side is the whole production with its variables bound.
 */
export class ProductionFeatures {
  readonly vocabulary = new Vocabulary();
  /** Only where computed values are worked out during the parse. Otherwise each is an atom, whatever its variables. */
  readonly values?: ValueTable;
  private readonly graphs: Graph[] = [];
  private readonly scratch = new FeatureStore(this.vocabulary, UNLIMITED);

  constructor(
    readonly productions: Production[],
    readonly rivals: number[][],
    evaluates = false,
  ) {
    if (evaluates) this.values = new ValueTable(keyOf);
  }

  featuresIn(store: FeatureStore, number: number): ClauseFeatures {
    this.graphs[number] ??= this.compile(number);
    const [lhs, ...rhs] = store.items(store.thaw(this.graphs[number]));
    return { lhs, rhs, equations: [] };
  }

  private compile(number: number): Graph {
    const { scratch, productions } = this;
    const mark = scratch.mark();
    const loader = new TermLoader(scratch);
    const categories = categoriesOf(productions[number % productions.length]).map((category, place) => {
      const normal = mapLeaves(category, (leaf) => (this.values && isComputed(leaf) ? leaf : atom(unifiedAs(leaf))));
      return this.values?.category(normal, place) ?? normal;
    });
    const values = categories.map((category) => loader.load(category));
    if (number >= productions.length)
      values[0] = loader.load({ features: categories.map((category, i) => [String(i), category]) });
    const graph = scratch.snapshot(values).slice();
    scratch.undo(mark);
    return graph;
  }
}

/** What working out a category's values costs, in the budget's steps and bytes. */
const EVALUATION = { steps: 512, bytes: 4096 };

/**
 * Unification that counts as NLTK does: two productions that are the same once their variables are bound give one tree.
 * So a production that has rivals runs its twin and theirs beside it, and yields to a rival that ends the same.
 * An even state is twice a plain one. An odd one is a record of the plain state and those of the twins.
 */
export class DistinctUnification implements Refinement {
  private readonly unification: PackedUnification;
  private readonly races: TupleTable;
  private readonly store: FeatureStore;
  private readonly evaluations = new Map<number, number>();

  constructor(
    private readonly features: ProductionFeatures,
    private readonly budget: Budget,
    tolerance: number,
  ) {
    const store = new FeatureStore(features.vocabulary, budget);
    this.store = store;
    this.unification = new PackedUnification(store, (number) => features.featuresIn(store, number), budget, tolerance);
    this.races = new TupleTable(budget);
  }

  begin(rule: Rule): number {
    const { productions, rivals } = this.features;
    const twins = rivals[rule.clause].length > 0 ? [rule.clause, ...rivals[rule.clause]] : [];
    const clauses = [rule.clause, ...twins.map((clause) => clause + productions.length)];
    return this.stateOf(clauses.map((clause) => this.unification.begin({ ...rule, clause })));
  }

  advance(state: number, child: number): number {
    if (state % 2 === 1) return this.stateOf(this.runners(state).map((each) => this.unification.advance(each, child)));
    const next = this.unification.advance(state / 2, child);
    return next === NONE ? NONE : next * 2;
  }

  finish(state: number): number {
    if (state % 2 === 0) return this.evaluated(state / 2);
    const [plain, twin, ...rivals] = this.runners(state).map((each) => this.evaluated(each));
    return rivals.includes(twin) ? NONE : plain;
  }

  clashesOf(state: number): number {
    return this.unification.clashesOf(state);
  }

  private evaluated(state: number): number {
    const { values } = this.features;
    if (!values) return state;
    let result = this.evaluations.get(state);
    if (result === undefined) {
      this.budget.step(EVALUATION.steps);
      this.budget.allocate(EVALUATION.bytes);
      result = this.unification.rewritten(state, (category) => new Evaluator(this.store, values).finish(category));
      this.evaluations.set(state, result);
    }
    return result;
  }

  private stateOf([plain, twin, ...rivals]: number[]): number {
    if (plain === NONE) return NONE;
    const left = rivals.filter((state) => state !== NONE);
    if (left.length === 0 || twin === NONE) return plain * 2;
    const key = Int32Array.of(left.length + 2, plain, twin, ...left);
    return this.races.intern(key, key.length) * 2 + 1;
  }

  private runners(state: number): number[] {
    const at = (state - 1) / 2 + KEY;
    return [...this.races.records.data.subarray(at + 1, at + 1 + this.races.records.data[at])];
  }
}
