import { UNIVERSAL_RELATIONS, UPOS_TAGS } from '../../treebank';
import { type Completion, listCompletions, startsWithIgnoringCase } from '../tree-editing/completion';
import type { ArcEditContext } from './edits';
import { type Column, cellOf, type Row } from './rows';
import { nameOfFeature } from './universal';

/** The relations to offer: the document's own, the likeliest first, and then the rest of UD's. */
function relationsFor({ sentence, inventory, isUniversal }: ArcEditContext, word: number, head?: number): string[] {
  const universal = [...UNIVERSAL_RELATIONS].filter(
    (label) => isUniversal && (label === 'root') === (head === undefined),
  );
  return [...new Set([...inventory.relationsFor(sentence, word, head), ...universal])];
}

/** Completes what follows the last `|`. A feature takes the place of an earlier one with its name. */
function featureCompletions({ inventory }: ArcEditContext, { token }: Row, typed: string): Completion[] {
  const earlier = typed.split('|');
  const last = earlier.pop() ?? '';
  const matches = (feature: string) =>
    !earlier.includes(feature) &&
    (startsWithIgnoringCase(feature, last) || startsWithIgnoringCase(feature.split('=')[1] ?? '', last));
  const known = { has: (feature: string) => inventory.has('feature', feature) };
  const features = listCompletions(last, inventory.valuesFor('feature', token), matches, known).map(
    ({ text, isNew }) => {
      const kept = earlier.filter((feature) => nameOfFeature(feature) !== nameOfFeature(text));
      return { text: [...kept, text].join('|'), shown: earlier.length > 0 ? `…|${text}` : text, isNew };
    },
  );
  const bundles = inventory
    .valuesFor('morphology', token)
    .filter((text) => startsWithIgnoringCase(text, typed) && features.every((feature) => feature.text !== text));
  // A text that ends in `|` must not gain a feature by Enter alone.
  const asTyped = last === '' ? [{ text: typed, isNew: false }] : [];
  return [...asTyped, ...features, ...bundles.slice(0, 2).map((text) => ({ text, isNew: false }))];
}

function edgeCompletions(context: ArcEditContext, { position }: Row, typed: string): Completion[] {
  const [, start, head, label] = /^((?:.*\|)?([\d.]+):)([^|]*)$/.exec(typed) ?? [];
  if (start === undefined) return [];
  const word = position === undefined || !context.sentence.tokens[Number(head) - 1] ? undefined : position;
  const relations = word === undefined ? [...UNIVERSAL_RELATIONS] : relationsFor(context, word, Number(head) - 1);
  return listCompletions(label, relations, (each) => startsWithIgnoringCase(each, label), { has: () => true }).map(
    ({ text }) => ({
      text: start + text,
      shown: `${head}:${text}`,
      isNew: false,
    }),
  );
}

/** The values to offer for a cell. If nothing is typed, or the cell's own text, the first completion is that text. */
export function cellCompletions(context: ArcEditContext, row: Row, column: Column, given: string): Completion[] {
  const { sentence, inventory, isUniversal } = context;
  const typed = given.trim();
  if (column === 'head' || typed === '_' || (typed === '' && column !== 'relation')) return [];
  if (column === 'enhanced') return edgeCompletions(context, row, typed);
  if (column === 'morphology') return featureCompletions(context, row, typed);
  const known = { has: (text: string) => inventory.has(column, text) };
  const current = cellOf(sentence, row, column);
  if (column === 'relation') {
    if (row.position === undefined) return [];
    const relations = relationsFor(context, row.position, sentence.analysis.arcs[row.position].head);
    // If the text is still the current relation, all the others are offered.
    if (typed === current) return listCompletions(typed, [current, ...relations], () => true, known);
    return listCompletions(typed, relations, (label) => startsWithIgnoringCase(label, typed), known);
  }
  const values = inventory.valuesFor(column, row.token);
  if (column === 'lemma') {
    // Lemmas are an open class, so what is typed comes first, in its own case.
    const others = values.filter((lemma) => lemma !== typed && startsWithIgnoringCase(lemma, typed));
    return listCompletions(typed, [typed, ...others], () => true, known);
  }
  const tags = [...new Set([...values, ...(isUniversal && column === 'upos' ? UPOS_TAGS : [])])];
  return listCompletions(typed, tags, (tag) => startsWithIgnoringCase(tag, typed), known);
}
