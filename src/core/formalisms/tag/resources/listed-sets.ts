import { type Constraint, type Literal, showLiteral, TypeLattice } from '../../../semantics/frames';
import type { Location } from '../../../text';

// Old hierarchies list every valid set of types, and state few constraints or none. These are worked out from the list.

/** A valid set of types, and all that it demands of a frame's attributes. */
export interface ListedSet {
  types: string[];
  demands: Literal[];
  source: Location;
}

const asLiterals = (types: readonly string[]): Literal[] => types.map((type) => ({ kind: 'type', path: [], type }));

const isSubset = (part: readonly string[], whole: readonly string[]) => part.every((type) => whole.includes(type));

const bySize = (sets: readonly ListedSet[]) => sets.toSorted((a, b) => a.types.length - b.types.length);

/** Constraints by which chaining forward gives the least listed superset, and fails where there is none. */
export function inclusionsIn(sets: readonly ListedSet[]): Constraint[] {
  const sorted = bySize(sets);
  const listed = new Set(sets.map(({ types }) => types.toSorted().join(' ')));
  const firstWith = new Map<string, ListedSet>();
  for (const set of sorted) for (const type of set.types) if (!firstWith.has(type)) firstWith.set(type, set);
  const lattice = new TypeLattice();
  const constraints: Constraint[] = [];
  for (const base of [[], ...sorted.map(({ types }) => types)]) {
    for (const [type, first] of firstWith) {
      const given = lattice.close([...base, type]);
      if (!given || listed.has(given.join(' '))) continue;
      const smallest = sorted.find(({ types }) => isSubset(given, types));
      const implied = smallest?.types.filter((each) => !given.includes(each));
      const constraint: Constraint = {
        antecedent: asLiterals(lattice.mostSpecific(given)),
        consequent: implied ? asLiterals(implied) : [{ kind: 'failure' }],
        source: (smallest ?? first).source,
      };
      constraints.push(constraint);
      lattice.add(constraint);
    }
  }
  return constraints;
}

/** A constraint for each demand, from each least set that makes it. */
export function demandsIn(sets: readonly ListedSet[], betweenTypes: readonly Constraint[]): Constraint[] {
  const lattice = new TypeLattice(betweenTypes);
  const makers = new Map<string, string[][]>();
  const constraints: Constraint[] = [];
  for (const { types, demands, source } of bySize(sets)) {
    for (const demand of demands) {
      const key = showLiteral(demand);
      const known = makers.get(key) ?? [];
      if (known.some((maker) => isSubset(maker, types))) continue;
      makers.set(key, [...known, types]);
      constraints.push({ antecedent: asLiterals(lattice.mostSpecific(types)), consequent: [demand], source });
    }
  }
  return constraints;
}
