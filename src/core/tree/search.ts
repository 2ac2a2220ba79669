import { errorAt, foldCase, InputError, startOf, unicodePattern } from '../text';
import { isEmptyElement } from './empty';
import { categoryOf } from './label';
import { positionsIn } from './spans';
import { isLeaf, leavesOf, nodesOf, type Tree, type TreeNode } from './tree';
import { type HeadSource, readTregex, tregexMatcher } from './tregex';

export type SearchMode = 'word' | 'regex' | 'tregex';

/** Gives the positions of the words that match. An empty element gives its neighbour's. */
type Search = (tokens: readonly string[], tree: () => Tree | undefined) => number[];

/** Throws an `InputError` for a pattern that cannot be read. */
export function searchFor(query: string, mode: SearchMode, heads?: HeadSource): Search {
  if (mode === 'word') return withEmptyElements(wordSearch(query), (text) => isEmptyNamed(text, query));
  if (mode === 'regex') {
    const search = patternSearch(query);
    return withEmptyElements(search, (text) => search([text]).length > 0);
  }
  const match = tregexMatcher(readTregex(query), heads);
  return (_, treeOf) => {
    const tree = treeOf();
    if (!tree) return [];
    // Where nodes are named, they are what the user is after.
    const found = match(tree).flatMap(({ node, named }) => (named.size > 0 ? [...named.values()] : [node]));
    return found.flatMap((node) => positionsOf(node, tree));
  };
}

/** A node without words is shown by the word after it or, at the end of the sentence, by the one before. */
function positionsOf(node: TreeNode, tree: Tree): number[] {
  const own = leavesOf(node);
  if (own.length > 0) return own.map(({ position }) => position);
  const nodes = nodesOf(tree);
  const neighbour = nodes.slice(nodes.indexOf(node)).find(isLeaf) ?? nodes.findLast(isLeaf);
  return [neighbour?.position ?? 0];
}

type TokenSearch = (tokens: readonly string[]) => number[];

/** An empty element is tested by itself, so that it never stands between the words of a phrase that is looked for. */
function withEmptyElements(search: TokenSearch, matches: (text: string) => boolean): Search {
  return (tokens, treeOf) => {
    const tree = treeOf();
    if (!tree) return search(tokens);
    const empties = nodesOf(tree).filter((node) => isEmptyElement(node) && matches(node.empty));
    return [...new Set([...search(tokens), ...empties.flatMap((node) => positionsOf(node, tree))])];
  };
}

/** `*T*` finds `*T*-1` too. */
const isEmptyNamed = (text: string, query: string) =>
  [text, categoryOf(text)].some((name) => name.toLowerCase() === query.trim().toLowerCase());

/** Whole tokens in a row, in any case. "didn't" finds the two tokens that it is split into. */
function wordSearch(query: string): TokenSearch {
  const wanted = foldCase(query).replace(/\s+/g, '');
  return (tokens) =>
    tokens.flatMap((_, start) => {
      let text = '';
      let end = start;
      while (text !== wanted && wanted.startsWith(text) && end < tokens.length) text += foldCase(tokens[end++]);
      return text === wanted ? positionsIn({ start, end }) : [];
    });
}

/** Over the tokens with one space between them. */
function patternSearch(query: string): TokenSearch {
  let pattern: RegExp;
  try {
    pattern = unicodePattern(query, 'g');
  } catch (error) {
    const reason = String(error).replace(/^.*: /, '').toLowerCase();
    throw new InputError(errorAt(startOf('pattern'), `expected a regular expression: ${reason}`));
  }
  return (tokens) => {
    const matches = [...tokens.join(' ').matchAll(pattern)];
    let end = -1;
    return tokens.flatMap((token, position) => {
      const start = end + 1;
      end = start + token.length;
      return matches.some(({ index, 0: found }) => index < end && index + found.length > start) ? [position] : [];
    });
  };
}
