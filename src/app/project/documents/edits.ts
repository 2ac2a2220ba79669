import type { Decision } from '../../../core/formalisms';
import { withTokens, withTypedWords } from '../../../core/review/changed-words';
import { reviewOfTree } from '../../../core/review/correcting';
import { reviewOfDependencies } from '../../../core/review/dependencies';
import {
  acceptReview,
  type Candidate,
  chooseCandidate,
  IN_PROGRESS,
  revertReview,
  storeTypedText,
} from '../../../core/review/editing';
import {
  ERRORS_UNSET,
  type NotedError,
  setErrorOnLine,
  storeErrors,
  takesProposals,
} from '../../../core/review/error-types';
import type { Review, SentenceRecord } from '../../../core/review/schema';
import { textOf } from '../../../core/review/status';
import { firstMismatch } from '../../../core/texttree';
import { type Span, type Tree, wordsOf } from '../../../core/tree';
import type { DependencySentence } from '../../../core/treebank';
import { notify } from '../../ui';
import { applyEditOf } from './applying';
import { applyUndoableStep, latestVersionOf } from './history';
import { documentDirectives } from './sources';

/** A longer pause is a break, and only this much of it counts as work. */
const MAX_PAUSE_MS = 120_000;

let lastActive = Date.now();

/** Time that was spent elsewhere is no part of a review. */
export function startClock(): void {
  lastActive = Date.now();
}

/** Replaces a sentence, and books the time since the last change to it. */
export function replace(sentence: SentenceRecord, changed: SentenceRecord, how?: 'typed'): void {
  const ms = (sentence.review.ms ?? 0) + Math.min(MAX_PAUSE_MS, Date.now() - lastActive);
  startClock();
  const after = [{ ...changed, review: { ...changed.review, ms } }];
  applyUndoableStep(sentence.document, { before: [sentence], after, typedAt: how && Date.now() });
  if (changed.review.awaitsTree) applyEditOf(after[0]);
}

function updateReview(sentence: SentenceRecord, fields: Partial<Review>, how?: 'typed'): void {
  const { review } = sentence;
  if (Object.entries(fields).every(([key, value]) => review[key] === value)) return;
  replace(sentence, { ...sentence, review: { ...review, ...fields } }, how);
}

/** For a change that needs the sentence's TextTree. Without one, it says why nothing is done, and gives false. */
function changeReview(
  given: SentenceRecord,
  change: (sentence: SentenceRecord) => Partial<Review>,
  how?: 'typed',
): boolean {
  const sentence = latestVersionOf(given);
  if (!sentence.shown) {
    notify('This sentence has not been parsed yet, so there is nothing to judge or correct.');
    return false;
  }
  updateReview(sentence, change(sentence), how);
  return true;
}

export const accept = (sentence: SentenceRecord) => changeReview(sentence, acceptReview);

export const reject = (sentence: SentenceRecord) => changeReview(sentence, () => ({ status: 'rejected' }));

export const revert = (sentence: SentenceRecord) => changeReview(sentence, revertReview);

export function toggleFlag(given: SentenceRecord): void {
  const sentence = latestVersionOf(given);
  updateReview(sentence, { flagged: !sentence.review.flagged || undefined });
}

export const comment = (sentence: SentenceRecord, text: string) =>
  updateReview(latestVersionOf(sentence), { comment: text || undefined });

export const correct = (sentence: SentenceRecord, text: string, how?: 'typed') =>
  changeReview(sentence, (now) => storeTypedText(now, text), how);

/** `shown` are its errors, proposed or not, as the person sees them. */
export const toggleError = (sentence: SentenceRecord, shown: readonly NotedError[], type: string, line: Span) =>
  changeReview(sentence, (now) => setErrorOnLine(now, takesProposals(now) ? shown : [], type, line));

/** Sets a sentence's errors. If `errors` is undefined, its correction proposes them again. */
export const setErrors = (sentence: SentenceRecord, errors: readonly NotedError[] | undefined) =>
  changeReview(sentence, () => (errors ? storeErrors(errors) : ERRORS_UNSET));

/** Makes the proposed errors of a document a person's own, in one step. */
export function keepProposedErrors(
  sentences: readonly SentenceRecord[],
  errorsOf: (sentence: SentenceRecord) => readonly NotedError[],
): void {
  const before = sentences
    .map(latestVersionOf)
    .filter((sentence) => errorsOf(sentence).some(({ isProposed }) => isProposed));
  const after = before.map((each) => ({ ...each, review: { ...each.review, ...storeErrors(errorsOf(each)) } }));
  if (before.length > 0) applyUndoableStep(before[0].document, { before, after });
}

/** Where the tree has other words, the sentence takes them. */
export function setTree(given: SentenceRecord, tree: Tree, how?: 'typed'): void {
  const sentence = latestVersionOf(given);
  const directives = documentDirectives(sentence.document);
  const words = wordsOf(tree);
  const reworded = firstMismatch(sentence.shown?.tokens ?? [], words)
    ? withTokens(sentence, words, directives)
    : sentence;
  const review: Review = { ...reworded.review, ...reviewOfTree(tree, directives), ...IN_PROGRESS };
  replace(sentence, { ...reworded, review }, how);
}

/** For a change of arcs or columns. Its heads must lead to the root, and its words must be the sentence's. */
export const setDependencies = (sentence: SentenceRecord, changed: DependencySentence, how?: 'typed') =>
  changeReview(
    sentence,
    (now) => ({ ...reviewOfDependencies(changed, documentDirectives(now.document), now), ...IN_PROGRESS }),
    how,
  );

/** Keeps brackets that are no tree of the sentence's words, or drops them. */
export const setBrackets = (sentence: SentenceRecord, brackets: string | undefined) =>
  changeReview(sentence, () => (brackets === undefined ? { brackets } : { brackets, ...IN_PROGRESS }), 'typed');

export const setDecisions = (sentence: SentenceRecord, decisions: Decision[]) =>
  changeReview(sentence, () => ({ decisions }));

/** Takes one of the grammar's parses as the right one. */
export const choose = (sentence: SentenceRecord, candidate: Candidate) =>
  changeReview(sentence, (now) => chooseCandidate(now, candidate, documentDirectives(sentence.document)));

/** Gives the reason if it cannot be done. */
export function keepChangedWords(given: SentenceRecord): string | undefined {
  const sentence = latestVersionOf(given);
  const { fault } = sentence.review;
  if (fault === 'unreadable') return 'Mend the brackets of the TextTree first.';
  if (fault !== 'words') return 'The words of this sentence have not been changed.';
  if (!textOf(sentence).trim()) return 'No words are left. To delete the sentence, edit the document as one file.';
  replace(sentence, withTypedWords(sentence, textOf(sentence), documentDirectives(sentence.document)));
}
