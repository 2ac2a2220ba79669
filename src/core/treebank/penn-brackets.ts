import { EMPTY_LABEL, isLeaf, type Tree, type TreeNode } from '../tree';
import { sharedLabel } from './label-table';
import { unescapeWord } from './penn-write';
import type { Token } from './sentence';

const MAX_WORDS = 200_000;
const OPEN = 40;
const CLOSE = 41;

const SPACE = 32;
const NO_BREAK_SPACE = 0xa0;

// Scanning by hand is faster than a pattern, and this is the inner loop of reading a treebank.
const isPlainBlank = (code: number) => code === SPACE || (code >= 9 && code <= 13);
const isWideBlank = (code: number) => code >= NO_BREAK_SPACE && /\s/.test(String.fromCharCode(code));
const endsWord = (code: number) => code === SPACE || code === CLOSE || code === OPEN || (code >= 9 && code <= 13);

const isBlank = (code: number) => isPlainBlank(code) || isWideBlank(code);

function afterBlanks(text: string, start: number): number {
  let at = start;
  while (at < text.length && isBlank(text.charCodeAt(at))) at++;
  return at;
}

function endOfLabel(text: string, start: number): number {
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= CLOSE ? endsWord(code) : isWideBlank(code)) break;
  }
  return at;
}

/** A no-break space may be inside a word. */
function endOfWord(text: string, start: number): number {
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= CLOSE && endsWord(code)) break;
  }
  while (isWideBlank(text.charCodeAt(at - 1))) at--;
  return at;
}

/** Offsets in the text that was read. */
export interface Extent {
  start: number;
  end: number;
}

export interface BracketedTree extends Extent {
  /** The tree, unless the brackets have nothing in them, which is how parsers write a failure. */
  tree?: Tree;
  /** The brackets, whatever is in them. */
  root: Tree;
  tokens: Token[];
}

export interface Brackets {
  trees: BracketedTree[];
  /** The first word outside any tree. */
  stray?: Extent;
  /** The text from `start` on is no tree. `at` and `length` point to the reason. */
  fault?: { start: number; at: number; length?: number; message: string };
}

const broken = (at: number, message: string, length?: number): Brackets => ({
  trees: [],
  fault: { start: 0, at, length, message },
});

/** Reads the trees of a block. `extents` is filled with the place of every node. */
export function readBrackets(text: string, extents?: Map<TreeNode, Extent>): Brackets {
  const result: Brackets = { trees: [] };
  const isComposed = text === text.normalize('NFC');
  const hasEscapes = text.includes('B-') || text.includes('\\');
  // These three are stacks, with `depth` and `count` as their heights. The children of all open nodes wait in one list,
  // since a list that is pushed to takes room for seventeen.
  const open: Tree[] = [];
  const firstChildren: number[] = [];
  const waiting: TreeNode[] = [];
  let depth = 0;
  let count = 0;
  let treeStart = 0;
  let tokens: Token[] = [];
  let hasContent = false;
  let at = 0;
  while (at < text.length) {
    const start = at++;
    const code = text.charCodeAt(start);
    if (code === SPACE) continue;
    if (code === OPEN) {
      let labelStart = at;
      at = endOfLabel(text, labelStart);
      if (at === labelStart) {
        labelStart = afterBlanks(text, at);
        at = endOfLabel(text, labelStart);
      }
      const label = sharedLabel(text, labelStart, at);
      const tree: Tree = { label: isComposed ? label : label.normalize('NFC'), children: waiting };
      if (depth > 0) waiting[count++] = tree;
      else {
        treeStart = start;
        tokens = [];
        hasContent = false;
      }
      open[depth] = tree;
      firstChildren[depth++] = count;
      extents?.set(tree, { start, end: at });
    } else if (code === CLOSE) {
      if (depth === 0) return broken(start, 'this ")" closes nothing: expected as many "(" as ")" in the tree', 1);
      const tree = open[--depth];
      tree.children = copyOf(waiting, firstChildren[depth], count);
      count = firstChildren[depth];
      if (holdsEmptyElement(tree)) {
        tree.empty = tokens.pop()?.form;
        tree.children = [];
      }
      const extent = extents?.get(tree);
      if (extent) extent.end = at;
      if (depth === 0)
        result.trees.push({ tree: hasContent ? tree : undefined, root: tree, tokens, start: treeStart, end: at });
    } else if (!isBlank(code)) {
      at = endOfWord(text, start);
      if (depth === 0) {
        result.stray ??= { start, end: at };
        continue;
      }
      let word = text.slice(start, at);
      if (!isComposed) word = word.normalize('NFC');
      if (hasEscapes || !isComposed) word = unescapeWord(word);
      const leaf = { word, position: tokens.length };
      waiting[count++] = leaf;
      tokens.push({ form: word });
      hasContent = true;
      extents?.set(leaf, { start, end: at });
      if (tokens.length > MAX_WORDS)
        return broken(treeStart, `this tree is past the limit of ${MAX_WORDS.toLocaleString('en')} words`);
    }
  }
  if (depth > 0)
    result.fault = { start: treeStart, at: treeStart, message: `this tree is not closed: expected ${depth} more ")"` };
  return result;
}

/** `slice` is slow to start, and most nodes have one child or two. */
function copyOf(nodes: TreeNode[], start: number, end: number): TreeNode[] {
  if (end - start === 1) return [nodes[start]];
  return end - start === 2 ? [nodes[start], nodes[start + 1]] : nodes.slice(start, end);
}

const holdsEmptyElement = ({ label, children }: Tree) =>
  label === EMPTY_LABEL && children.length === 1 && isLeaf(children[0]);
