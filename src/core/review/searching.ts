import type { SourceFile } from '../text';
import { directivesFor, headSourceOf } from '../texttree';
import { readTregex, type SearchMode, searchFor, suggestCategories, wordsOf } from '../tree';
import { dependencySearch } from '../treebank';
import { currentTree } from './correcting';
import { currentDependencies } from './dependencies';
import { unlabelledTree } from './drafts';
import type { SentenceDraft } from './schema';
import { readSide } from './sides';

export type SentenceSearchMode = SearchMode | 'dependency';

/** Where the head relations of a tree pattern get their rules. */
export interface SearchHeads {
  directives?: SourceFile;
  /** Collins's rules, which Tregex has, in place of the directives'. */
  usesCollins?: boolean;
}

const headsOfSearch = ({ directives, usesCollins }: SearchHeads) =>
  usesCollins ? undefined : headSourceOf(directivesFor(directives));

/** A bare TextTree is searched by its brackets, with every label `X`. */
export function searchedTreeOf(sentence: SentenceDraft, mode: SearchMode) {
  const tree = currentTree(sentence);
  if (tree || mode !== 'tregex') return tree;
  const { entry, problem } = readSide(sentence, 'corrected');
  return problem ? undefined : unlabelledTree(entry.textTree);
}

/** For each sentence, the positions of the words that match in its analysis as it stands. */
export function searchSentences(
  sentences: SentenceDraft[],
  query: string,
  mode: SentenceSearchMode,
  heads: SearchHeads = {},
): number[][] {
  if (mode === 'dependency') {
    const search = dependencySearch(query);
    return sentences.map(currentDependencies).map((sentence) => (sentence ? search(sentence) : []));
  }
  const search = searchFor(query, mode, headsOfSearch(heads));
  return sentences.map((sentence) => {
    const tree = searchedTreeOf(sentence, mode);
    const tokens = sentence.shown?.tokens ?? (tree ? wordsOf(tree) : []);
    return search(tokens, () => tree);
  });
}

/** For a tree pattern that finds nothing: a like one with `@` that finds something in these sentences. */
export function suggestPattern(sentences: SentenceDraft[], query: string, heads: SearchHeads): string | undefined {
  const pattern = readTregex(query);
  const source = headsOfSearch(heads);
  for (const sentence of sentences) {
    const tree = searchedTreeOf(sentence, 'tregex');
    const suggestion = tree && suggestCategories(pattern, tree, source);
    if (suggestion) return suggestion;
  }
  return undefined;
}
