import { isLeaf, type Tree, taggedWords } from '../../tree';
import type { DependencySentence, Sentence } from '../sentence';
import { isValidPacking, packDependencies, unpackDependencies } from './pack';
import { dependencyWords, treeOfDependencies } from './phrases';
import { spacingOf } from './spacing';

export const isDependencySentence = <T extends Sentence>(sentence: T): sentence is T & DependencySentence =>
  sentence.analysis?.kind === 'dependencies';

/**
 * The phrases by which dependencies are laid out. The root holds the analysis itself, so that the two cannot part, and
 * each word's tag has the provenance of its arc. The heads must lead to the root.
 */
export function viewOfDependencies(sentence: DependencySentence): Tree {
  const phrases = treeOfDependencies(dependencyWords(sentence.tokens, sentence.analysis.arcs));
  const spacing = spacingOf(sentence);
  const unspaced = spacing?.flatMap((isSpaced, at) => (isSpaced ? [] : at));
  return { ...phrases, dependencies: packDependencies(sentence), ...(unspaced && { unspaced }) };
}

/** The view of dependencies that were packed, unless they have been damaged since. */
export const readView = (packed: string): Tree | undefined =>
  isValidPacking(packed) ? viewOfDependencies(unpackDependencies(packed)) : undefined;

/** The tokens and the analysis that a tree is the view of, if it is one. */
export function dependenciesIn(tree: Tree | undefined): DependencySentence | undefined {
  if (tree?.dependencies === undefined) return undefined;
  const sentence = unpackDependencies(tree.dependencies);
  const { arcs } = sentence.analysis;
  for (const [at, tag] of taggedWords(tree).entries())
    if (!isLeaf(tag) && tag.provenance && arcs[at]) arcs[at].provenance = tag.provenance;
  return sentence;
}
