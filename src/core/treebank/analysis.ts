import { isLeaf, type Leaf, type Tree, type TreeNode, taggedWords } from '../tree';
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
  return { tokens: taggedWords(tree).map(tokenOf), analysis: { kind: 'phrases', tree } };
}

/** `tag` is the node over a word or, if the word has no tag, the word itself. */
function tokenOf(tag: TreeNode): Token {
  if (isLeaf(tag)) return { form: tag.word };
  const token: Token = { form: (tag.children[0] as Leaf).word };
  if (tag.lemma !== undefined) token.lemma = tag.lemma;
  if (tag.morphology !== undefined) token.morphology = tag.morphology;
  return token;
}
