import { SymbolTable } from '../rcg';
import type { Origin } from './term';

export const NO_ATOMS = -1;

/** What a hierarchy says of the types of one node. */
export interface TypeSystem {
  /** The types with all that they imply, sorted. Returns undefined if they exclude one another. */
  close(types: readonly string[]): readonly string[] | undefined;
  /** The types, without those that follow from the others. */
  mostSpecific(types: readonly string[]): readonly string[];
  /** The constraint by which the types exclude one another. */
  violation(types: readonly string[]): Origin | undefined;
}

const NO_HIERARCHY: TypeSystem = {
  close: (types) => [...new Set(types)].sort(),
  mostSpecific: (types) => types,
  violation: () => undefined,
};

/** Begins the name of a feature or a set that no file can write, and no display shows. */
export const HIDDEN = '\u0002';

/**
 * Numbers a grammar's feature names, its sets of atoms, and its sets of types. One atom is a set of one.
 * A frame is a structure that has its set of types under `typeFeature`, so typed unification is plain unification.
 */
export class Vocabulary {
  readonly features = new SymbolTable();
  readonly typeFeature = this.features.intern(`${HIDDEN}type`);
  private readonly sets = new SymbolTable();
  private readonly members: (readonly string[])[] = [];
  private readonly kinds: ('atom' | 'disjunction' | 'types')[] = [];
  private readonly intersections = new Map<number, number>();
  private ranks: number[] = [];

  constructor(readonly typeSystem = NO_HIERARCHY) {}

  /** For each feature, its place in the alphabet. */
  featureRanks(): readonly number[] {
    const { names } = this.features;
    if (this.ranks.length < names.length) {
      const sorted = [...names.keys()].sort((a, b) => (names[a] < names[b] ? -1 : 1));
      this.ranks = names.map(() => 0);
      for (const [rank, feature] of sorted.entries()) this.ranks[feature] = rank;
    }
    return this.ranks;
  }

  atomSet(atoms: readonly string[]): number {
    const known = atoms.length === 1 ? this.sets.find(atoms[0]) : undefined;
    if (known !== undefined) return known;
    const sorted = atoms.length === 1 ? atoms : [...new Set(atoms)].sort();
    const set = this.sets.intern(sorted.length === 1 ? sorted[0] : sorted.join('\0'));
    this.members[set] ??= sorted;
    this.kinds[set] = sorted.length === 1 ? 'atom' : 'disjunction';
    return set;
  }

  /** The set of these types and all that they imply, or `NO_ATOMS` if they exclude one another. */
  typeSet(types: readonly string[]): number {
    const closed = this.typeSystem.close(types);
    if (!closed) return NO_ATOMS;
    const set = this.sets.intern(HIDDEN + closed.join('\0'));
    this.members[set] ??= closed;
    this.kinds[set] = 'types';
    return set;
  }

  atoms(set: number): readonly string[] {
    return this.members[set];
  }

  /** Whether unification can tell no more of the set. */
  isAtom(set: number): boolean {
    return this.kinds[set] === 'atom';
  }

  isTypeSet(set: number): boolean {
    return this.kinds[set] === 'types';
  }

  /** A set, or `NO_ATOMS`. What has two sets of types has their union. */
  intersect(a: number, b: number): number {
    if (a === b) return a;
    if (this.isAtom(a) && this.isAtom(b)) return NO_ATOMS;
    const key = a * 2 ** 26 + b;
    let set = this.intersections.get(key);
    if (set === undefined) {
      set = this.isTypeSet(a) || this.isTypeSet(b) ? this.unite(a, b) : this.common(a, b);
      this.intersections.set(key, set);
    }
    return set;
  }

  private common(a: number, b: number): number {
    const common = this.members[a].filter((atom) => this.members[b].includes(atom));
    return common.length === 0 ? NO_ATOMS : this.atomSet(common);
  }

  /** An atom meets types through a variable that stands for them, and is then the name of a type. */
  private unite(a: number, b: number): number {
    if (this.kinds[a] === 'disjunction' || this.kinds[b] === 'disjunction') return NO_ATOMS;
    return this.typeSet([...this.members[a], ...this.members[b]]);
  }
}
