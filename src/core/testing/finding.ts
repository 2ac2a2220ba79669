import type { Analysis, ParseOptions, ParseSet } from '../formalisms';
import { labelledKey } from '../scoring';
import { type Diagnostic, errorAt, type SourceFile, startOf } from '../text';
import {
  categoryOf,
  cross,
  isContinuous,
  isWrapperLabel,
  makeContinuous,
  mapPhrases,
  normalise,
  phrasesOf,
  type Span,
  type Tree,
  withPunctuationLowered,
} from '../tree';
import { readPenn, writePenn } from '../treebank';
import { baseNameOf } from './templates';

/** How many parses are listed, of those that could be the wanted one. */
const MAX_LISTED = 200;

/** Root wrappers, function tags and empty phrases make no difference, nor does punctuation that hangs under the root. */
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
  return { pruning: 'wide', allowsSpan: (span) => !phrases.some((phrase) => cross(span, phrase)) };
}

export function firstWhere(parses: ParseSet, passes: (analysis: Analysis) => boolean): Analysis | undefined {
  for (let rank = 0; rank < MAX_LISTED; rank++) {
    const analysis = parses.analysis(rank);
    if (!analysis || passes(analysis)) return analysis;
  }
  return undefined;
}

/** As it was before a revision split its symbols. */
const unrevised = (tree: Tree) =>
  mapPhrases(tree, (node, children) => ({ ...node, label: baseNameOf(node.label), children }));

export const hasTree = (wanted: Tree) => {
  const written = writePenn(plainTree(unrevised(wanted)));
  return ({ derived }: Analysis) => writePenn(plainTree(unrevised(derived))) === written;
};

/** The best parse with this tree. A large forest is first cut down to the parses that have no other phrases. */
export function parseWithTree(parses: ParseSet, tree: Tree): Analysis | undefined {
  const count = parses.count();
  if (count !== 'infinite' && count <= 5) return firstWhere(parses, hasTree(tree));
  const keys = phraseKeys(plainTree(unrevised(tree)));
  const isStranger = (span: Span, label: string) =>
    span.start < span.end &&
    !isWrapperLabel(label) &&
    ![baseNameOf(label), categoryOf(label)].some((name) => keys.has(labelledKey({ ...span, label: name })));
  return firstWhere(parses.withPhrase(isStranger, false), hasTree(tree)) ?? firstWhere(parses, hasTree(tree));
}
