import { type DependencySentence, UNIVERSAL_RELATIONS, UPOS_TAGS, universalRelation } from '../../treebank';

// What Universal Dependencies, version 2, lays down for every language.

/**
 * Relations that mark Stanford Dependencies or UD version 1, which share most of their other relations with version 2.
 */
const EARLIER_RELATIONS = new Set('dobj pobj prep nn nsubjpass auxpass mwe name neg'.split(' '));

const MIN_UNIVERSAL_SHARE = 0.8;
const MAX_EARLIER_SHARE = 0.01;

/** Whether a sample of a document has UD's relations. A few slips do not count against that. */
export function hasUniversalRelations(sample: readonly DependencySentence[]): boolean {
  const labels = sample.flatMap(({ analysis }) => analysis.arcs.map(({ label }) => universalRelation(label)));
  const shareOf = (relations: ReadonlySet<string>) =>
    labels.filter((label) => relations.has(label)).length / labels.length;
  return shareOf(UNIVERSAL_RELATIONS) >= MIN_UNIVERSAL_SHARE && shareOf(EARLIER_RELATIONS) <= MAX_EARLIER_SHARE;
}

export function checkTag(tag: string | undefined): string | undefined {
  if (tag === undefined) return 'It has no UPOS tag.';
  return UPOS_TAGS.has(tag) ? undefined : `${tag} is no UPOS tag.`;
}

export function checkRelation(label: string): string | undefined {
  if (!UNIVERSAL_RELATIONS.has(universalRelation(label))) return `${label} is no relation of UD.`;
  return /^[a-z]+(?::[a-z]+)?$/.test(label) ? undefined : `${label} may have one subtype, in small letters.`;
}

/** A path through empty nodes may be collapsed into one label, such as `conj>nsubj`. */
export function checkEnhancedRelation(label: string): string | undefined {
  const isKnown = (step: string) => step === 'ref' || UNIVERSAL_RELATIONS.has(universalRelation(step));
  const isWellFormed = (step: string) => /^[a-z]+(?::[\p{Ll}\p{Lm}\p{Lo}\p{M}_]+)*$/u.test(step);
  const isValid = label.split('>').every((step) => isKnown(step) && isWellFormed(step));
  return isValid ? undefined : `${label} is no enhanced relation of UD.`;
}

const FEATURE = /^[A-Z][A-Za-z0-9]*(?:\[[a-z0-9]+\])?=[A-Z0-9][A-Za-z0-9]*(?:,[A-Z0-9][A-Za-z0-9]*)*$/;

const compareIgnoringCase = (a: string, b: string) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1);

export const nameOfFeature = (feature: string) => feature.split('=')[0];

/** Features, and the values of each, in the order that UD asks for. */
export function sortFeatures(morphology: string): string {
  const withSortedValues = (feature: string) =>
    feature.replace(/(?<==).+/, (values) => [...new Set(values.split(','))].sort(compareIgnoringCase).join(','));
  return morphology.split('|').map(withSortedValues).sort(compareIgnoringCase).join('|');
}

export function checkFeatures(morphology: string | undefined): string | undefined {
  if (morphology === undefined) return undefined;
  const features = morphology.split('|');
  const malformed = features.find((feature) => !FEATURE.test(feature));
  if (malformed !== undefined) return `“${malformed}” is no feature. Write Name=Value, as in Number=Plur.`;
  const repeated = features.map(nameOfFeature).find((name, at, names) => names.indexOf(name) < at);
  if (repeated) return `${repeated} is given twice. Put a comma between two values.`;
  return sortFeatures(morphology) === morphology ? undefined : 'The features are not in alphabetical order.';
}
