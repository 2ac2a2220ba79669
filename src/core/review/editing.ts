import type { Directives } from '../texttree';
import { type PackedTree, type Span, unpackTree } from '../tree';
import { NO_CORRECTION, readTyped, reviewOfTree } from './correcting';
import type { Review, SentenceDraft } from './schema';
import { textOf } from './status';

// The actions that a person takes on a sentence. Most return the fields of its review that change.

/** Every edit sets these fields, since an edited sentence is unreviewed until it is accepted. */
export const IN_PROGRESS = { status: 'unreviewed', isEdited: true } as const;

export const markInProgress = <T extends SentenceDraft>(sentence: T): T => ({
  ...sentence,
  review: { ...sentence.review, ...IN_PROGRESS },
});

export const acceptReview = ({ review, versions }: SentenceDraft): Partial<Review> => ({
  status: review.correction === undefined ? 'accepted' : 'corrected',
  ...(versions && { settled: 'all' }),
});

/** Discards the correction. A bare TextTree that had labels will be labelled again. */
function discardCorrection({ parse, review }: SentenceDraft): Partial<Review> {
  const needsLabels = parse?.tree === undefined && (review.tree !== undefined || review.awaitsGrammar);
  return { ...NO_CORRECTION, isEdited: undefined, hasNoErrors: undefined, awaitsGrammar: needsLabels || undefined };
}

export const revertReview = (sentence: SentenceDraft): Partial<Review> => ({
  ...discardCorrection(sentence),
  status: 'unreviewed',
  settled: undefined,
});

/** Stores a typed text at once. Reshaping the tree may take a while, and is left to `correctionFor`. */
export function storeTypedText(sentence: SentenceDraft, text: string): Partial<Review> {
  const { shown, review } = sentence;
  if (text === textOf(sentence)) return {};
  if (text === shown?.text && review.base === undefined)
    return { ...discardCorrection(sentence), status: review.errors?.length ? 'rejected' : 'unreviewed' };
  return { ...deferCorrection(sentence, text), ...IN_PROGRESS };
}

export function deferCorrection(sentence: SentenceDraft, text: string): Partial<Review> {
  const { fault } = readTyped(sentence, text);
  return { correction: text, fault, awaitsTree: fault ? undefined : true, awaitsGrammar: undefined };
}

/**
 * Sets an error of this type on a line, or takes it off. A parse with an error counts as rejected until it is
 * corrected.
 */
export function toggleLineError({ review }: SentenceDraft, type: string, { start, end }: Span): Partial<Review> {
  const { errors = [], status } = review;
  const others = errors.filter((error) => error.type !== type || error.position < start || error.position >= end);
  if (others.length < errors.length) return { errors: others };
  return {
    errors: [...errors, { type, position: start }],
    status: review.correction === undefined ? 'rejected' : status,
  };
}

/** One of the grammar's parses, or an annotator's version. */
export interface Candidate {
  text: string;
  tree?: PackedTree;
}

export function chooseCandidate(
  sentence: SentenceDraft,
  { text, tree }: Candidate,
  directives: Directives,
): Partial<Review> {
  const { shown, parse } = sentence;
  if (text === shown?.text && (tree === undefined || tree === parse?.tree))
    return { ...discardCorrection(sentence), status: 'accepted' };
  if (tree === undefined) return { ...deferCorrection(sentence, text), status: 'corrected' };
  const fields = reviewOfTree(unpackTree(tree), directives);
  // An annotator's text may say more than the tree that came with it.
  return { ...fields, ...(fields.correction !== text && deferCorrection(sentence, text)), status: 'corrected' };
}
