import type { OriginListener } from './load';
import { TermReader } from './read';
import type { FeatureStore, Value } from './store';
import { type Origin, showTerm } from './term';
import { NO_ATOMS } from './vocabulary';

/** Two values of one feature that do not unify. */
export interface ValueClash {
  /** The path to the feature, with dots. */
  feature: string;
  values: [ClashingValue, ClashingValue];
  /** Only where the values are the types of a frame: what makes them exclude one another. */
  constraint?: Origin;
}

export interface ClashingValue {
  value: string;
  origin?: Origin;
}

/** Unifies slowly, but can say of each clash where its two values came from. */
export class Tracer {
  private readonly origins = new Map<Value, Origin>();

  constructor(
    private readonly store: FeatureStore,
    private readonly show = showTerm,
  ) {}

  /** To be given to the loader of the terms that were written there. */
  from(origin: Origin): OriginListener {
    return (value, source) => this.origins.set(value, source ? { ...origin, source } : origin);
  }

  /** For a frame that was made, and not loaded from a term. */
  noteFrame(frame: Value, origin: Origin): void {
    const types = this.store.valueAt(frame, this.store.vocabulary.typeFeature);
    for (const value of [frame, types ?? frame]) this.origins.set(value, origin);
  }

  /** Goes on past clashes, and lists them. */
  unify(first: Value, second: Value): ValueClash[] {
    const clashes: ValueClash[] = [];
    const { features, typeFeature } = this.store.vocabulary;
    this.store.unify(first, second, (a, b, path) => {
      const feature = path.flatMap((each) => (each === typeFeature ? [] : features.names[each])).join('.');
      if (path.at(-1) === typeFeature) clashes.push({ feature, ...this.describeTypes(a, b) });
      else clashes.push({ feature, values: [this.describe(a), this.describe(b)] });
    });
    return clashes;
  }

  /** A frame has gathered its types from many places. Each side is traced to one that is enough for the clash. */
  private describeTypes(a: Value, b: Value): Omit<ValueClash, 'feature'> {
    const { store } = this;
    const { vocabulary } = store;
    const culprit = (side: Value, other: number) => {
      const written = [...this.origins]
        .filter(([loaded]) => store.resolve(loaded) === side)
        .map(([loaded, origin]) => ({ set: store.setAsMade(loaded), origin }))
        .filter(({ set }) => set !== NO_ATOMS && vocabulary.atoms(set).length > 0);
      const enough = written.find(({ set }) => vocabulary.intersect(set, other) === NO_ATOMS);
      return enough ?? { set: store.atomSetOf(side), origin: written[0]?.origin };
    };
    const first = culprit(a, store.atomSetOf(b));
    const second = culprit(b, first.set);
    const [left, right] = [first, second].map(({ set, origin }) => ({
      value: vocabulary.typeSystem.mostSpecific(vocabulary.atoms(set)).join(' & '),
      origin,
    }));
    const constraint = vocabulary.typeSystem.violation([first, second].flatMap(({ set }) => vocabulary.atoms(set)));
    return { values: [left, right], constraint };
  }

  describe(unresolved: Value): ClashingValue {
    const { store, origins } = this;
    const value = store.resolve(unresolved);
    // A merged structure or a narrowed disjunction is a new cell: it is traced to one of the values that became it.
    const origin = origins.get(value) ?? [...origins].find(([loaded]) => store.resolve(loaded) === value)?.[1];
    return { value: this.show(new TermReader(store, [value]).read(value)), origin };
  }
}

export function showClash({ feature, values, constraint }: ValueClash): string {
  const [a, b] = values.map(({ value, origin }) => (origin ? `${value} (from ${origin.description})` : value));
  if (constraint)
    return `${feature || 'the frame'} has the type ${a}, but also ${b}, against ${constraint.description}`;
  return `${feature || 'the value'} is ${a}, but also ${b}`;
}
