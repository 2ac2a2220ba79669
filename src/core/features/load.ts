import type { Location } from '../text';
import type { Arc, FeatureStore, Value } from './store';
import type { Term } from './term';
import { NO_ATOMS } from './vocabulary';

/** Hears of each atom and structure that is loaded, so that a clash can be traced to where its values were written. */
export type OriginListener = (value: Value, source?: Location) => void;

/** Puts terms into a store. All the terms that one loader is given share their names. */
export class TermLoader {
  /** False once two terms of one name, or two values of one feature, have failed to unify. */
  isConsistent = true;
  private readonly named = new Map<string, Value>();

  constructor(private readonly store: FeatureStore) {}

  load(term: Term, onValue?: OriginListener): Value {
    if (term.name === undefined) return this.content(term, onValue);
    let known = this.named.get(term.name);
    if (known === undefined) {
      known = this.store.variable();
      this.named.set(term.name, known);
    }
    if (term.atoms || term.features) this.unify(known, this.content(term, onValue));
    return known;
  }

  private content(term: Term, onValue?: OriginListener): Value {
    const { store } = this;
    const { atoms, features } = term;
    if (!atoms && !features) return store.variable();
    const value = atoms
      ? store.atoms(store.vocabulary.atomSet(atoms), onValue !== undefined)
      : store.structure(this.withTypes(this.arcs(features ?? [], onValue), term, onValue));
    onValue?.(value, term.source);
    return value;
  }

  private withTypes(arcs: Arc[], { types, typeVariable, source }: Term, onValue?: OriginListener): Arc[] {
    if (!types) return arcs;
    const { vocabulary } = this.store;
    const set = vocabulary.typeSet(types);
    if (set === NO_ATOMS) this.isConsistent = false;
    const value = this.store.atoms(set === NO_ATOMS ? vocabulary.typeSet([]) : set);
    onValue?.(value, source);
    if (typeVariable !== undefined) this.unify(value, this.load({ name: typeVariable }));
    return [...arcs, [vocabulary.typeFeature, value]];
  }

  private arcs(features: NonNullable<Term['features']>, onValue?: OriginListener): Arc[] {
    const arcs: Arc[] = [];
    for (let at = 0; at < features.length; at++) {
      const feature = this.store.vocabulary.features.intern(features[at][0]);
      const value = this.load(features[at][1], onValue);
      let earlier = 0;
      while (earlier < arcs.length && arcs[earlier][0] !== feature) earlier++;
      if (earlier < arcs.length) this.unify(arcs[earlier][1], value);
      else arcs.push([feature, value]);
    }
    return arcs;
  }

  private unify(a: Value, b: Value): void {
    if (!this.store.unify(a, b)) this.isConsistent = false;
  }
}
