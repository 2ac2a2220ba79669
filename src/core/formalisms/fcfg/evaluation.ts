import {
  type Arc,
  atom,
  type Feature,
  type FeatureStore,
  HIDDEN,
  NO_ATOMS,
  type Term,
  type Value,
} from '../../features';
import { type Composition, evaluate, failure, freshName, type Meaning, variablesOf } from '../../semantics/lambda';
import { isComputed, mapLeaves, meaningOfAtom, meaningOfFeatures, SLASH } from './values';

/**
 * Each daughter's variables are its own, so values that wait for them are never equal to another daughter's. Such a
 * value shares this feature with its category, and a rule gives it a different atom in each daughter.
 */
export const OWNER = `${HIDDEN}owner`;
const RULE = 'rule';

/**
 * Gives computed values the form in which the unifier can hold them. A finished one is an atom. One that waits for
 * variables is a structure with that atom as its slash, and a hidden feature for each variable.
 */
export class ValueTable {
  private readonly meanings = new Map<string, Meaning>();

  /** Two meanings unify if `atomFor` gives them one name. */
  constructor(private readonly atomFor: (meaning: Meaning) => string) {}

  intern(meaning: Meaning): string {
    const name = this.atomFor(meaning);
    if (!this.meanings.has(name)) this.meanings.set(name, meaning);
    return name;
  }

  meaningOf(name: string | undefined): Meaning | undefined {
    return name === undefined ? undefined : this.meanings.get(name);
  }

  /** The category at this place in a production, 0 being its left-hand side, where every value waits to be worked out. */
  category(term: Term, place: number): Term {
    const { name, features = [] } = mapLeaves(term, (leaf) => {
      if (!isComputed(leaf)) return leaf;
      const variables = variablesOf(leaf.meaning).map((variable): Feature => [HIDDEN + variable, { name: variable }]);
      if (place > 0 && variables.length === 0) return atom(this.intern(evaluate(leaf.meaning)));
      return { features: [[SLASH, atom(this.intern(leaf.meaning))], [OWNER, atom(RULE)], ...variables] };
    });
    return { name, features: place > 0 ? [...features, [OWNER, atom(`daughter ${place}`)]] : features };
  }
}

/** Hears of each value that is worked out, and of the features that lead to it. */
type CompositionListener = (composition: Composition) => void;

/** Works out the computed values in a store. Each variable that stays unbound gets a name that no other has. */
export class Evaluator {
  private readonly names = new Map<Value, string>();
  private readonly taken = new Set<string>();
  private readonly variables = new Map<string, Value>();
  private readonly known = new Map<Value, Meaning>();
  private onComposition?: CompositionListener;
  private isRoot = false;

  constructor(
    private readonly store: FeatureStore,
    private readonly table: ValueTable,
  ) {}

  /** A copy of the category of a complete rule, with its values worked out as far as its variables are bound. */
  finish(category: Value, isRoot = false, onComposition?: CompositionListener): Value {
    const { store } = this;
    this.known.clear();
    Object.assign(this, { isRoot, onComposition });
    const owner = store.variable();
    const copies = new Map<Value, Value>();
    const copy = (unresolved: Value, path: string[]): Value => {
      const value = store.resolve(unresolved);
      if (!store.arcsOf(value)) return value;
      if (this.waiting(value)) return this.stored(this.meaningAt(value, path), owner);
      let result = copies.get(value);
      if (result !== undefined) return result;
      // The copy is a variable until its features are there, since they may lead back to it.
      result = store.variable();
      copies.set(value, result);
      const arcs = this.featuresOf(value).map(([name, below]) => this.arc(name, copy(below, [...path, name])));
      store.unify(result, store.structure(path.length === 0 ? [...arcs, this.arc(OWNER, owner)] : arcs));
      return result;
    };
    const finished = copy(category, []);
    this.onComposition = undefined;
    return finished;
  }

