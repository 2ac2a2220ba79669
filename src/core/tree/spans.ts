import { foldTree, isLeaf, isPreterminal, type Leaf, pushChildren, type Span, type Tree, type TreeNode } from './tree';

export interface Phrase extends Span {
  node: Tree;
}

export const spansCross = (a: Span, b: Span): boolean =>
  a.start < b.start ? b.start < a.end && a.end < b.end : b.start < a.start && a.start < b.end && b.end < a.end;

export const contains = (outer: Span, inner: Span) => outer.start <= inner.start && inner.end <= outer.end;

export const spanKey = ({ start, end }: Span): string => `${start} ${end}`;

/** Every node that has words, tags included, from its first word to its last. A node comes after those inside it. */
export function phrasesOf(tree: Tree): Phrase[] {
  const phrases: Phrase[] = [];
  foldTree<Span | undefined>(
    tree,
    ({ position }) => ({ start: position, end: position + 1 }),
    (node, children) => {
      let start = Infinity;
      let end = 0;
      for (const child of children) {
        if (!child) continue;
        start = Math.min(start, child.start);
        end = Math.max(end, child.end);
      }
      if (end === 0) return undefined;
      const phrase = { node, start, end };
      phrases.push(phrase);
      return phrase;
    },
  );
  return phrases;
}

/** A tree of phrases that do not cross, over one node for each word. Of two with one span, the earlier is inside. */
export function treeOfPhrases(
  label: string,
  phrases: readonly Phrase[],
  words: readonly (TreeNode | undefined)[],
): Tree {
  const opening = phrases.toReversed().sort((a, b) => a.start - b.start || b.end - a.end);
  const root: Tree = { label, children: [] };
  const open = [{ tree: root, end: Infinity }];
  let next = 0;
  for (const [position, word] of words.entries()) {
    while (open[open.length - 1].end <= position) open.pop();
    while (opening[next]?.start === position) {
      const { node, end } = opening[next++];
      const tree: Tree = { ...node, children: [] };
      open[open.length - 1].tree.children.push(tree);
      open.push({ tree, end });
    }
    if (word) open[open.length - 1].tree.children.push(word);
  }
  return root;
}

/** Each word with its tag, if it has one, in sentence order. */
export function taggedWords(tree: Tree): TreeNode[] {
  const words: TreeNode[] = [];
  const stack: TreeNode[] = [tree];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (isLeaf(node) || isPreterminal(node)) words.push(node);
    else pushChildren(stack, node);
  }
  const isInOrder = words.every((word, at) => at === 0 || positionOf(words[at - 1]) < positionOf(word));
  return isInOrder ? words : words.sort((a, b) => positionOf(a) - positionOf(b));
}

const positionOf = (tagged: TreeNode) => (isLeaf(tagged) ? tagged : (tagged.children[0] as Leaf)).position;

export const positionsIn = ({ start, end }: Span): number[] =>
  Array.from({ length: end - start }, (_, at) => start + at);
