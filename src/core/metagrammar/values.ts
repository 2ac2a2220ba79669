import {
  type Arc,
  type Feature,
  FeatureStore,
  NO_ATOMS,
  type Origin,
  showTerm,
  type Term,
  TermReader,
  type TypeSystem,
  type Value,
  Vocabulary,
} from '../features';
import type { Budget } from '../rcg';
import type { Location } from '../text';

/** Pads a written `@{a}` to two members, since it stays a disjunction until it meets a plain `a`. */
const PADDING = '\u0001';

export const showOrigin = ({ description, source }: Origin) =>
  source ? `${description} (${source.file}:${source.line})` : description;

/** A metagrammar's values. Nodes and instances of classes are structures too, with features that no file can name. */
export class Values extends FeatureStore {
  constructor(budget: Budget, typeSystem?: TypeSystem) {
    super(new Vocabulary(typeSystem), budget);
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

  /** The types of a frame, or undefined if they exclude one another. */
  types(names: string[]): Value | undefined {
    const set = this.vocabulary.typeSet(names);
    return set === NO_ATOMS ? undefined : this.atoms(set);
  }

  frame(types: Value): Value {
    return this.structure([[this.vocabulary.typeFeature, types]]);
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
      const { features, typeFeature } = this.vocabulary;
      const names = path
        .flatMap((each) => (each === typeFeature ? [] : features.names[each]))
        .filter((name) => name[0] !== '#');
      if (path.at(-1) === typeFeature) clash ??= this.typeClashOf(names.join('.') || 'a frame', first, second);
      const [left, right] = this.terms([first, second]).map(showTerm);
      clash ??= names.length > 0 ? `${names.join('.')} is ${left}, but also ${right}` : `${left} is not ${right}`;
    });
    this.undo(mark);
    return clash;
  }

  private typeClashOf(subject: string, first: Value, second: Value): string | undefined {
    const { vocabulary } = this;
    const sets = [first, second].map((value) => this.atomSetOf(value));
    if (sets.includes(NO_ATOMS)) return undefined;
    const sides = sets.map((set) => vocabulary.atoms(set));
    const [left, right] = sides.map((types) => vocabulary.typeSystem.mostSpecific(types).join(' & '));
    const constraint = vocabulary.typeSystem.violation(sides.flat());
    return constraint && `${subject} has the type ${left}, but also ${right}, against ${showOrigin(constraint)}`;
  }

  /**
   * Reads values as terms. As in XMG-2, every variable, structure and disjunction gets a name, whether or not it is
   * shared. A frame is spelled out once, with its place in `sources`.
   */
  terms(values: readonly Value[], sources: ReadonlyMap<Value, Location> = new Map()): Term[] {
    const reader = new TermReader(this, values, true);
    const places = new Map([...sources].map(([frame, at]) => [reader.nameOf(frame), at]));
    const structures = new Set<string | undefined>();
    const frames = new Set<string | undefined>();
    const renameFeatures = ({ features = [] }: Term) =>
      features.map(([feature, value]): Feature => [feature, rename(value)]);
    const rename = (term: Term): Term => {
      const { name, atoms, features, types, typeVariable } = term;
      if (frames.has(name)) return { name: `@Frame${name}`, features: [] };
      if (types) {
        frames.add(name);
        const variable = typeVariable && { typeVariable: `@V${typeVariable}` };
        return {
          name: `@Frame${name}`,
          types,
          features: renameFeatures(term),
          source: places.get(name ?? ''),
          ...variable,
        };
      }
      if (features) {
        structures.add(name);
        return { name: `@AVM${name}`, features: renameFeatures(term) };
      }
      if (atoms)
        return name ? { name: `@AD${name}`, atoms: atoms.filter((atom) => !atom.endsWith(PADDING)) } : { atoms };
      // A structure that was spelled out earlier in the term comes as its name alone.
      return structures.has(name) ? { name: `@AVM${name}`, features: [] } : { name: `@V${name}` };
    };
    return values.map((value) => rename(reader.read(value)));
  }
}
