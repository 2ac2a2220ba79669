import { TypeLattice } from '../semantics/frames';
import { type Diagnostic, didYouMean, errorAt, nearSpellings, replacementFix, warningAt } from '../text';
import { attributeUses, frameTypeUses, typeHierarchyOf } from './hierarchy';
import type { Metagrammar } from './metagrammar';
import { expressionsIn, leavesOfStatement } from './syntax';
import { showOrigin } from './values';

/** Reports the frame types, attributes and relations that do not match their declarations. */
export function checkFrameNames(metagrammar: Metagrammar): Diagnostic[] {
  return [...checkTypes(metagrammar), ...checkAttributes(metagrammar), ...checkRelations(metagrammar)];
}

/** Types that nothing can have, and frames whose own types exclude one another. XMG-2 drops such a frame in silence. */
export function checkImpossibleTypes(metagrammar: Metagrammar): Diagnostic[] {
  const { types = [], constraints } = typeHierarchyOf(metagrammar) ?? {};
  const lattice = new TypeLattice(constraints);
  const typeWarnings = types.flatMap(({ name, source }) => {
    const constraint = lattice.violation([name]);
    const message = constraint && `nothing can have the type ${name}: what it implies breaks ${showOrigin(constraint)}`;
    return message ? [warningAt(source, message)] : [];
  });
  const expressions = types.length > 0 ? metagrammar.all('classes').flatMap(expressionsIn) : [];
  const frameWarnings = expressions.flatMap((frame) => {
    if (frame.kind !== 'frame' || frame.types.length < 2) return [];
    const names = frame.types.flatMap(({ name, sigil }) => (sigil ? [] : [name]));
    const constraint = lattice.violation(names);
    const message = constraint && `no frame can be ${names.join(' & ')}: that breaks ${showOrigin(constraint)}`;
    return message ? [warningAt(frame.types[0].at, message)] : [];
  });
  return [...typeWarnings, ...frameWarnings];
}

function checkTypes(metagrammar: Metagrammar): Diagnostic[] {
  const declared = metagrammar.all('frameTypes');
  const names = new Set(declared.map(({ name }) => name));
  const last = declared.at(-1)?.at;
  const advice = last
    ? `; if it is new, add it to frame-types (${last.file}:${last.line})`
    : '; declare the types in a line "frame-types = {…}"';
  return frameTypeUses(metagrammar)
    .filter(({ name }) => !names.has(name))
    .map(({ name, at }) => {
      const [nearest] = nearSpellings(name, names, 1);
      const error = errorAt(at, `there is no frame type ${name}${didYouMean(name, names) || advice}`);
      return nearest ? { ...error, fix: replacementFix(at, nearest) } : error;
    });
}

/** Attributes need no declaration, but once some are declared, an undeclared one is likely to be a slip. */
function checkAttributes(metagrammar: Metagrammar): Diagnostic[] {
  const names = new Set(metagrammar.all('frameAttributes').map(({ name }) => name));
  if (names.size === 0) return [];
  return attributeUses(metagrammar)
    .filter(({ name }) => !names.has(name))
    .map(({ name, at }) => warningAt(at, `${name} is not among the frame-attributes${didYouMean(name, names)}`));
}

function checkRelations(metagrammar: Metagrammar): Diagnostic[] {
  const declared = metagrammar.all('frameRelations');
  if (declared.length === 0) return [];
  const statements = metagrammar.all('classes').flatMap(({ body }) => leavesOfStatement(body));
  return statements.flatMap((statement) => {
    if (statement.kind !== 'frame-relation') return [];
    const { name, values, at } = statement;
    const arities = declared.filter((each) => each.name === name).map(({ argumentTypes }) => argumentTypes.length);
    if (arities.includes(values.length)) return [];
    if (arities.length > 0)
      return [warningAt(at, `the arity of ${name} is declared as ${arities[0]}, not ${values.length}`)];
    const names = declared.map((each) => each.name);
    return [warningAt(at, `${name} is not among the frame-relations${didYouMean(name, names)}`)];
  });
}
