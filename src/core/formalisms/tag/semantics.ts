import { NO_ATOMS, showTerm, TermReader, type Value } from '../../features';
import type { AnchoredFormula, FlatFormula } from '../../semantics';
import { anchorsOf, type TreeUse } from './derivation';
import type { Instance } from './instance';
import { Replay } from './replay';
import { headOf } from './schema';
import { boundFormulas, NamingReader, namesBySort } from './variables';

type BoundFormula = ReturnType<typeof boundFormulas>[number];

function atomsOf({ store }: Instance, value: Value): string | undefined {
  const set = store.atomSetOf(value);
  return set === NO_ATOMS ? undefined : store.vocabulary.atoms(set).join('|');
}

function flatFormula({ kind, values }: BoundFormula, show: (value: Value) => string): FlatFormula {
  const [first, second, ...args] = values.map(show);
  return kind === 'literal' ? { kind, label: first, predicate: second, args } : { kind, above: first, below: second };
}

/** The formulas of these tuples' heads as they are written out: sorted by predicate, with numbered variables. */
export function formulasOf(instances: Instance[]): FlatFormula[] {
  const formulas = instances.flatMap(boundFormulas);
  if (formulas.length === 0) return [];
  const [first] = instances;
  const reader = new TermReader(
    first.store,
    formulas.flatMap(({ values }) => values),
  );
  const show = (value: Value) =>
    first.store.arcsOf(value) ? showTerm(reader.read(value)) : (atomsOf(first, value) ?? `?${reader.nameOf(value)}`);
  const keyOf = ({ kind, values }: BoundFormula) => (kind === 'literal' ? `0${atomsOf(first, values[1]) ?? ''}` : '1');
  return formulas
    .sort((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)))
    .map((formula) => flatFormula(formula, show));
}

/** A tuple's formulas as the views show them. */
export function namedFormulasOf(instance: Instance, names: ReadonlyMap<Value, string>): FlatFormula[] {
  const formulas = boundFormulas(instance);
  const values = formulas.flatMap((formula) => formula.values);
  const reader = new NamingReader(instance.store, values, names);
  const show = (value: Value) => showTerm(reader.read(value)).replace(/(?<=^|=)\?(?=[a-z]\d)/g, '');
  return formulas.map((formula) => flatFormula(formula, show));
}

/** The head of each tuple, in the order of their words. */
function headsOf({ derivation }: Replay): TreeUse[] {
  const placeOf = (use: TreeUse) => anchorsOf(use)[0] ?? Number.MAX_SAFE_INTEGER;
  return derivation.filter(({ tree }) => tree === 0).sort((a, b) => placeOf(a) - placeOf(b));
}

const finalNames = (finished: Replay) => namesBySort(headsOf(finished).map((use) => finished.instanceOf(use)));

/** The meaning of a finished derivation as the views show it: the literals, and then the constraints by their holes. */
export function meaningOf(finished: Replay): AnchoredFormula[] {
  const names = finalNames(finished);
  const formulas = headsOf(finished).flatMap((use) =>
    namedFormulasOf(finished.instanceOf(use), names).map((formula) => ({ ...formula, anchors: anchorsOf(use) })),
  );
  const holeOf = (formula: FlatFormula) => (formula.kind === 'dominance' ? formula.above : '');
  return formulas.sort((a, b) => holeOf(a).localeCompare(holeOf(b), 'en', { numeric: true }));
}

/** Each variable has the name that it ends with. Two that are yet to be unified are told apart by primes. */
function namesSoFar(replay: Replay): Map<Value, string> {
  const names = new Map<Value, string>();
  const finished = new Replay(replay.derivation, true, replay.culprits).run();
  const final = finalNames(finished);
  const taken = new Set<string>();
  for (const use of replay.attached) {
    const endings = finished.instanceOf(use).formulaValues();
    for (const [at, term] of replay.instanceOf(use).formulaValues().entries()) {
      const value = replay.store.resolve(term);
      let name = final.get(finished.store.resolve(endings[at]));
      if (name === undefined || names.has(value)) continue;
      while (taken.has(name)) name += '′';
      taken.add(name);
      names.set(value, name);
    }
  }
  return names;
}

/** Reads these values of a derivation under the names that its formulas have. */
export function readerOf(replay: Replay, values: readonly Value[], labels?: ReadonlyMap<Value, string>): TermReader {
  if (!replay.attached.some(hasFormulas)) return new TermReader(replay.store, values, false, labels);
  return new NamingReader(replay.store, values, replay.isFinished ? finalNames(replay) : namesSoFar(replay), labels);
}

const hasFormulas = ({ tuple }: TreeUse) => headOf(tuple.candidate.schema).semantics.length > 0;
