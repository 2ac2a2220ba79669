import { isLeaf, leavesOf, type Tree, type TreeNode, taggedWords } from '../tree';
import { dependenciesIn, viewOfDependencies } from './dependencies/view';
import type { Sentence, Token } from './sentence';

/** The sentence's phrases. Of dependencies, they are made anew at each call. */
export function treeOf({ tokens, analysis }: Sentence): Tree | undefined {
  if (analysis?.kind !== 'dependencies') return analysis?.tree;
  return viewOfDependencies({ tokens, analysis });
}

export function sentenceOfTree(tree: Tree | undefined): Sentence {
  if (!tree) return { tokens: [] };
  const dependencies = dependenciesIn(tree);
  if (dependencies) return dependencies;
  const tags = taggedWords(tree);
  const tokens = leavesOf(tree).map(({ word }, at) => tokenOf(word, tags[at]));
  return { tokens, analysis: { kind: 'phrases', tree } };
}

function tokenOf(form: string, tag: TreeNode): Token {
  const token: Token = { form };
  if (isLeaf(tag)) return token;
  if (tag.lemma !== undefined) token.lemma = tag.lemma;
  if (tag.morphology !== undefined) token.morphology = tag.morphology;
  return token;
}
