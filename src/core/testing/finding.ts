import type { Analysis, ParseOptions, ParseSet } from '../formalisms';
import { labelledKey } from '../scoring';
import { type Diagnostic, errorAt, type SourceFile, startOf } from '../text';
import {
  categoryOf,
  isContinuous,
  isWrapperLabel,
  makeContinuous,
  mapPhrases,
  normalise,
  phrasesOf,
  type Span,
  spansCross,
  type Tree,
  withPunctuationLowered,
} from '../tree';
import { readPenn, writePenn } from '../treebank';
import { baseNameOf } from './templates';

/** How many parses are examined in search of the wanted one. */
const MAX_LISTED = 200;

/**
 * Normalises a tree for comparison, so that root wrappers, function tags, empty phrases and punctuation under the root
 * make no difference.
 */
export function plainTree(tree: Tree): Tree {
  const lowered = isContinuous(tree) ? tree : withPunctuationLowered(tree);
  return normalise(makeContinuous(lowered), { root: 'ROOT' });
}

/** A tree that a person has typed or pasted, or what is wrong with it. */
export function readWantedTree({ name, text }: SourceFile): Tree | Diagnostic {
  const expected = (what: string) => errorAt(startOf(name), `expected ${what}, such as (S (NP Ada) (VP sleeps))`);
  if (/\([^\s()[\]]+\[(?:\]|[+-]\w|\w+=)/.test(text)) return expected('labels without their features');
  const { entries, diagnostics } = readPenn({ name, text: text.replace(/\s+/g, ' ').trim() });
  return entries[0]?.tree ?? diagnostics[0] ?? expected('a tree with words');
}

const phraseKeys = (tree: Tree) =>
  new Set(phrasesOf(tree).map((phrase) => labelledKey({ ...phrase, label: phrase.node.label })));

/** Options that keep pruning from losing the tree. */
export function guidedByTree(tree: Tree): ParseOptions {
  const phrases = phrasesOf(tree);
  return { pruning: 'wide', allowsSpan: (span) => !phrases.some((phrase) => spansCross(span, phrase)) };
}

export function findAnalysis(parses: ParseSet, predicate: (analysis: Analysis) => boolean): Analysis | undefined {
  for (let rank = 0; rank < MAX_LISTED; rank++) {
    const analysis = parses.analysis(rank);
    if (!analysis || predicate(analysis)) return analysis;
  }
  return undefined;
}

/** The tree with the labels that it had before a revision split its symbols. */
const withBaseLabels = (tree: Tree) =>
  mapPhrases(tree, (node, children) => ({ ...node, label: baseNameOf(node.label), children }));

export const hasTree = (wanted: Tree) => {
  const written = writePenn(plainTree(withBaseLabels(wanted)));
  return ({ derived }: Analysis) => writePenn(plainTree(withBaseLabels(derived))) === written;
};

/** The best parse with this tree. A large forest is first cut down to the parses that have no other phrases. */
export function parseWithTree(parses: ParseSet, tree: Tree): Analysis | undefined {
  const count = parses.count();
  if (count !== 'infinite' && count <= 5) return findAnalysis(parses, hasTree(tree));
  const keys = phraseKeys(plainTree(withBaseLabels(tree)));
  const isUnwanted = (span: Span, label: string) =>
    span.start < span.end &&
    !isWrapperLabel(label) &&
    ![baseNameOf(label), categoryOf(label)].some((name) => keys.has(labelledKey({ ...span, label: name })));
  return findAnalysis(parses.withPhrase(isUnwanted, false), hasTree(tree)) ?? findAnalysis(parses, hasTree(tree));
}
