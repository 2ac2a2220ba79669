import { diffArrays } from 'diff';
import { firstMismatch } from '../texttree';
import { packTree, positionsIn, type TokenChange, type Tree, unpackTree, wordsOf } from '../tree';
import { retokeniseAnalysis, textOfWords } from './dependencies/views';
import type { SentenceDraft } from './schema';

/** If a stretch of changed words needs more comparisons than this, its words are paired in order. */
const MAX_COMPARISONS = 400;

/** How many letters two words have in common at their starts and their ends. */
function similarity(a: string, b: string): number {
  const limit = Math.min(a.length, b.length);
  let prefix = 0;
  while (prefix < limit && a[prefix].toLowerCase() === b[prefix].toLowerCase()) prefix++;
  let suffix = 0;
  while (prefix + suffix < limit && a.at(-1 - suffix) === b.at(-1 - suffix)) suffix++;
  return prefix + suffix;
}

/** For each old word of a changed stretch, the position of the word that replaces it, if one does. */
function successorsIn(old: string[], added: string[], offset: number): (number | undefined)[] {
  const inOrder = old.map((_, at) => (at < added.length ? offset + at : undefined));
  if (old.length === added.length || old.length * added.length > MAX_COMPARISONS) return inOrder;
  const pairs = old.flatMap((word, from) => added.map((other, to) => ({ from, to, score: similarity(word, other) })));
  const [best] = pairs.sort((a, b) => b.score - a.score);
  if (!best?.score) return inOrder;
  const { from, to } = best;
  return [
    ...successorsIn(old.slice(0, from), added.slice(0, to), offset),
    offset + to,
    ...successorsIn(old.slice(from + 1), added.slice(to + 1), offset + to + 1),
  ];
}

/** Changed words take the places of the old ones, and added words go with the word before them. */
export function alignTokens(old: string[], tokens: string[]): TokenChange {
  const stretches: (number | undefined)[][] = [];
  let position = 0;
  let removed: string[] = [];
  for (const change of diffArrays(old, tokens)) {
    if (change.removed) {
      removed = change.value;
      continue;
    }
    stretches.push(successorsIn(removed, change.added ? change.value : [], position));
    if (!change.added) stretches.push(positionsIn({ start: position, end: position + change.count }));
    position += change.count;
    removed = [];
  }
  stretches.push(successorsIn(removed, [], position));
  const successors = stretches.flat();
  const firstKept = successors.findIndex((successor) => successor !== undefined);
  const places = new Array<number>(old.length + 1).fill(0);
  places[old.length] = tokens.length;
  for (let at = old.length - 1; at > firstKept; at--) places[at] = successors[at] ?? places[at + 1];
  return { tokens, places };
}

/** The tree with these words. Only those that differ change, as `retokeniseTree` says. */
export function rewordTree(tree: Tree, tokens: readonly string[]): Tree {
  const old = wordsOf(tree);
  if (old.length === tokens.length && old.every((word, at) => word === tokens[at])) return tree;
  if (old.length > 0) return retokeniseAnalysis(tree, alignTokens(old, [...tokens]));
  const added = tokens.map(
    (word, position): Tree => ({ label: 'X', children: [{ word, position }], provenance: 'guessed' }),
  );
  return { ...tree, children: [...tree.children, ...added] };
}

/** The parse takes a sentence's mended words too, so that it can still be scored against the correction. */
export function withWords(draft: SentenceDraft, tokens: string[]): SentenceDraft {
  const { parse, metadata } = draft;
  if (parse?.tree === undefined) return draft;
  const tree = unpackTree(parse.tree);
  const old = wordsOf(tree);
  if (!firstMismatch(old, tokens)) return draft;
  const reworded = rewordTree(tree, tokens);
  const text = textOfWords(tokens, reworded);
  return {
    ...draft,
    text,
    tokens,
    parse: { ...parse, tree: packTree(reworded) },
    metadata: metadata?.text === undefined ? metadata : { ...metadata, text },
  };
}
