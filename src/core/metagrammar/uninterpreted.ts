import { type Diagnostic, didYouMean, warningAt } from '../text';
import type { Metagrammar } from './metagrammar';
import { leavesOfStatement, type Statement } from './syntax';

// Warnings about what is read but has no effect. Each cause is named once, where it first occurs.

const LEMMA_FIELDS = ['entry', 'cat', 'fam', 'sem'];

/** The properties that mean nothing to the solver without their principle. */
const PROPERTIES_WITH_PRINCIPLES = {
  color: { plural: 'colours', names: ['color', 'colors'], effect: 'they do not say which nodes merge' },
  rank: { plural: 'ranks', names: ['rank'], effect: 'they do not order sisters' },
};

const statementsOf = (metagrammar: Metagrammar) =>
  metagrammar.all('classes').flatMap(({ body }) => leavesOfStatement(body));

/** Without its principle, a description has many more models, and most of them are no proper trees. */
export function checkPrincipleInUse(
  metagrammar: Metagrammar,
  property: keyof typeof PROPERTIES_WITH_PRINCIPLES,
): Diagnostic | undefined {
  const { plural, names, effect } = PROPERTIES_WITH_PRINCIPLES[property];
  if (metagrammar.all('principles').some(({ name }) => names.includes(name))) return undefined;
  const properties = statementsOf(metagrammar).flatMap((statement) =>
    statement.kind === 'node' && statement.properties?.kind === 'structure' ? statement.properties.features : [],
  );
  const first = properties.find(({ feature }) => feature.name === property)?.feature;
  if (!first) return undefined;
  const declaration = metagrammar.all('properties').find(({ name }) => name === property);
  const { at } = declaration ?? first;
  const use = `use ${property} with () dims (syn)`;
  const message = `nodes have ${plural}, but "use ${property}" is missing, so ${effect}; add the line "${use}"`;
  const fix = { title: `Add "${use}"`, line: declaration ? at.line : 1, column: 1, length: 0, text: `${use}\n` };
  return { ...warningAt(at, message), fix };
}

export function checkUninterpreted(metagrammar: Metagrammar): Diagnostic[] {
  const found = new Map<string, Diagnostic>();
  for (const statement of statementsOf(metagrammar)) {
    const message = whyUninterpreted(statement);
    if (message && 'at' in statement && !found.has(message)) found.set(message, warningAt(statement.at, message));
  }
  const [relation] = metagrammar.all('frameRelations');
  const message =
    'the argument types in frame-relations restrict nothing, as in XMG-2; give the arguments their types in <frame>';
  return [...found.values(), ...(relation ? [warningAt(relation.at, message)] : [])];
}

function whyUninterpreted(statement: Statement): string | undefined {
  if (statement.kind === 'frame-dominance') return 'dominance between frames (>*) is not interpreted, and is left out';
  if (statement.kind !== 'lexical') return undefined;
  const { dimension, role, name } = statement;
  if (dimension === 'morpho')
    return role === 'field' ? undefined : `a line "${role}" belongs in <lemma>, and is left out of <morpho>`;
  if (role !== 'field' || LEMMA_FIELDS.includes(name)) return undefined;
  return `the field ${name} of a <lemma> has no effect${didYouMean(name, LEMMA_FIELDS)}`;
}
