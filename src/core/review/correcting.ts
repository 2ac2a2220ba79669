import { hasErrors } from '../text';
import { agree, generateTextTree, readTextTree } from '../texttree';
import { packTree, type Tree, unpackTree } from '../tree';
import { type EditContext, reshape } from './reshape';
import type { Review, SentenceDraft } from './schema';

/** The analysis as it stands. A bare TextTree that nothing has labelled has none. */
export function currentTree({ parse, review }: Pick<SentenceDraft, 'parse' | 'review'>): Tree | undefined {
  const packed = review.tree ?? parse?.tree;
  return packed === undefined ? undefined : unpackTree(packed);
}

/** The fields of a review that say what its analysis is. */
export type Correction = Pick<Review, 'tree' | 'base' | 'correction' | 'fault' | 'awaitsGrammar'>;

/** Applies the text of a TextTree to a sentence, as an edit of its analysis. */
export function correctionFor(sentence: SentenceDraft, text: string, context: EditContext): Correction {
  const { parse, shown, review } = sentence;
  const kept = { tree: review.tree, base: review.base, correction: text, awaitsGrammar: undefined };
  const reading = readTextTree(text, shown?.tokens.length ? shown.tokens : undefined);
  if (hasErrors(reading.diagnostics)) return { ...kept, fault: 'unreadable' };
  if (reading.mismatch) return { ...kept, fault: 'words' };
  const base = review.base ?? parse?.tree;
  if (base === undefined) return { ...kept, tree: undefined, fault: undefined, awaitsGrammar: true };
  const before = unpackTree(base);
  if (agree(generateTextTree(before, context.directives), reading.textTree))
    return { ...kept, tree: review.base, fault: undefined };
  const { tree, agrees } = reshape(before, reading.textTree, context);
  return { ...kept, tree: packTree(tree), fault: agrees ? undefined : 'unmatched', awaitsGrammar: true };
}
