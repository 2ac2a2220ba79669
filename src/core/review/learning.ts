import { writeLesson } from '../formalisms';
import { labelledTreeOf } from './drafts';
import { mayBeParsedAgain } from './preparing';
import type { SentenceDraft } from './schema';
import { isInProgress, isSettled } from './status';

/** Whether a person has vouched for the sentence's tree. With a fault, the text that they saw is not that tree's. */
export const isLearnable = (sentence: SentenceDraft): boolean =>
  isSettled(sentence) && !sentence.review.fault && !sentence.review.awaitsTree;

/** For each sentence its line in a file of lessons, or an empty one if it has no tree. */
export const lessonsOf = (sentences: SentenceDraft[]): string[] =>
  sentences.map(labelledTreeOf).map((tree) => (tree ? writeLesson(tree) : ''));

/** Whether its parse may change without being asked for. A flag, a comment or an answer is about the parse that it has. */
export function isOpenToNewParse(sentence: SentenceDraft): boolean {
  const { flagged, comment, decisions } = sentence.review;
  return mayBeParsedAgain(sentence) && !isInProgress(sentence) && !flagged && !comment && !decisions?.length;
}
