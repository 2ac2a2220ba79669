import type { Constraint, Literal, TypeHierarchy } from '../semantics/frames';
import type { Metagrammar } from './metagrammar';
import { expressionsIn, type FrameLiteral, type Name } from './syntax';

const namesOf = (written: Name[]) => written.map(({ name }) => name);

/** `+` always holds, and so is left out of its conjunction. */
function literalsOf(written: FrameLiteral[]): Literal[] {
  return written.flatMap((literal): Literal[] => {
    if (literal.kind === 'truth') return [];
    if (literal.kind === 'failure') return [{ kind: 'failure' }];
    const path = namesOf(literal.path);
    if (literal.kind === 'exists') return [{ kind: 'exists', path }];
    if (literal.kind === 'identity') return [{ kind: 'identity', path, other: namesOf(literal.other) }];
    return [{ kind: 'type', path, type: literal.type.name }];
  });
}

/** The frame declarations of a metagrammar and of the files that it includes, if there are any. */
export function typeHierarchyOf(metagrammar: Metagrammar): TypeHierarchy | undefined {
  const types = new Map<string, TypeHierarchy['types'][number]>();
  for (const { name, at } of metagrammar.all('frameTypes')) if (!types.has(name)) types.set(name, { name, source: at });
  const constraints = metagrammar.all('frameConstraints').map(
    ({ antecedent, consequent, isEquivalence, at }): Constraint => ({
      antecedent: literalsOf(antecedent),
      consequent: literalsOf(consequent),
      ...(isEquivalence && { isEquivalence }),
      source: at,
    }),
  );
  const relations = metagrammar
    .all('frameRelations')
    .map(({ name, argumentTypes, at }) => ({ name, argumentTypes: namesOf(argumentTypes), source: at }));
  if (types.size + constraints.length + relations.length === 0) return undefined;
  return { types: [...types.values()], constraints, relations };
}

const declaredLiterals = (metagrammar: Metagrammar) =>
  metagrammar.all('frameConstraints').flatMap(({ antecedent, consequent }) => [...antecedent, ...consequent]);

/** Each place at which a frame type is used. */
export function frameTypeUses(metagrammar: Metagrammar): Name[] {
  const inClasses = metagrammar.all('classes').flatMap((each) => {
    const scope = metagrammar.scopeOf(each);
    const types = expressionsIn(each).flatMap((part) => (part.kind === 'frame' ? part.types : []));
    return types.filter(({ name, sigil }) => !sigil && !scope.has(name));
  });
  return [
    ...declaredLiterals(metagrammar).flatMap((literal) => (literal.kind === 'type' ? [literal.type] : [])),
    ...metagrammar.all('frameRelations').flatMap(({ argumentTypes }) => argumentTypes),
    ...inClasses,
  ];
}

/** Each place at which an attribute of frames is used. */
export function attributeUses(metagrammar: Metagrammar): Name[] {
  const inConstraints = declaredLiterals(metagrammar).flatMap((literal) => [
    ...('path' in literal ? literal.path : []),
    ...('other' in literal ? literal.other : []),
  ]);
  const frames = metagrammar
    .all('classes')
    .flatMap(expressionsIn)
    .filter((part) => part.kind === 'frame');
  return [...inConstraints, ...frames.flatMap(({ attributes }) => attributes.map(({ attribute }) => attribute))];
}
