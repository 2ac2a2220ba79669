import { diffArrays } from 'diff';
import { firstMismatch, runningText } from '../texttree';
import { packTree, type Retokenising, retokenisedTree, unpackTree, wordsOf } from '../tree';
import type { SentenceDraft } from './schema';

/** Changed words take the places of the old ones, and added words go with the word before them. */
function changingTokens(old: string[], tokens: string[]): Retokenising {
  const places: number[] = [];
  let position = 0;
  let removedCount = 0;
  const replace = (addedCount: number) => {
    for (let at = 0; at < removedCount; at++) places.push(position + Math.min(at, addedCount));
    position += addedCount;
    removedCount = 0;
  };
  for (const { added, removed, count } of diffArrays(old, tokens)) {
    if (removed) removedCount += count;
    else if (added) replace(count);
    else {
      replace(0);
      for (let at = 0; at < count; at++) places.push(position++);
    }
  }
  replace(0);
  return { tokens, places: [0, ...places.slice(1), tokens.length] };
}

/** The parse takes a sentence's mended words too, so that it can still be scored against the correction. */
export function withWords(draft: SentenceDraft, tokens: string[]): SentenceDraft {
  const { parse, metadata } = draft;
  if (parse?.tree === undefined) return draft;
  const tree = unpackTree(parse.tree);
  const old = wordsOf(tree);
  if (!firstMismatch(old, tokens)) return draft;
  const text = runningText(tokens);
  return {
    ...draft,
    text,
    tokens,
    parse: { ...parse, tree: packTree(retokenisedTree(tree, changingTokens(old, tokens))) },
    metadata: metadata?.text === undefined ? metadata : { ...metadata, text },
  };
}
