import type { Location } from '../../text';
import { implicationsOf, isOwnType, ownTypesIn, TypeLattice } from './lattice';
import type { Constraint, TypeHierarchy } from './model';
import { showConstraint, showLiteral } from './text';

/** A type, or a conjunction of types of which a constraint speaks. */
export interface OutlinedType {
  /** The conjuncts, joined by ` & `. */
  name: string;
  conjuncts: string[];
  source: Location;
  /** The names of the types directly above this one. */
  supertypes: string[];
  /** What its own constraints ask of its attributes. */
  demands: { text: string; source: Location }[];
}

/** A hierarchy, arranged by type for a reader. */
export class HierarchyOutline {
  /** The constraints whose antecedent is not just a conjunction of types. */
  readonly general: { text: string; source: Location }[] = [];
  private readonly byName = new Map<string, OutlinedType>();
  private readonly lattice: TypeLattice;

  constructor({ types, constraints }: TypeHierarchy) {
    this.lattice = new TypeLattice(constraints);
    for (const { name, source } of types) this.typeOf([name], source);
    for (const constraint of constraints) this.add(constraint);
    for (const type of this.types) type.supertypes = this.nearest(type.supertypes);
  }

  get types(): OutlinedType[] {
    return [...this.byName.values()];
  }

  /** The other types that this one implies. */
  implied({ conjuncts, name }: OutlinedType): string[] {
    return (this.lattice.close(conjuncts) ?? []).filter((other) => other !== name);
  }

  /** The types that nothing can have together with this one. */
  excluded({ conjuncts }: OutlinedType): string[] {
    return this.types
      .filter((other) => !this.lattice.close([...conjuncts, ...other.conjuncts]))
      .map(({ name }) => name);
  }

  private typeOf(conjuncts: string[], source: Location): OutlinedType {
    const name = conjuncts.toSorted().join(' & ');
    const supertypes = conjuncts.length > 1 ? conjuncts.map((each) => this.typeOf([each], source).name) : [];
    const type = this.byName.get(name) ?? { name, conjuncts, source, supertypes, demands: [] };
    this.byName.set(name, type);
    return type;
  }

  private add(constraint: Constraint): void {
    const { source } = constraint;
    const implications = implicationsOf([constraint]);
    const ofTypes = implications.filter(({ antecedent }) => antecedent.length > 0 && antecedent.every(isOwnType));
    if (ofTypes.length < implications.length) this.general.push({ text: showConstraint(constraint), source });
    for (const { antecedent, consequent } of ofTypes) {
      if (consequent.some(({ kind }) => kind === 'failure')) continue;
      const [given, implied] = [antecedent, consequent].map(ownTypesIn);
      const demands = consequent.filter((literal) => !isOwnType(literal)).map(showLiteral);
      // In `a b <-> c`, the conjunction is c itself.
      if (constraint.isEquivalence && given.length > 1 && implied.length === 1 && demands.length === 0) {
        this.typeOf(implied, source).demands.push({ text: `= ${given.join(' & ')}`, source });
        continue;
      }
      const type = this.typeOf(given, source);
      type.supertypes.push(...implied.map((name) => this.typeOf([name], source).name));
      type.demands.push(...demands.map((text) => ({ text, source })));
    }
  }

  /** The most specific of these supertypes. */
  private nearest(supertypes: string[]): string[] {
    const isAbove = (upper: string, lower: string) =>
      this.lattice.close([lower])?.includes(upper) && !this.lattice.close([upper])?.includes(lower);
    return [...new Set(supertypes)].filter((name) => !supertypes.some((other) => isAbove(name, other)));
  }
}
