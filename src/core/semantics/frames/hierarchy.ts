import type { Constraint, TypeHierarchy } from './model';
import { showConstraint } from './text';

export const typesNamedIn = ({ antecedent, consequent }: Constraint): string[] =>
  [...antecedent, ...consequent].flatMap((literal) => (literal.kind === 'type' ? literal.type : []));

/** The first of each. */
function distinct<T>(items: T[], keyOf: (item: T) => string): T[] {
  const found = new Map<string, T>();
  for (const item of items) if (!found.has(keyOf(item))) found.set(keyOf(item), item);
  return [...found.values()];
}

/** The trees and the frame lexicon mostly include the same declarations. Nothing if there are none at all. */
export function mergeHierarchies(hierarchies: readonly (TypeHierarchy | undefined)[]): TypeHierarchy | undefined {
  const given = hierarchies.filter((each) => each !== undefined);
  if (given.length === 0) return undefined;
  const types = given.flatMap((each) => each.types);
  const constraints = given.flatMap((each) => each.constraints);
  const relations = given.flatMap((each) => each.relations);
  return {
    types: distinct(types, ({ name }) => name),
    constraints: distinct(constraints, showConstraint),
    relations: distinct(relations, ({ name, argumentTypes }) => `${name} ${argumentTypes}`),
  };
}
