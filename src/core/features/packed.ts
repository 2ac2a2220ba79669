import { type Budget, FIELD_A, KEY, NONE, type Refinement, type Rule, TOKEN_SLOT, TupleTable } from '../rcg';
import type { Arc, FeatureStore, Value } from './store';

/** The features of an RCG clause: one value for each of its predicates, which a child unifies with its parent's. */
export interface ClauseFeatures {
  lhs: Value;
  rhs: Value[];
  /** What the clause unifies within itself. */
  equations: [Value, Value][];
  /** The clause's frames, which constraints apply to even where no predicate shows them. */
  frames?: Value[];
}

/** Conditions on the values of a derivation, beyond unification. They only ever add to those values. */
export interface StateConstraints {
  /**
   * Applies them to all that the values reach. Returns what must be kept beside `visible`, since it may yet matter,
   * or nothing after a clash. With a listener, it goes on past clashes.
   */
  settle(visible: readonly Value[], hidden: readonly Value[], onClash?: () => void): Value[] | undefined;
}

/** Builds a clause's features in the store. Whatever it adds there is taken back afterwards. */
export type FeaturesOf = (clause: number) => ClauseFeatures;

/**
 * Unification as a refinement of the packed forest. A state is what still matters of a rule: the values of the children
 * to come, then that of the left-hand side. A finished constituent is known by that last value alone, so derivations
 * that show the same features to the outside stay packed, and each pair of state and child is unified once.
 *
 * A state is a record: its key is the number of clashes so far and the address of its graph in the store.
 * Under constraints, the values end with one more: a structure of whatever those have asked to be kept.
 */
export class PackedUnification implements Refinement {
  private readonly graphs: TupleTable;
  private readonly states: TupleTable;
  private readonly results: TupleTable;
  private readonly pair = new Int32Array(2);
  private clashes = 0;
  private readonly onClash: (() => void) | undefined;

  /** With a `tolerance` above 0, a derivation lives on until it has more clashes than that. */
  constructor(
    private readonly store: FeatureStore,
    private readonly featuresOf: FeaturesOf,
    private readonly budget: Budget,
    private readonly tolerance = 0,
    private readonly constraints?: StateConstraints,
  ) {
    this.graphs = new TupleTable(budget);
    this.states = new TupleTable(budget);
    this.results = new TupleTable(budget);
    this.onClash = tolerance > 0 ? () => this.clashes++ : undefined;
  }

  begin({ clause, slots }: Rule): number {
    const mark = this.store.mark();
    const { lhs, rhs, equations, frames = [] } = this.featuresOf(clause);
    const values = slots.filter((slot) => slot !== TOKEN_SLOT).map((slot) => rhs[slot]);
    this.clashes = 0;
    const holds = equations.every(([a, b]) => this.unify(a, b));
    return this.conclude(holds ? this.settled([...values, lhs], frames) : undefined, mark);
  }

  advance(state: number, child: number): number {
    const { store, results } = this;
    const result = this.internPair(results, state, child);
    if (results.isNew) {
      this.budget.step(8);
      const mark = store.mark();
      const list = this.listOf(state);
      this.clashes = this.clashesOf(state) + this.clashesOf(child);
      const holds = this.unify(store.item(list, 0), store.item(this.listOf(child), 0));
      const next = this.conclude(holds ? this.remaining(list, child) : undefined, mark);
      results.records.data[result + FIELD_A] = next;
    }
    return results.records.data[result + FIELD_A];
  }

  finish(state: number): number {
    return state;
  }

  /** A finished state with another value for its left-hand side. */
  rewritten(state: number, rewrite: (lhs: Value) => Value): number {
    const mark = this.store.mark();
    this.clashes = this.clashesOf(state);
    return this.conclude([rewrite(this.store.item(this.listOf(state), 0))], mark);
  }

  clashesOf(state: number): number {
    return this.states.records.data[state + KEY];
  }

  /** The address, in the store, of a state's values. */
  listOf(state: number): number {
    return this.states.records.data[state + KEY + 1];
  }

  private unify(a: Value, b: Value): boolean {
    return (this.store.unify(a, b, this.onClash) || this.tolerance > 0) && this.clashes <= this.tolerance;
  }

  /** The values of a state after its next child. */
  private remaining(list: number, child: number): Value[] | undefined {
    const { store } = this;
    const values = store.items(list, 1);
    if (!this.constraints) return values;
    const kept = [values.pop() as Value, store.item(this.listOf(child), 1)];
    return this.settled(values, [store.item(list, 0), ...kept]);
  }

  private settled(visible: Value[], hidden: readonly Value[]): Value[] | undefined {
    const { store, constraints } = this;
    if (!constraints) return visible;
    this.budget.step(64);
    const kept = constraints.settle(visible, hidden, this.onClash);
    if (!kept || this.clashes > this.tolerance) return undefined;
    const arcs = kept.map((value, at): Arc => [store.vocabulary.features.intern(`#${at}`), value]);
    return [...visible, store.structure(arcs)];
  }

  /** Takes the store back to the mark, and returns the state in which the values were before that. */
  private conclude(values: Value[] | undefined, mark: ReturnType<FeatureStore['mark']>): number {
    const { store, graphs } = this;
    const graph = values && store.snapshot(values);
    store.undo(mark);
    if (!graph) return NONE;
    const record = graphs.intern(graph, graph.length);
    if (graphs.isNew) graphs.records.data[record + FIELD_A] = store.thaw(graph);
    return this.internPair(this.states, this.clashes, graphs.records.data[record + FIELD_A]);
  }

  private internPair(table: TupleTable, a: number, b: number): number {
    this.pair[0] = a;
    this.pair[1] = b;
    return table.intern(this.pair, 2);
  }
}