  /** Any value as plain data, under the bindings that hold now. */
  meaningOf(value: Value): Meaning {
    this.known.clear();
    return this.meaningAt(this.store.resolve(value), []);
  }

  private meaningAt(value: Value, path: string[]): Meaning {
    const name = this.atomOf(value);
    if (name !== undefined) return this.table.meaningOf(name) ?? meaningOfAtom(name);
    if (!this.store.arcsOf(value)) return { kind: 'variable', name: this.nameOf(value, '?x') };
    let meaning = this.known.get(value);
    if (meaning) return meaning;
    this.known.set(value, failure('the value contains itself'));
    const written = this.waiting(value);
    meaning = written ? this.composed(value, written, path) : this.structureAt(value, path);
    this.known.set(value, meaning);
    return meaning;
  }

  private structureAt(value: Value, path: string[]): Meaning {
    const features = this.featuresOf(value).map(([name, below]): [string, Meaning] => [
      name,
      this.meaningAt(below, [...path, name]),
    ]);
    return meaningOfFeatures(features, this.atomOf(this.valueAt(value, SLASH)));
  }

  private composed(cell: Value, written: Meaning, path: string[]): Meaning {
    const values = new Map<string, Meaning>();
    let isNew = this.atomOf(this.valueAt(cell, OWNER)) === RULE;
    for (const variable of variablesOf(written)) {
      const value = this.valueAt(cell, HIDDEN + variable) ?? this.store.variable();
      const isBound = this.atomOf(value) !== undefined || this.store.arcsOf(value) !== undefined;
      values.set(
        variable,
        isBound ? this.meaningAt(value, path) : { kind: 'variable', name: this.nameOf(value, variable) },
      );
      isNew ||= isBound;
    }
    if (isNew) this.onComposition?.({ path, written, values });
    return evaluate(written, values);
  }

  private stored(meaning: Meaning, owner: Value): Value {
    const { store } = this;
    const name = store.atoms(store.vocabulary.atomSet([this.table.intern(meaning)]), true);
    const arcs = variablesOf(meaning).map((variable) =>
      this.arc(HIDDEN + variable, this.variables.get(variable) ?? store.variable()),
    );
    return arcs.length === 0 ? name : store.structure([this.arc(SLASH, name), this.arc(OWNER, owner), ...arcs]);
  }

  /** An address `@x` becomes `z1`. A daughter's free `x` becomes `x2`, as in NLTK, to show that it is no other `x`. */
  private nameOf(variable: Value, written: string): string {
    let name = this.names.get(variable);
    if (name !== undefined) return name;
    if (written[0] === '@') name = freshName('z', this.taken);
    else if ((written[0] === '?' || this.isRoot) && !this.taken.has(written)) name = written;
    else name = freshName(written, this.taken, 2);
    this.taken.add(name);
    this.names.set(variable, name);
    this.variables.set(name, variable);
    return name;
  }

  /** What a structure stands for, if it is a value that waits. */
  private waiting(value: Value): Meaning | undefined {
    return this.table.meaningOf(this.atomOf(this.valueAt(value, SLASH)));
  }

  private featuresOf(value: Value): [string, Value][] {
    const { store } = this;
    return (store.arcsOf(value) ?? [])
      .map(([feature, below]): [string, Value] => [store.vocabulary.features.names[feature], store.resolve(below)])
      .filter(([name]) => name !== OWNER);
  }

  private atomOf(value: Value | undefined): string | undefined {
    const set = value === undefined ? NO_ATOMS : this.store.atomSetOf(value);
    return set === NO_ATOMS ? undefined : this.store.vocabulary.atoms(set)[0];
  }

  private valueAt(value: Value, feature: string): Value | undefined {
    return this.store.valueAt(value, this.store.vocabulary.features.intern(feature));
  }

  private arc(feature: string, value: Value): Arc {
    return [this.store.vocabulary.features.intern(feature), value];
  }
}
