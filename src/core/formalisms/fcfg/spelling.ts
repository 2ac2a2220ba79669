import {
  atom,
  type Feature,
  type FeatureStore,
  featureOf,
  showTerm,
  type Term,
  Tracer,
  type Value,
  type ValueClash,
} from '../../features';
import { keyOf } from '../../semantics/lambda';
import { OWNER, type ValueTable } from './evaluation';
import { isList, NO_SLASH, normalAtom, SLASH, TYPE } from './values';

/** A term as its writer would know it: with its computed values whole, and no slash where there is none. */
export function displayTerm(term: Term, table: ValueTable): Term {
  if (!term.features) return term;
  const slash = featureOf(term, SLASH)?.atoms?.[0];
  if (slash !== undefined && table.meaningOf(slash)) return atom(slash);
  const features = term.features
    .filter(([name]) => name !== SLASH || (slash !== NO_SLASH && !isList(slash)))
    .map(
      ([name, value]): Feature => [
        name === TYPE || name === SLASH ? name.slice(1, -1) : name,
        displayTerm(value, table),
      ],
    );
  if (isList(slash)) features.sort(([a], [b]) => Number(a) - Number(b));
  return { ...term, features };
}

/** Traces values that keep their writer's spelling. Two that are equal, like 1 and True, are no clash. */
export class SpellingTracer extends Tracer {
  constructor(
    store: FeatureStore,
    private readonly table: ValueTable,
  ) {
    super(store, (term) => showTerm(displayTerm(term, table)));
  }

  override unify(first: Value, second: Value): ValueClash[] {
    return super.unify(first, second).flatMap((clash) => (this.isReal(clash) ? this.reworded(clash) : []));
  }

  private isReal({ feature, values }: ValueClash): boolean {
    const [a, b] = values.map(({ value }) => {
      const meaning = this.table.meaningOf(value);
      return meaning ? keyOf(meaning) : normalAtom(value);
    });
    return a !== b && !feature.endsWith(OWNER);
  }

  /** Values of different kinds clash in their slashes, where no writer would look. */
  private reworded({ feature, values: [first, second] }: ValueClash): ValueClash {
    const isKind = (value: string) => isList(value) || this.table.meaningOf(value) !== undefined;
    if (!feature.endsWith(`.${SLASH}`) || !(isKind(first.value) || isKind(second.value))) {
      return { feature: feature.replaceAll('*', ''), values: [first, second] };
    }
    const [a, b] = [first, second].map((side) => (isKind(side.value) ? side : { ...side, value: 'a structure' }));
    return { feature: feature.slice(0, -SLASH.length - 1).replaceAll('*', ''), values: [a, b] };
  }
}
