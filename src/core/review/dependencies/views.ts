import { runningText } from '../../texttree';
import { joinedTrees, type Retokenising, retokenisedTree, type Tree } from '../../tree';
import {
  dependenciesIn,
  joinedDependencies,
  retokenisedDependencies,
  surfaceText,
  viewOfDependencies,
} from '../../treebank';

// Changes of a tree's words, which go to its dependencies if it is a view of some.

export function retokenisedAnalysis(tree: Tree, change: Retokenising): Tree {
  const sentence = dependenciesIn(tree);
  return sentence ? viewOfDependencies(retokenisedDependencies(sentence, change)) : retokenisedTree(tree, change);
}

/** Dependencies that are joined with phrases become phrases. */
export function joinedAnalyses(first: Tree, second: Tree, joinPhrases = joinedTrees): Tree {
  const [a, b] = [first, second].map(dependenciesIn);
  return a && b ? viewOfDependencies(joinedDependencies(a, b)) : phrasesOnly(joinPhrases(first, second));
}

/** A sentence's words as a text to read, spaced as its dependencies say if it has any that do. */
export function textOfWords(words: readonly string[], tree: Tree | undefined): string {
  const sentence = tree?.unspaced && dependenciesIn(tree);
  return sentence ? surfaceText(sentence) : runningText(words);
}

/** The tree, no longer as a view of dependencies. */
function phrasesOnly(tree: Tree): Tree {
  const { dependencies: _dependencies, unspaced: _unspaced, ...phrases } = tree;
  return phrases;
}
