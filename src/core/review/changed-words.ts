import { type Directives, readTextTree, retokeniseTextTree, runningText, writeTextTree } from '../texttree';
import { type PackedTree, packTree, unpackTree } from '../tree';
import { readTyped } from './correcting';
import { textOfWords } from './dependencies/views';
import { deferCorrection, IN_PROGRESS } from './editing';
import { showParse } from './parsing';
import { moveNotes } from './resegmenting';
import { alignTokens, rewordTree } from './rewording';
import type { SentenceDraft, Shown, StoredParse } from './schema';

/**
 * The sentence with other words. Its trees and notes keep everything else. The caller must update its correction text.
 */
export function withTokens<T extends SentenceDraft>(sentence: T, tokens: string[], directives: Directives): T {
  const { review, gold, metadata } = sentence;
  const old = sentence.shown?.tokens ?? [];
  const change = alignTokens(old, tokens);
  const keepsPositions = old.length === tokens.length;
  const reword = (tree: PackedTree) => packTree(rewordTree(unpackTree(tree), tokens));

  const given = old.length > 0 ? sentence.parse : undefined;
  const parse: StoredParse = {
    status: given?.status ?? 'parsed',
    tree: given?.tree && reword(given.tree),
    dependencies: keepsPositions ? given?.dependencies : undefined,
  };
  let shown: Shown = { text: runningText(tokens), tokens, noParse: true };
  if (parse.tree) shown = showParse(parse, directives, sentence.shown?.directives ?? '');
  else if (sentence.shown && old.length > 0) {
    const { textTree } = readTextTree(sentence.shown.text, old);
    shown = { ...sentence.shown, tokens, text: writeTextTree(retokeniseTextTree(textTree, change)) };
  }
  const text = textOfWords(tokens, parse.tree === undefined ? undefined : unpackTree(parse.tree));
  return {
    ...sentence,
    text,
    tokens,
    parse,
    shown,
    review: {
      ...review,
      tree: review.tree && reword(review.tree),
      base: review.base ? reword(review.base) : parse.tree,
      ...moveNotes(review, change),
    },
    gold: gold && { ...gold, tree: reword(gold.tree) },
    metadata: metadata?.text === undefined ? metadata : { ...metadata, text },
  };
}

/** Makes the words of a typed text those of the sentence, and takes the text as its correction. */
export function withTypedWords<T extends SentenceDraft>(sentence: T, text: string, directives: Directives): T {
  const reworded = withTokens(sentence, readTyped(sentence, text).textTree.tokens, directives);
  return { ...reworded, review: { ...reworded.review, ...deferCorrection(reworded, text), ...IN_PROGRESS } };
}
