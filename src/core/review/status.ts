import { type Diagnostic, warningAt } from '../text';
import { type Directives, differingWords, generateTextTree, writeTextTree } from '../texttree';
import { phrasesOf, unpackTree } from '../tree';
import { currentTree, readTyped } from './correcting';
import type { SentenceDraft } from './schema';

export const isReviewed = ({ review }: SentenceDraft) => review.status !== 'unreviewed';

/** Whether it is edited, and not yet accepted. A disputed sentence starts with an annotator's text, which is no edit. */
export const isInProgress = ({ review, versions }: Pick<SentenceDraft, 'review' | 'versions'>): boolean =>
  review.status === 'unreviewed' && (review.isEdited ?? (review.correction !== undefined && !versions));

/** Whether its annotators disagree on something that nobody has decided. */
export const hasOpenDisputes = ({ review, versions }: Pick<SentenceDraft, 'review' | 'versions'>): boolean =>
  versions !== undefined && review.status === 'unreviewed' && review.settled !== 'all';

/** Whether its TextTree is known to be right. */
export const isSettled = ({ review }: SentenceDraft) => review.status === 'accepted' || review.status === 'corrected';

export const textOf = ({ review, shown }: SentenceDraft) => review.correction ?? shown?.text ?? '';

/** Whether it has text that was typed, and that its tree does not hold. */
export const hasUnappliedText = ({ review }: SentenceDraft) =>
  review.fault === 'unreadable' || review.fault === 'words';

/** The text of the tree as it stands, which a text with a fault departs from. */
export function textOfTree({ review, shown }: SentenceDraft, directives: Directives): string | undefined {
  return review.tree === undefined ? shown?.text : writeTextTree(generateTextTree(unpackTree(review.tree), directives));
}

/** Where a text that no tree was found for departs from the nearest tree. */
export function unmatchedPlace(sentence: SentenceDraft, directives: Directives): Diagnostic | undefined {
  const tree = sentence.review.fault === 'unmatched' ? currentTree(sentence) : undefined;
  if (!tree) return undefined;
  const { textTree, places } = readTyped(sentence, textOf(sentence));
  const [position = 0] = differingWords(textTree, generateTextTree(tree, directives));
  const message = `no tree was found that puts "${textTree.tokens[position]}" here, so the nearest one is kept`;
  return places[position] && warningAt(places[position], message);
}

/** Whether the parse, as it stands, goes against an answer about one of its phrases. */
export function contradictsDecisions({ review: { correction, decisions = [] }, parse }: SentenceDraft): boolean {
  if (correction !== undefined || decisions.length === 0 || !parse?.tree) return false;
  const phrases = phrasesOf(unpackTree(parse.tree));
  return decisions.some(
    ({ label, ranges: [start, end, ...more], rule, answer }) =>
      more.length === 0 &&
      rule === undefined &&
      answer !== phrases.some((phrase) => phrase.node.label === label && phrase.start === start && phrase.end === end),
  );
}
