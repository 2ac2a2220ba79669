import { uniqueBy } from '../../collections';
import type { Constraint, TypeHierarchy } from './model';
import { showConstraint } from './text';

export const typesNamedIn = ({ antecedent, consequent }: Constraint): string[] =>
  [...antecedent, ...consequent].flatMap((literal) => (literal.kind === 'type' ? literal.type : []));

/**
 * Merges hierarchies without repeats, since the trees and the frame lexicon mostly include the same declarations.
 * Returns undefined if there are none.
 */
export function mergeHierarchies(hierarchies: readonly (TypeHierarchy | undefined)[]): TypeHierarchy | undefined {
  const given = hierarchies.filter((each) => each !== undefined);
  if (given.length === 0) return undefined;
  const types = given.flatMap((each) => each.types);
  const constraints = given.flatMap((each) => each.constraints);
  const relations = given.flatMap((each) => each.relations);
  return {
    types: uniqueBy(types, ({ name }) => name),
    constraints: uniqueBy(constraints, showConstraint),
    relations: uniqueBy(relations, ({ name, argumentTypes }) => `${name} ${argumentTypes}`),
  };
}
