import { hasErrors } from '../text';
import { type Directives, generateTextTree, readTextTree, textTreesAgree, writeTextTree } from '../texttree';
import { type PackedTree, packTree, type Tree, unpackTree } from '../tree';
import { type EditContext, reshape } from './reshape';
import { RULE_SAMPLE_SIZE, Rules } from './rules';
import type { Review, SentenceDraft } from './schema';
import { hasGuesses } from './tree-line';

/** The analysis as it stands. A bare TextTree that nothing has labelled has none. */
export function currentTree({ parse, review }: Pick<SentenceDraft, 'parse' | 'review'>): Tree | undefined {
  const packed = review.tree ?? parse?.tree;
  return packed === undefined ? undefined : unpackTree(packed);
}

/** The fields of a review that say what its analysis is. */
export type Correction = Pick<
  Review,
  'tree' | 'base' | 'correction' | 'fault' | 'awaitsTree' | 'awaitsGrammar' | 'brackets'
>;

export const NO_CORRECTION: Correction = {
  tree: undefined,
  base: undefined,
  correction: undefined,
  fault: undefined,
  awaitsTree: undefined,
  awaitsGrammar: undefined,
  brackets: undefined,
};

/** Sets a sentence's tree. Its text is laid out anew, and what is typed later is applied to this tree. */
export function reviewOfTree(tree: Tree, directives: Directives): Correction {
  const packed = packTree(tree);
  const correction = writeTextTree(generateTextTree(tree, directives));
  return { ...NO_CORRECTION, tree: packed, base: packed, correction };
}

/** Reads a text as a TextTree of the sentence's words. */
export function readTyped({ shown }: Pick<SentenceDraft, 'shown'>, text: string) {
  const reading = readTextTree(text, shown?.tokens.length ? shown.tokens : undefined);
  let fault: Review['fault'];
  if (hasErrors(reading.diagnostics)) fault = 'unreadable';
  else if (reading.mismatch) fault = 'words';
  return { ...reading, fault };
}

/** Applies the text of a TextTree to a sentence, as an edit of its analysis. */
export function correctionFor(sentence: SentenceDraft, text: string, context: EditContext): Correction {
  const { parse, review } = sentence;
  const kept = { ...NO_CORRECTION, base: review.base, brackets: review.brackets, correction: text };
  const { textTree, fault } = readTyped(sentence, text);
  if (fault) return { ...kept, tree: review.tree, fault };
  const base = review.base ?? parse?.tree;
  if (base === undefined) return { ...kept, awaitsGrammar: true };
  const before = unpackTree(base);
  if (before.dependencies !== undefined) {
    const { tree } = reshape(before, textTree, context);
    return { ...kept, tree: tree === before ? review.base : packTree(tree) };
  }
  if (textTreesAgree(generateTextTree(before, context.directives), textTree))
    return { ...kept, tree: parse?.status === 'parsed' ? review.base : base };
  const { tree, agrees } = reshape(before, textTree, context);
  // A treebank's own labels are better than a grammar's, so the grammar is consulted only for its own parses, guesses
  // and failed edits.
  const isOpenToGrammar = !agrees || hasGuesses(tree) || parse?.derivation !== undefined;
  return {
    ...kept,
    tree: packTree(tree),
    fault: agrees ? undefined : 'unmatched',
    awaitsGrammar: isOpenToGrammar || undefined,
  };
}

/** The trees from which a document's rules are learned. */
export function ruleSampleOf(sentences: readonly SentenceDraft[]): PackedTree[] {
  const sample: PackedTree[] = [];
  for (const { parse, review } of sentences) {
    const tree = (parse?.status === 'parsed' && parse.tree) || review.base;
    if (tree) sample.push(tree);
    if (sample.length === RULE_SAMPLE_SIZE) break;
  }
  return sample;
}

/** Applies to their trees any texts that were saved before they could be applied. */
export function withEditsApplied<T extends SentenceDraft>(sentences: T[], directives: Directives): T[] {
  let rules: Rules | undefined;
  return sentences.map((sentence) => {
    const { review } = sentence;
    if (!review.awaitsTree || review.correction === undefined) return sentence;
    rules ??= new Rules(ruleSampleOf(sentences).map(unpackTree));
    return { ...sentence, review: { ...review, ...correctionFor(sentence, review.correction, { directives, rules }) } };
  });
}
