import { extraEdgesOf, rowsOf } from '../../../core/review/arcs';
import type { DependencySentence } from '../../../core/treebank';
import { readsRightToLeft } from '../boxes';
import type { ArcFigure, DrawnArc } from './layout';

/** The arcs of a sentence between nodes that are drawn in this order, each named by its CoNLL-U id. */
export function arcsBetween(ids: string[], sentence: DependencySentence): { basic: DrawnArc[]; enhanced: DrawnArc[] } {
  const places = new Map(ids.map((id, at) => [id, at]));
  const placeOf = (position: number) => places.get(String(position + 1)) ?? 0;
  const basic = sentence.analysis.arcs.map(
    ({ head, dependent, label, provenance }): DrawnArc => ({
      head: head === undefined ? undefined : placeOf(head),
      dependent: placeOf(dependent),
      label,
      look: provenance === 'guessed' ? 'guessed' : undefined,
    }),
  );
  const enhanced = extraEdgesOf(sentence).flatMap(({ head, dependent, label }): DrawnArc[] => {
    const from = places.get(head);
    const to = places.get(dependent);
    const hasEnds = to !== undefined && (from !== undefined || head === '0');
    return hasEnds ? [{ head: from, dependent: to, label, look: 'enhanced' }] : [];
  });
  return { basic, enhanced };
}

/** Basic arcs above the words, and below them the enhanced edges that add something. */
export function figureOf(sentence: DependencySentence): ArcFigure {
  const nodes = rowsOf(sentence).filter(({ kind }) => kind !== 'multiword');
  const ids = nodes.map(({ id }) => id);
  const { basic, enhanced } = arcsBetween(ids, sentence);
  return {
    words: nodes.map(({ token, position }) => ({ text: token.form, note: token.upos ?? token.xpos, position })),
    above: basic,
    below: enhanced,
    groups: sentence.analysis.multiwordTokens?.map(({ start, end, token }) => ({
      start: ids.indexOf(String(start + 1)),
      end: ids.indexOf(String(end)) + 1,
      text: token.form,
    })),
    isRightToLeft: readsRightToLeft(sentence.tokens.map(({ form }) => form)),
  };
}

/** Puts the arcs into words, for screen readers. */
export const describeArcs = ({ words, above }: ArcFigure): string =>
  above
    .map(({ head, dependent, label }) => {
      const relation = head === undefined ? label : `${label} of ${words[head].text}`;
      return `${words[dependent].text}: ${relation}`;
    })
    .join('; ');
