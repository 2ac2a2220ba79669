import type { Location } from '../text';
import type { OriginListener } from './load';
import { TermReader } from './read';
import type { FeatureStore, Value } from './store';
import { showTerm } from './term';

/** Where a value was written. */
export interface Origin {
  description: string;
  source?: Location;
}

/** Two values of one feature that do not unify. */
export interface ValueClash {
  /** The path to the feature, with dots. */
  feature: string;
  values: [ClashingValue, ClashingValue];
}

export interface ClashingValue {
  value: string;
  origin?: Origin;
}

/** Unifies slowly, but can say of each clash where its two values came from. */
export class Tracer {
  private readonly origins = new Map<Value, Origin>();

  constructor(private readonly store: FeatureStore) {}

  /** To be given to the loader of the terms that were written there. */
  from(origin: Origin): OriginListener {
    return (value) => this.origins.set(value, origin);
  }

  /** Goes on past clashes, and lists them. */
  unify(first: Value, second: Value): ValueClash[] {
    const clashes: ValueClash[] = [];
    const { names } = this.store.vocabulary.features;
    this.store.unify(first, second, (a, b, path) => {
      clashes.push({
        feature: path.map((feature) => names[feature]).join('.'),
        values: [this.describe(a), this.describe(b)],
      });
    });
    return clashes;
  }

  private describe(value: Value): ClashingValue {
    const { store, origins } = this;
    // A merged structure or a narrowed disjunction is a new cell: it is traced to one of the values that became it.
    const origin = origins.get(value) ?? [...origins].find(([loaded]) => store.resolve(loaded) === value)?.[1];
    return { value: showTerm(new TermReader(store, [value]).read(value)), origin };
  }
}

export function showClash({ feature, values }: ValueClash): string {
  const [a, b] = values.map(({ value, origin }) => (origin ? `${value} (from ${origin.description})` : value));
  return `${feature || 'the value'} is ${a}, but also ${b}`;
}
