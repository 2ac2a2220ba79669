import { showTerm, TermReader, type Value } from '../../features';
import type { FlatFormula } from '../../semantics';
import type { Instance } from './instance';
import { termsOf } from './model';
import { headOf } from './schema';

/** The formulas of these tuples' heads under the present bindings, sorted by predicate. */
export function formulasOf(instances: Instance[], nameOf?: (value: Value) => string): FlatFormula[] {
  const written = instances.flatMap((instance) => {
    const values = instance.formulaValues();
    return headOf(instance.schema).semantics.map((formula) => ({
      formula,
      values: values.splice(0, termsOf(formula).length),
    }));
  });
  if (written.length === 0) return [];
  const { store } = instances[0];
  const reader = new TermReader(
    store,
    written.flatMap(({ values }) => values),
  );
  const show = (value: Value) => {
    if (store.arcsOf(value)) return showTerm(reader.read(value));
    return atomsOf(value) ?? `?${nameOf ? nameOf(value) : reader.nameOf(value)}`;
  };
  const atomsOf = (value: Value) =>
    store.atomSetOf(value) < 0 ? undefined : store.vocabulary.atoms(store.atomSetOf(value)).join('|');
  const keyOf = ({ formula, values }: (typeof written)[number]) =>
    formula.kind === 'literal' ? `0${atomsOf(values[1]) ?? ''}` : '1';
  return written
    .sort((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)))
    .map(({ formula, values }) => {
      const [first, second, ...args] = values.map(show);
      return formula.kind === 'literal'
        ? { kind: 'literal', label: first, predicate: second, args }
        : { kind: 'dominance', above: first, below: second };
    });
}
