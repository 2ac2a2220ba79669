import type { Origin, TypeSystem } from '../../features';
import type { Constraint, Literal } from './model';
import { showConstraint } from './text';

/** One direction of a constraint. */
export interface Implication {
  antecedent: Literal[];
  consequent: Literal[];
  constraint: Constraint;
}

export const implicationsOf = (constraints: readonly Constraint[]): Implication[] =>
  constraints.flatMap((constraint) => {
    const { antecedent, consequent, isEquivalence } = constraint;
    const forward = { antecedent, consequent, constraint };
    return isEquivalence ? [forward, { antecedent: consequent, consequent: antecedent, constraint }] : [forward];
  });

/** Whether the literal speaks of the node's own types, and of none of its attributes. */
export const isOwnType = (literal: Literal): literal is Literal & { kind: 'type' } =>
  literal.kind === 'type' && literal.path.length === 0;

export const ownTypesIn = (literals: readonly Literal[]): string[] =>
  literals.filter(isOwnType).map(({ type }) => type);

export const originOf = (constraint: Constraint): Origin => ({
  description: `the constraint ${showConstraint(constraint)}`,
  source: constraint.source,
});

interface TypeRule {
  given: string[];
  implied: string[];
  fails: boolean;
  constraint: Constraint;
}

/** The constraints between types alone, chained forward. The valid sets are never listed: there may be millions. */
export class TypeLattice implements TypeSystem {
  private readonly rulesByType = new Map<string, TypeRule[]>();

  constructor(constraints: readonly Constraint[] = []) {
    for (const constraint of constraints) this.add(constraint);
  }

  add(added: Constraint): void {
    for (const { antecedent, consequent, constraint } of implicationsOf([added])) {
      if (!antecedent.every(isOwnType)) continue;
      const fails = consequent.some(({ kind }) => kind === 'failure');
      const rule = { given: ownTypesIn(antecedent), implied: ownTypesIn(consequent), fails, constraint };
      for (const type of rule.given) this.rulesByType.set(type, [...(this.rulesByType.get(type) ?? []), rule]);
    }
  }

  close(types: readonly string[]): string[] | undefined {
    const { reached, violated } = this.chain(types);
    return violated ? undefined : [...reached].sort();
  }

  mostSpecific(types: readonly string[]): string[] {
    const kept = new Set(types);
    // Those that imply least go first, so that `activity motion <-> locomotion` leaves `locomotion`.
    const strengths = new Map(types.map((type) => [type, this.chain([type]).reached.size]));
    for (const [type] of [...strengths].sort((a, b) => a[1] - b[1])) {
      kept.delete(type);
      if (!this.chain(kept).reached.has(type)) kept.add(type);
    }
    return [...kept].sort();
  }

  violation(types: readonly string[]): Origin | undefined {
    const { violated } = this.chain(types);
    return violated && originOf(violated);
  }

  private chain(types: Iterable<string>): { reached: Set<string>; violated?: Constraint } {
    const reached = new Set(types);
    for (const type of reached) {
      for (const { given, implied, fails, constraint } of this.rulesByType.get(type) ?? []) {
        if (!given.every((each) => reached.has(each))) continue;
        if (fails) return { reached, violated: constraint };
        for (const each of implied) reached.add(each);
      }
    }
    return { reached };
  }
}
