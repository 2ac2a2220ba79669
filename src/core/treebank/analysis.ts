import { leavesOf, type Tree } from '../tree';
import { dependencyWords, treeOfDependencies } from './dependency-phrases';
import type { Sentence } from './sentence';

/** The sentence's phrases. Of dependencies, they are made anew at each call. */
export function treeOf({ tokens, analysis }: Sentence): Tree | undefined {
  if (analysis?.kind !== 'dependencies') return analysis?.tree;
  return treeOfDependencies(dependencyWords(tokens, analysis.arcs));
}

export function sentenceOfTree(tree: Tree | undefined): Sentence {
  if (!tree) return { tokens: [] };
  return { tokens: leavesOf(tree).map(({ word }) => ({ form: word })), analysis: { kind: 'phrases', tree } };
}
