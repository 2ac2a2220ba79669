import { type SearchMode, searchFor } from '../tree';
import { dependencySearch } from './arcs/search';
import { currentTree } from './correcting';
import { currentDependencies } from './dependencies';
import { unlabelledTree } from './drafts';
import type { SentenceDraft } from './schema';
import { readSide } from './sides';

export type SentenceSearchMode = SearchMode | 'dependency';

/** A bare TextTree is searched by its brackets, with every label `X`. */
function searchedTreeOf(sentence: SentenceDraft, mode: SearchMode) {
  const tree = currentTree(sentence);
  if (tree || mode !== 'tregex') return tree;
  const { entry, problem } = readSide(sentence, 'corrected');
  return problem ? undefined : unlabelledTree(entry.textTree);
}

/** For each sentence, the positions of the words that match in its analysis as it stands. */
export function searchSentences(sentences: SentenceDraft[], query: string, mode: SentenceSearchMode): number[][] {
  if (mode === 'dependency') {
    const search = dependencySearch(query);
    return sentences.map(currentDependencies).map((sentence) => (sentence ? search(sentence) : []));
  }
  const search = searchFor(query, mode);
  return sentences.map((sentence) => search(sentence.shown?.tokens ?? [], () => searchedTreeOf(sentence, mode)));
}
