import { foldTree, isLeaf, isPreterminal, leavesOf, type Tree, type TreeNode } from './tree';

const isAsciiLetter = (code: number) => (code >= 97 && code <= 122) || (code >= 65 && code <= 90);

/** Most tokens do, and this is many times faster to find out than what a pattern would say of them. */
export const startsWithAsciiLetter = (token: string): boolean => token !== '' && isAsciiLetter(token.charCodeAt(0));

export function hasOnlyAsciiLetters(token: string): boolean {
  for (let at = 0; at < token.length; at++) if (!isAsciiLetter(token.charCodeAt(at))) return false;
  return token !== '';
}

/** Tests what `/\s/` does, which is slow to start for a text as short as a label. */
export function hasSpace(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= 32 || code > 126) return /\s/.test(text);
  }
  return false;
}

export function isPunctuation(token: string): boolean {
  if (startsWithAsciiLetter(token)) return false;
  return token === ',' || token === '.' || /^[\p{P}`]+$/u.test(token);
}

const isMark = (node: TreeNode) =>
  isLeaf(node) ? isPunctuation(node.word) : isPreterminal(node) && isPunctuation(node.children[0].word);

/**
 * Discontinuous treebanks hang punctuation under the root, so that each comma makes a gap in all the phrases around it. This
 * moves a mark to the lowest phrase that has the words on both sides of it.
 */
export function withPunctuationLowered(root: Tree): Tree {
  const marks = new Map(root.children.filter(isMark).map((mark) => [leavesOf(mark)[0], mark]));
  const words: TreeNode[] = [];
  /** The marks that have no phrase yet, by the number of words before them. */
  const waiting = new Map<number, TreeNode[]>();
  for (const leaf of leavesOf(root)) {
    const mark = marks.get(leaf);
    if (!mark) words.push(leaf);
    else if (waiting.has(words.length)) waiting.get(words.length)?.push(mark);
    else waiting.set(words.length, [mark]);
  }
  const ranks = new Map(words.map((word, rank) => [word, rank]));
  const { node } = foldTree<{ node: TreeNode; covered: number[] }>(
    { ...root, children: root.children.filter((child) => !isMark(child)) },
    (leaf) => ({ node: leaf, covered: [ranks.get(leaf) ?? 0] }),
    (phrase, parts) => {
      const children = parts.map((part) => part.node);
      const covered = parts.flatMap((part) => part.covered).sort((a, b) => a - b);
      for (const [at, rank] of covered.entries()) {
        if (covered[at - 1] !== rank - 1) continue;
        children.push(...(waiting.get(rank) ?? []));
        waiting.delete(rank);
      }
      return { node: { ...phrase, children }, covered };
    },
  );
  return { ...root, children: [...(node as Tree).children, ...[...waiting.values()].flat()] };
}
