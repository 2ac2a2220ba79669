import { SymbolTable } from '../rcg';

export const NO_ATOMS = -1;

/** Numbers a grammar's feature names, and its sets of atoms. One atom is a set of one. */
export class Vocabulary {
  readonly features = new SymbolTable();
  private readonly sets = new SymbolTable();
  private readonly members: (readonly string[])[] = [];
  private readonly intersections = new Map<number, number>();

  atomSet(atoms: readonly string[]): number {
    const sorted = atoms.length === 1 ? atoms : [...new Set(atoms)].sort();
    const set = this.sets.intern(sorted.length === 1 ? sorted[0] : sorted.join('\0'));
    this.members[set] ??= sorted;
    return set;
  }

  atoms(set: number): readonly string[] {
    return this.members[set];
  }

  /** A set, or `NO_ATOMS`. */
  intersect(a: number, b: number): number {
    if (a === b) return a;
    if (this.members[a].length === 1 && this.members[b].length === 1) return NO_ATOMS;
    const key = a * 2 ** 26 + b;
    let set = this.intersections.get(key);
    if (set === undefined) {
      const common = this.members[a].filter((atom) => this.members[b].includes(atom));
      set = common.length === 0 ? NO_ATOMS : this.atomSet(common);
      this.intersections.set(key, set);
    }
    return set;
  }
}
