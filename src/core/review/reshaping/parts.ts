import { type Directives, isMarkedHead, isPunctuation } from '../../texttree';
import { categoryOf, findHead, foldTree, isPreterminal, type Span, type Tree, type TreeNode } from '../../tree';
import { BARE_WORD } from '../rules';

/** A node that has words, with what an edit needs to know of it. */
export interface Part extends Span {
  node: TreeNode;
  /** The node's category, or a word's tag. */
  symbol: string;
  /** The children that have words. A word, tagged or not, has none. */
  children: Part[];
  /** The position of its head word. */
  head: number;
  /** The children without words, each with the position of the token that follows it. */
  empties: { node: Tree; boundary: number }[];
}

export const isWord = (part: Part) => part.children.length === 0;

export const sameSpan = (a: Span, b: Span) => a.start === b.start && a.end === b.end;

/** Annotates a continuous tree with spans and heads. Returns undefined if it has no words. */
export function partOf(tree: Tree, tokens: readonly string[], directives: Directives): Part | undefined {
  return foldTree<Part | undefined>(
    tree,
    (leaf) => {
      const { position } = leaf;
      return {
        node: leaf,
        symbol: BARE_WORD,
        start: position,
        end: position + 1,
        children: [],
        head: position,
        empties: [],
      };
    },
    (node, values) => {
      const children = values.filter((value) => value !== undefined);
      if (children.length === 0) return undefined;
      const symbol = categoryOf(node.label);
      if (isPreterminal(node)) return { ...children[0], node, symbol };
      const part = phrasePart(node, symbol, children, tokens, directives);
      let boundary = part.start;
      for (const [at, value] of values.entries()) {
        if (value) boundary = value.end;
        else part.empties.push({ node: node.children[at] as Tree, boundary });
      }
      return part;
    },
  );
}

export function phrasePart(
  node: Tree,
  symbol: string,
  children: Part[],
  tokens: readonly string[],
  directives: Directives,
): Part {
  const { head } = headChild(symbol, children, tokens, directives);
  return {
    node,
    symbol,
    start: children[0].start,
    end: children[children.length - 1].end,
    children,
    head,
    empties: [],
  };
}

/** Every phrase has a head here, also one that is laid out without: a clause has its verb, a coordination its first member. */
function headChild(category: string, all: Part[], tokens: readonly string[], directives: Directives): Part {
  const overt = all.filter((child) => !isWord(child) || !isPunctuation(tokens[child.start]));
  const children = overt.length > 0 ? overt : all;
  const candidates = children.map((child) => ({ category: child.symbol, lexical: isWord(child) }));
  const rules = directives.heads.get(category.toUpperCase()) ?? [];
  return (
    children.find(({ node }) => isMarkedHead(node, directives)) ??
    children[findHead(category, candidates, rules)] ??
    children.find(({ symbol }) => /^V/i.test(symbol)) ??
    children.find(({ symbol }) => symbol === category) ??
    children[children.length - 1]
  );
}

/** A part and all those inside it, each before its children. */
export function partsIn(root: Part): Part[] {
  const parts = [root];
  for (const part of parts) parts.push(...part.children);
  return parts;
}
