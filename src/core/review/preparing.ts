import { type Directives, generateTextTree, textTreesAgree, writeTextTree } from '../texttree';
import { wordsOf } from '../tree';
import { currentTree, readTyped } from './correcting';
import { showParse } from './parsing';
import type { SentenceDraft, StoredParse } from './schema';
import { textOf } from './status';

/** Whether the sentence lacks a TextTree, or has one from other directives. */
export const isWaiting = ({ shown, review }: SentenceDraft, fingerprint: string): boolean =>
  !shown || (shown.directives !== undefined && shown.directives !== fingerprint && !review.awaitsTree);

/** A packed tree of this length is laid out in a few milliseconds. */
const MAX_DEFERRED_LENGTH = 20_000;

/** Whether its TextTree can be made when it is first needed: it has a tree, and no review or score depends on that text. */
export function canDeferLayout({ shown, parse, review, gold, versions }: SentenceDraft): boolean {
  if (shown || gold || versions) return false;
  if (parse?.status !== 'parsed' || parse.tree === undefined || parse.tree.length > MAX_DEFERRED_LENGTH) return false;
  return review.status === 'unreviewed' && review.correction === undefined && !review.errors?.length;
}

/** The tokens of its TextTree, even before that is made. A sentence that waits for the parser has none. */
export function tokensOf(sentence: SentenceDraft): string[] | undefined {
  if (sentence.shown) return sentence.shown.tokens;
  const tree = currentTree(sentence);
  return tree && wordsOf(tree);
}

const wordCounts = new WeakMap<StoredParse, number>();

/** A sentence's number of tokens. A long document is sorted and filtered by it, so no tree is built. */
export function lengthOf({ shown, parse }: SentenceDraft): number | undefined {
  if (shown) return shown.tokens.length;
  if (parse?.tree === undefined) return undefined;
  if (!wordCounts.has(parse)) {
    // In a packed tree, each word has a negative number, and nothing else has one.
    const items: unknown[] = JSON.parse(parse.tree);
    wordCounts.set(parse, items.filter((item) => typeof item === 'number' && item < 0).length);
  }
  return wordCounts.get(parse);
}

/** Whether a new parse would undo nobody's work. */
export const mayBeParsedAgain = ({ parse, review }: SentenceDraft): boolean =>
  parse !== undefined && review.status === 'unreviewed' && review.correction === undefined && !review.errors?.length;

export type LaidOutSentence = Required<Pick<SentenceDraft, 'parse' | 'shown' | 'review'>>;

/** The TextTrees of a parse and of its correction. A text with a fault stays as it was typed. */
export function layOutSentence(
  sentence: SentenceDraft,
  parse: StoredParse,
  directives: Directives,
  fingerprint: string,
): LaidOutSentence {
  const { review } = sentence;
  const layout = { parse, shown: showParse(parse, directives, fingerprint), review };
  const tree = review.correction === undefined || review.awaitsTree ? undefined : currentTree(layout);
  if (!tree) return layout;
  const textTree = generateTextTree(tree, directives);
  if (!review.fault) return { ...layout, review: { ...review, correction: writeTextTree(textTree) } };
  const typed = readTyped(layout, textOf(sentence));
  return !typed.fault && textTreesAgree(textTree, typed.textTree)
    ? { ...layout, review: { ...review, fault: undefined } }
    : layout;
}
