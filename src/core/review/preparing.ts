import { agree, type Directives, generateTextTree, writeTextTree } from '../texttree';
import { currentTree, readTyped } from './correcting';
import { showParse } from './parsing';
import type { SentenceDraft, StoredParse } from './schema';
import { textOf } from './status';

/** Whether the sentence lacks a TextTree, or has one from other directives. */
export const isWaiting = ({ shown, review }: SentenceDraft, fingerprint: string): boolean =>
  !shown || (shown.directives !== undefined && shown.directives !== fingerprint && !review.awaitsTree);

/** Whether a new parse would undo nobody's work. */
export const mayBeParsedAgain = ({ parse, review }: SentenceDraft): boolean =>
  parse !== undefined && review.status === 'unreviewed' && review.correction === undefined && !review.errors?.length;

export type LaidOut = Required<Pick<SentenceDraft, 'parse' | 'shown' | 'review'>>;

/** The TextTrees of a parse and of its correction. A text with a fault stays as it was typed. */
export function laidOut(
  sentence: SentenceDraft,
  parse: StoredParse,
  directives: Directives,
  fingerprint: string,
): LaidOut {
  const { review } = sentence;
  const layout = { parse, shown: showParse(parse, directives, fingerprint), review };
  const tree = review.correction === undefined || review.awaitsTree ? undefined : currentTree(layout);
  if (!tree) return layout;
  const textTree = generateTextTree(tree, directives);
  if (!review.fault) return { ...layout, review: { ...review, correction: writeTextTree(textTree) } };
  const typed = readTyped(layout, textOf(sentence));
  return !typed.fault && agree(textTree, typed.textTree)
    ? { ...layout, review: { ...review, fault: undefined } }
    : layout;
}
