import { type Classify, classifierOf, errorsOf, scoreSentence } from '../scoring';
import { arcErrorsOf } from '../scoring/dependencies';
import { directivesFor } from '../texttree';
import { type Span, unpackTree } from '../tree';
import { currentDependencies, originalDependencies } from './dependencies';
import { toggleLineError } from './editing';
import type { Review, SentenceDraft } from './schema';
import { type Basis, settingsFor } from './scores';

// A correction proposes its own error types. They are worked out, and only what a person has set is stored.

export interface NotedError {
  type: string;
  position: number;
  isProposed?: boolean;
}

/** Stored reviews use the default error types, in which this cause has another name. */
const TYPE_OF_CAUSE = new Map([['modifier-attachment', 'modifier']]);

export const typeOfCause = (cause: string) => TYPE_OF_CAUSE.get(cause) ?? cause;

/** Whether errors are proposed for a sentence: its tree was corrected, and no person has said what was wrong. */
export const takesProposals = ({ parse, review }: SentenceDraft): boolean =>
  parse?.status === 'parsed' && review.tree !== undefined && !review.errors?.length && !review.hasNoErrors;

function proposalsFor(sentence: SentenceDraft, { conventions }: Basis, classify: Classify): NotedError[] {
  const { parse, review } = sentence;
  if (!takesProposals(sentence) || !parse?.tree || !review.tree || review.fault) return [];
  const arcs = originalDependencies(sentence);
  const correctedArcs = currentDependencies(sentence);
  if (arcs && correctedArcs)
    return arcErrorsOf(correctedArcs, arcs).map(({ cause, positions }) => ({ type: cause, position: positions[0] }));

  const gold = unpackTree(review.tree);
  const test = unpackTree(parse.tree);
  const settings = settingsFor(sentence, conventions);
  const score = scoreSentence(gold, test, settings);
  if (score.mismatch) return [{ type: 'tokenisation', position: score.mismatch.position }];
  return [
    ...errorsOf({ gold, test, score }, settings, classify).flatMap(({ cause, positions }) =>
      positions.length > 0 ? { type: typeOfCause(cause), position: positions[0] } : [],
    ),
    ...score.words.flatMap(({ hasRightTag, position }) => (hasRightTag ? [] : { type: 'word-class', position })),
  ];
}

export const withoutRepeats = (errors: readonly NotedError[]) => [
  ...new Map(errors.map((error) => [`${error.position} ${error.type}`, error])).values(),
];

/** For each sentence, the causes of what its correction changed, in the order of their words. */
export function proposeErrors(sentences: readonly SentenceDraft[], basis: Basis): NotedError[][] {
  const classify = classifierOf(directivesFor(basis.directives));
  return sentences.map((sentence) =>
    withoutRepeats(proposalsFor(sentence, basis, classify))
      .map((error) => ({ ...error, isProposed: true }))
      .sort((a, b) => a.position - b.position),
  );
}

/** Stores errors as the person's own. An empty list records that there are none, so that nothing is proposed again. */
export const storeErrors = (errors: readonly NotedError[]): Partial<Review> => ({
  errors: withoutRepeats(errors).map(({ type, position }) => ({ type, position })),
  hasNoErrors: errors.length === 0 || undefined,
});

export const ERRORS_UNSET: Partial<Review> = { errors: undefined, hasNoErrors: undefined };

/** A type that is set on a line takes the place of what is proposed there. The other proposals are kept. */
export function setErrorOnLine(sentence: SentenceDraft, shown: readonly NotedError[], type: string, line: Span) {
  if (!shown.some(({ isProposed }) => isProposed)) {
    const fields = toggleLineError(sentence, type, line);
    const isCleared = fields.errors?.length === 0 && sentence.review.tree !== undefined;
    return { ...fields, hasNoErrors: isCleared || undefined };
  }
  const others = shown.filter(({ position }) => position < line.start || position >= line.end);
  return storeErrors([...others, { type, position: line.start }]);
}
