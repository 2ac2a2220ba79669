import { type FeatureStore, sortArcs, type Value } from './store';
import type { Feature, Term } from './term';
import { HIDDEN, NO_ATOMS } from './vocabulary';

/** Deeper values are shown as an ellipsis. */
const MAX_DEPTH = 100;

/** The variables, disjunctions and structures that these values reach, each with the number of ways into it. */
export function reachableCells(store: FeatureStore, values: readonly Value[]): Map<Value, number> {
  const references = new Map<Value, number>();
  const stack = [...values];
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    const value = store.resolve(next);
    const set = store.atomSetOf(value);
    if (set !== NO_ATOMS && store.vocabulary.isAtom(set)) continue;
    const count = references.get(value) ?? 0;
    references.set(value, count + 1);
    if (count === 0) store.pushValuesOf(value, stack);
  }
  return references;
}

/** Takes terms out of a store. Values that are shared among `values` are named by number, as they are first read. */
export class TermReader {
  private readonly references: Map<Value, number>;
  private readonly names = new Map<Value, string>();

  constructor(
    private readonly store: FeatureStore,
    values: readonly Value[],
    /** Name even the values that are not shared. */
    private readonly namesAll = false,
    /** Values that are shown elsewhere. Each is read as its label alone. */
    private readonly labels?: ReadonlyMap<Value, string>,
  ) {
    this.references = reachableCells(store, values);
  }

  /** Each term can be read by itself: it spells out a shared structure, even if an earlier term did. */
  read(value: Value): Term {
    return this.term(value, new Set(), 0);
  }

  /** A name for the value, shared or not. */
  nameOf(value: Value): string {
    const resolved = this.store.resolve(value);
    const label = this.labels?.get(resolved);
    if (label !== undefined) return label;
    let name = this.names.get(resolved);
    if (name === undefined) {
      name = String(this.names.size + 1);
      this.names.set(resolved, name);
    }
    return name;
  }

  private term(unresolved: Value, written: Set<Value>, depth: number): Term {
    const { store } = this;
    const value = store.resolve(unresolved);
    if (this.labels?.has(value)) return { name: this.nameOf(value) };
    const set = store.atomSetOf(value);
    if (set !== NO_ATOMS && store.vocabulary.isAtom(set)) return { atoms: store.vocabulary.atoms(set) };
    const references = this.references.get(value) ?? 0;
    const isNamed = references > 1 || (this.namesAll && references > 0);
    const term: Term = isNamed ? { name: this.nameOf(value) } : {};
    // Outside a frame, a set of types is the variable that stands for it.
    if (set !== NO_ATOMS) {
      if (!store.vocabulary.isTypeSet(set)) term.atoms = store.vocabulary.atoms(set);
      return term;
    }
    const arcs = store.arcsOf(value);
    if (!arcs || written.has(value)) return term;
    if (depth > MAX_DEPTH) return { atoms: ['…'] };
    written.add(value);
    const { names } = store.vocabulary.features;
    const ranks = store.vocabulary.featureRanks();
    const features: Feature[] = [];
    sortArcs(arcs, ranks);
    for (let at = 0; at < arcs.length; at++) {
      const name = names[arcs[at][0]];
      if (name[0] !== HIDDEN) features.push([name, this.term(arcs[at][1], written, depth + 1)]);
    }
    term.features = features;
    const types = this.typesOf(value);
    return types ? Object.assign(term, types) : term;
  }

  private typesOf(structure: Value): Pick<Term, 'types' | 'typeVariable'> | undefined {
    const { store } = this;
    const cell = store.valueAt(structure, store.vocabulary.typeFeature);
    if (cell === undefined) return undefined;
    const types = store.vocabulary.atoms(store.atomSetOf(cell));
    return (this.references.get(cell) ?? 0) > 1 ? { types, typeVariable: this.nameOf(cell) } : { types };
  }
}
