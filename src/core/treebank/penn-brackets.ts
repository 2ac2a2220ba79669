import { EMPTY_LABEL, isLeaf, type Tree, type TreeNode } from '../tree';
import { sharedLabel } from './label-table';
import { unescapeWord } from './penn-write';
import type { Token } from './sentence';

const MAX_WORDS = 200_000;
const OPEN = 40;
const CLOSE = 41;

// Scanning by hand is faster than a pattern, and this is the inner loop of reading a treebank.
const isPlainBlank = (code: number) => code === 32 || (code >= 9 && code <= 13);
const isBlank = (code: number) => isPlainBlank(code) || (code >= 0xa0 && /\s/.test(String.fromCharCode(code)));

function afterBlanks(text: string, start: number): number {
  let at = start;
  while (at < text.length && isBlank(text.charCodeAt(at))) at++;
  return at;
}

function endOfLabel(text: string, start: number): number {
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === OPEN || code === CLOSE || isBlank(code)) break;
  }
  return at;
}

/** A no-break space may be inside a word. */
function endOfWord(text: string, start: number): number {
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === OPEN || code === CLOSE || isPlainBlank(code)) break;
  }
  while (isBlank(text.charCodeAt(at - 1))) at--;
  return at;
}

/** Offsets in the text that was read. */
export interface Extent {
  start: number;
  end: number;
}

export interface BracketedTree extends Extent {
  /** None for brackets with nothing in them, which is how parsers write a failure. */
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

/** Reads the trees of a block. `extents` is filled with the place of every node. */
export function readBrackets(text: string, extents?: Map<TreeNode, Extent>): Brackets {
  const result: Brackets = { trees: [] };
  const isComposed = text === text.normalize('NFC');
  const needsDecoding = !isComposed || text.includes('B-') || text.includes('\\');
  const broken = (at: number, message: string, length?: number): Brackets => ({
    trees: [],
    fault: { start: 0, at, length, message },
  });
  const open: Tree[] = [];
  // The children of all open nodes wait in one list, since a list that is pushed to takes room for seventeen.
  const waiting: TreeNode[] = [];
  const firstChildren: number[] = [];
  let start = 0;
  let tokens: Token[] = [];
  let hasContent = false;
  let end = 0;
  for (let index = afterBlanks(text, 0); index < text.length; index = afterBlanks(text, end)) {
    const code = text.charCodeAt(index);
    const parent = open.length > 0 ? open[open.length - 1] : undefined;
    if (code === OPEN) {
      const labelStart = afterBlanks(text, index + 1);
      end = endOfLabel(text, labelStart);
      const label = sharedLabel(text, labelStart, end);
      const tree: Tree = { label: isComposed ? label : label.normalize('NFC'), children: waiting };
      if (parent) waiting.push(tree);
      else {
        start = index;
        tokens = [];
        hasContent = false;
      }
      open.push(tree);
      firstChildren.push(waiting.length);
      extents?.set(tree, { start: index, end });
    } else if (code === CLOSE) {
      end = index + 1;
      if (!parent) return broken(index, 'this ")" closes nothing: expected as many "(" as ")" in the tree', 1);
      open.pop();
      parent.children = takeFrom(waiting, firstChildren.pop() ?? 0);
      if (holdsEmptyElement(parent)) {
        parent.empty = tokens.pop()?.form;
        parent.children = [];
      }
      const extent = extents?.get(parent);
      if (extent) extent.end = end;
      if (open.length === 0)
        result.trees.push({ tree: hasContent ? parent : undefined, root: parent, tokens, start, end });
    } else if (parent) {
      end = endOfWord(text, index);
      const spelling = text.slice(index, end);
      const word = needsDecoding ? unescapeWord(isComposed ? spelling : spelling.normalize('NFC')) : spelling;
      const leaf = { word, position: tokens.length };
      waiting.push(leaf);
      tokens.push({ form: word });
      hasContent = true;
      extents?.set(leaf, { start: index, end });
      if (tokens.length > MAX_WORDS)
        return broken(start, `this tree is past the limit of ${MAX_WORDS.toLocaleString('en')} words`);
    } else {
      end = endOfWord(text, index);
      result.stray ??= { start: index, end };
    }
  }
  if (open.length > 0)
    result.fault = { start, at: start, message: `this tree is not closed: expected ${open.length} more ")"` };
  return result;
}

function takeFrom(nodes: TreeNode[], start: number): TreeNode[] {
  if (nodes.length - start === 1) return [nodes.pop() as TreeNode];
  const taken = nodes.slice(start);
  while (nodes.length > start) nodes.pop();
  return taken;
}

const holdsEmptyElement = ({ label, children }: Tree) =>
  label === EMPTY_LABEL && children.length === 1 && isLeaf(children[0]);
