import type { Analysis, ParseOptions, ParseSet } from '../formalisms';
import { labelledKey } from '../scoring';
import { categoryOf, cross, isWrapperLabel, makeContinuous, normalise, phrasesOf, type Span, type Tree } from '../tree';
import { writePenn } from '../treebank';

/** How many parses are listed, of those that could be the wanted one. */
const MOST_LISTED = 200;

/** Root wrappers, function tags and empty phrases make no difference. */
export const plainTree = (tree: Tree): Tree => normalise(makeContinuous(tree), { root: 'ROOT' });

const phraseKeys = (tree: Tree) =>
  new Set(phrasesOf(tree).map((phrase) => labelledKey({ ...phrase, label: phrase.node.label })));

/** Options that keep pruning from losing the tree. */
export function guidedByTree(tree: Tree): ParseOptions {
  const phrases = phrasesOf(tree);
  return { pruning: 'wide', allowsSpan: (span) => !phrases.some((phrase) => cross(span, phrase)) };
}

export function firstWhere(parses: ParseSet, passes: (analysis: Analysis) => boolean): Analysis | undefined {
  for (let rank = 0; rank < MOST_LISTED; rank++) {
    const analysis = parses.analysis(rank);
    if (!analysis || passes(analysis)) return analysis;
  }
  return undefined;
}

export const hasTree = (wanted: Tree) => {
  const written = writePenn(plainTree(wanted));
  return ({ derived }: Analysis) => writePenn(plainTree(derived)) === written;
};

/** The best parse with this tree. A large forest is first cut down to the parses that have no other phrases. */
export function parseWithTree(parses: ParseSet, tree: Tree): Analysis | undefined {
  const count = parses.count();
  if (count !== 'infinite' && count <= 5) return firstWhere(parses, hasTree(tree));
  const keys = phraseKeys(plainTree(tree));
  const isStranger = (span: Span, label: string) =>
    span.start < span.end &&
    !isWrapperLabel(label) &&
    ![label, categoryOf(label)].some((name) => keys.has(labelledKey({ ...span, label: name })));
  return firstWhere(parses.withPhrase(isStranger, false), hasTree(tree)) ?? firstWhere(parses, hasTree(tree));
}
