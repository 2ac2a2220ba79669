import type { Directives } from '../../texttree';
import {
  categoryOf,
  findHead,
  foldTree,
  isLeaf,
  isPreterminal,
  isPunctuation,
  matchesCategory,
  parseLabel,
  type Tree,
  type TreeNode,
  taggedWords,
} from '../../tree';
import type { Dependency, DependencySentence, Losses, Sentence } from '../../treebank';

/** A node that has words, and its head word. */
interface HeadedNode {
  node: TreeNode;
  head: number;
  isMark: boolean;
}

/** Directives give a clause no head, so that it is aligned. Its dependencies need one. */
const CLAUSE_HEADS = ['VP', 'V*', 'MD', 'S*', 'ADJP', 'NP'].map((pattern) => ({
  from: 'first' as const,
  patterns: [pattern],
}));

const categoryOfNode = (node: TreeNode) => (isLeaf(node) ? '' : categoryOf(node.label));

function headAmong(phrase: Tree, children: HeadedNode[], { heads, lists }: Directives): HeadedNode {
  const words = children.some(({ isMark }) => !isMark) ? children.filter(({ isMark }) => !isMark) : children;
  const marked = words.find(
    ({ node }) => !isLeaf(node) && (node.format?.isHead || matchesCategory(lists['head-edge'] ?? [], node.edge ?? '')),
  );
  if (marked) return marked;
  const category = categoryOf(phrase.label);
  const ownRules = (heads.get(category.toUpperCase()) ?? []).filter(({ patterns }) => patterns.length > 0);
  const candidates = words.map(({ node }) => ({
    category: categoryOfNode(node),
    lexical: isLeaf(node) || isPreterminal(node),
  }));
  const isFlat = candidates.every(({ lexical }) => lexical) && !/^S/i.test(category);
  const rules = ownRules.length > 0 || isFlat ? ownRules : CLAUSE_HEADS;
  return words[findHead(category, candidates, rules)] ?? words[0];
}

/** A node's relation is its edge label, or else its function tag, or else its category. */
function relationOf({ node, isMark }: HeadedNode): string {
  if (isMark) return 'punct';
  if (isLeaf(node)) return 'dep';
  const { category, functions } = parseLabel(node.label);
  const name = node.edge ?? functions[0] ?? category;
  return /\p{L}/u.test(name) ? name.toLowerCase() : 'dep';
}

/**
 * Converts phrases to dependencies by the head rules of the directives. The tags become XPOS, and what is lost is
 * counted.
 */
export function dependenciesOfPhrases(
  sentence: Sentence,
  tree: Tree,
  directives: Directives,
  losses?: Losses,
): DependencySentence {
  const tags = taggedWords(tree);
  const arcs: Dependency[] = tags.map((_, dependent) => ({ dependent, label: 'root' }));
  foldTree<HeadedNode | undefined>(
    tree,
    (node) => ({ node, head: node.position, isMark: isPunctuation(node.word) }),
    (node, below) => {
      const children = below.filter((child) => child !== undefined);
      losses?.add('secondary edges', node.secondaryEdges?.length ?? 0);
      losses?.add('other attributes of nodes', Object.keys(node.attributes ?? {}).length);
      if (node.empty !== undefined) losses?.add('empty elements');
      if (children.length === 0) return undefined;
      if (node !== tree && !isPreterminal(node))
        losses?.add('phrases', 1, 'turned into arcs, whose relations are not UD’s');
      const { head, isMark } = headAmong(node, children, directives);
      for (const child of children)
        if (child.head !== head) arcs[child.head] = { dependent: child.head, head, label: relationOf(child) };
      return { node, head, isMark };
    },
  );
  const tokens = sentence.tokens.map((token, at) => {
    const tag = tags[at];
    return isLeaf(tag) || token.upos !== undefined ? token : { ...token, xpos: tag.label };
  });
  return { ...sentence, tokens, analysis: { kind: 'dependencies', arcs } };
}
