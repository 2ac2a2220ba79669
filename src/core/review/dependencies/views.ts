import { runningText } from '../../texttree';
import { joinTrees, retokeniseTree, type TokenChange, type Tree } from '../../tree';
import {
  dependenciesIn,
  joinDependencies,
  retokeniseDependencies,
  surfaceText,
  viewOfDependencies,
} from '../../treebank';

// Changes of a tree's words, which go to its dependencies if it is a view of some.

export function retokeniseAnalysis(tree: Tree, change: TokenChange): Tree {
  const sentence = dependenciesIn(tree);
  return sentence ? viewOfDependencies(retokeniseDependencies(sentence, change)) : retokeniseTree(tree, change);
}

/** Dependencies that are joined with phrases become phrases. */
export function joinAnalyses(first: Tree, second: Tree, joinPhrases = joinTrees): Tree {
  const [a, b] = [first, second].map(dependenciesIn);
  return a && b ? viewOfDependencies(joinDependencies(a, b)) : phrasesOnly(joinPhrases(first, second));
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
