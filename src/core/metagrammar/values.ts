import { type Arc, FeatureStore, NO_ATOMS, showTerm, type Term, TermReader, type Value, Vocabulary } from '../features';
import type { Budget } from '../rcg';

/** Pads a written `@{a}` to two members, since it stays a disjunction until it meets a plain `a`. */
const PADDING = '\u0001';

/** A metagrammar's values. Nodes and instances of classes are structures too, with features that no file can name. */
export class Values extends FeatureStore {
  constructor(budget: Budget) {
    super(new Vocabulary(), budget);
  }

  constant(name: string): Value {
    return this.atoms(this.vocabulary.atomSet([name]));
  }

  disjunction(names: string[]): Value {
    return this.atoms(this.vocabulary.atomSet(names.length === 1 ? [names[0], names[0] + PADDING] : names));
  }

  record(features: (readonly [string, Value])[]): Value {
    return this.structure(features.map(([name, value]): Arc => [this.vocabulary.features.intern(name), value]));
  }

  get(value: Value | undefined, feature: string): Value | undefined {
    const number = this.vocabulary.features.find(feature);
    return value === undefined ? undefined : this.arcsOf(value)?.find((arc) => arc[0] === number)?.[1];
  }

  /** The value's one atom. A disjunction has none. */
  constantOf(value: Value | undefined): string | undefined {
    const set = value === undefined ? NO_ATOMS : this.atomSetOf(value);
    const atoms = set === NO_ATOMS ? [] : this.vocabulary.atoms(set);
    return atoms.length === 1 ? atoms[0] : undefined;
  }

  /** Says why two values do not unify, and changes nothing. */
  clashOf(a: Value, b: Value): string | undefined {
    const mark = this.mark();
    let clash: string | undefined;
    this.unify(a, b, (first, second, path) => {
      const names = path.map((feature) => this.vocabulary.features.names[feature]).filter((name) => name[0] !== '#');
      const [left, right] = this.terms([first, second]).map(showTerm);
      clash ??= names.length > 0 ? `${names.join('.')} is ${left}, but also ${right}` : `${left} is not ${right}`;
    });
    this.undo(mark);
    return clash;
  }

  /** Named as XMG-2 names them: every variable, structure and disjunction, whether it is shared or not. */
  terms(values: readonly Value[]): Term[] {
    const reader = new TermReader(this, values, true);
    const structures = new Set<string | undefined>();
    const renamed = ({ name, atoms, features }: Term): Term => {
      if (features) structures.add(name);
      if (features)
        return { name: `@AVM${name}`, features: features.map(([feature, value]) => [feature, renamed(value)]) };
      if (atoms)
        return name ? { name: `@AD${name}`, atoms: atoms.filter((atom) => !atom.endsWith(PADDING)) } : { atoms };
      // A structure that was spelled out earlier in the term comes as its name alone.
      return structures.has(name) ? { name: `@AVM${name}`, features: [] } : { name: `@V${name}` };
    };
    return values.map((value) => renamed(reader.read(value)));
  }
}
