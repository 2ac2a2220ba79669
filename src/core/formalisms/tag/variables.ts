import { type FeatureStore, NO_ATOMS, reachableCells, TermReader, type Value } from '../../features';
import type { Instance } from './instance';
import { termsOf } from './model';
import { headOf } from './schema';

// The names under which the views show the variables of flat semantics.

/** Label, hole, predicate, event, and anything else. */
type Sort = 'l' | 'h' | 'p' | 'e' | 'x';

/** A tuple's formulas, each with the present values of its terms. A literal's label and predicate come first. */
export function boundFormulas(instance: Instance) {
  if (headOf(instance.schema).semantics.length === 0) return [];
  const values = instance.formulaValues().map((value) => instance.store.resolve(value));
  return headOf(instance.schema).semantics.map((formula) => ({
    kind: formula.kind,
    values: values.splice(0, termsOf(formula).length),
  }));
}

const firstArgumentsOf = (instance: Instance) =>
  boundFormulas(instance).flatMap(({ kind, values }) => (kind === 'literal' ? values.slice(2, 3) : []));

function isVerbal(instance: Instance): boolean {
  const { anchor } = instance.schema;
  return anchor !== undefined && instance.categoryAtoms(anchor).some((category) => /^v/i.test(category));
}

/** What a tree takes from its arguments. */
function valuesAtLeaves(instance: Instance): Map<Value, number> {
  const sides = instance.schema.sites.flatMap(({ node }, site) => (node.mark === 'subst' ? [instance.top(site)] : []));
  return reachableCells(instance.store, sides);
}

/** A grammar declares no sorts. An event is the first argument of a verb, unless a noun or an argument supplies it. */
function eventsOf(instances: Instance[]): Set<Value> {
  const isInitial = ({ schema }: Instance) => schema.trees[0].foot === undefined;
  const nominals = instances.filter((instance) => isInitial(instance) && !isVerbal(instance));
  const individuals = new Set(nominals.flatMap(firstArgumentsOf));
  const events = instances.filter(isVerbal).flatMap((verb) => {
    const supplied = valuesAtLeaves(verb);
    return firstArgumentsOf(verb).filter((value) => !supplied.has(value) && !individuals.has(value));
  });
  return new Set(events);
}

/** Names each variable of the tuples' formulas by its sort, such as `x1` or `h2`, and numbers them in this order. */
export function namesBySort(instances: Instance[]): Map<Value, string> {
  const formulas = instances.flatMap(boundFormulas);
  const names = new Map<Value, string>();
  if (formulas.length === 0) return names;
  const { store } = instances[0];
  const termsAt = (wanted: 'literal' | 'dominance', place: number) =>
    new Set(formulas.filter(({ kind }) => kind === wanted).map(({ values }) => values[place]));
  const sorts: [Sort, Set<Value>][] = [
    ['l', termsAt('literal', 0)],
    ['h', termsAt('dominance', 0)],
    ['l', termsAt('dominance', 1)],
    ['p', termsAt('literal', 1)],
    ['e', eventsOf(instances)],
  ];

  const literals = formulas.filter(({ kind }) => kind === 'literal');
  const terms = [...literals, ...formulas].flatMap(({ values }) => values);
  const atomsOf = (value: Value) =>
    store.atomSetOf(value) === NO_ATOMS ? [] : store.vocabulary.atoms(store.atomSetOf(value));
  const taken = new Set(terms.flatMap(atomsOf));
  // The labels of literals are numbered first, so that they count up the list of formulas.
  for (const value of new Set([...termsAt('literal', 0), ...terms, ...reachableCells(store, terms).keys()])) {
    if (atomsOf(value).length > 0) continue;
    const sort = sorts.find(([, members]) => members.has(value))?.[0] ?? 'x';
    let number = 1;
    while (taken.has(sort + number)) number++;
    taken.add(sort + number);
    names.set(value, sort + number);
  }
  return names;
}

/** Reads features with the semantics' variables under their names, even where no other feature shares them. */
export class NamingReader extends TermReader {
  constructor(
    private readonly cells: FeatureStore,
    values: readonly Value[],
    private readonly sorted: ReadonlyMap<Value, string>,
    labels?: ReadonlyMap<Value, string>,
  ) {
    super(cells, [...values, ...sorted.keys()], false, labels);
  }

  override nameOf(value: Value): string {
    return this.sorted.get(this.cells.resolve(value)) ?? super.nameOf(value);
  }
}
