import type { Decision } from '../../../core/formalisms';
import type { Relabelling } from '../../../core/review';
import type { Review, SentenceRecord } from '../../../core/review/schema';
import type { PackedTree, Span } from '../../../core/tree';
import { latest, takeStep } from './history';

/** A longer pause is a break, and only this much of it counts as work. */
const LONGEST_PAUSE_MS = 120_000;

let lastActive = Date.now();

/** Time that was spent elsewhere is no part of a review. */
export function startClock(): void {
  lastActive = Date.now();
}

/** Changes a sentence's review, and books the time since the last change to it. */
function changeReview(given: SentenceRecord, change: (review: Review) => Partial<Review>, how?: 'typed'): void {
  const sentence = latest(given);
  const { review } = sentence;
  const fields = change(review);
  if (!sentence.shown || Object.entries(fields).every(([key, value]) => review[key] === value)) return;
  const ms = (review.ms ?? 0) + Math.min(LONGEST_PAUSE_MS, Date.now() - lastActive);
  startClock();
  const after = [{ ...sentence, review: { ...review, ...fields, ms } }];
  takeStep(sentence.document, { before: [sentence], after, typedAt: how && Date.now() });
}

export const accept = (sentence: SentenceRecord) =>
  changeReview(sentence, ({ correction }) => ({ status: correction === undefined ? 'accepted' : 'corrected' }));

export const reject = (sentence: SentenceRecord) => changeReview(sentence, () => ({ status: 'rejected' }));

export const revert = (sentence: SentenceRecord) =>
  changeReview(sentence, () => ({
    status: 'unreviewed',
    correction: undefined,
    labelled: undefined,
    labels: undefined,
  }));

export const toggleFlag = (sentence: SentenceRecord) =>
  changeReview(sentence, ({ flagged }) => ({ flagged: !flagged || undefined }));

export const comment = (sentence: SentenceRecord, text: string) =>
  changeReview(sentence, () => ({ comment: text || undefined }));

export const correct = (sentence: SentenceRecord, text: string, how?: 'typed') =>
  changeReview(
    sentence,
    ({ errors, labels }) =>
      text === latest(sentence).shown?.text && !labels
        ? { status: errors?.length ? 'rejected' : 'unreviewed', correction: undefined, labelled: undefined }
        : { status: 'corrected', correction: text },
    how,
  );

/** Sets an error of this type on a line, or takes it off. A parse with an error is wrong, until it is corrected. */
export const toggleError = (sentence: SentenceRecord, type: string, { start, end }: Span) =>
  changeReview(sentence, ({ errors = [], status }) => {
    const others = errors.filter((error) => error.type !== type || error.position < start || error.position >= end);
    if (others.length < errors.length) return { errors: others };
    return { errors: [...errors, { type, position: start }], status: status === 'corrected' ? status : 'rejected' };
  });

export const setLabel = (sentence: SentenceRecord, change: Relabelling) =>
  changeReview(sentence, ({ labels = [], correction }) => ({
    labels: [...labels, change],
    status: 'corrected',
    correction: correction ?? sentence.shown?.text,
  }));

export const setDecisions = (sentence: SentenceRecord, decisions: Decision[]) =>
  changeReview(sentence, () => ({ decisions }));

/** Takes one of the grammar's parses, or an annotator's version, as the right one. */
export function choose(sentence: SentenceRecord, { text, tree }: { text: string; tree?: PackedTree }): void {
  const isShown = text === sentence.shown?.text && (tree === undefined || tree === sentence.parse?.tree);
  changeReview(sentence, () => ({
    status: isShown ? 'accepted' : 'corrected',
    correction: isShown ? undefined : text,
    labelled: tree === undefined || isShown ? undefined : { tree, source: 'chosen', of: text },
  }));
}
