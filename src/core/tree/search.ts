import { errorAt, InputError, startOf } from '../text';
import { positionsIn } from './spans';
import { leavesOf, type Tree } from './tree';
import { matchTregex } from './tregex';
import { readTregex } from './tregex-read';

export type SearchMode = 'word' | 'regex' | 'tregex';

/** Gives the positions of the words that match. The tree is only built for a search that needs it. */
type Search = (tokens: readonly string[], tree: () => Tree | undefined) => number[];

/** Throws an `InputError` for a pattern that cannot be read. */
export function searchFor(query: string, mode: SearchMode): Search {
  if (mode === 'word') return wordSearch(query);
  if (mode === 'regex') return patternSearch(query);
  const pattern = readTregex(query);
  return (_, treeOf) => {
    const tree = treeOf();
    // Where nodes are named, they are what the user is after.
    const found = (tree ? matchTregex(pattern, tree) : []).flatMap(({ node, named }) =>
      named.size > 0 ? [...named.values()] : [node],
    );
    return found.flatMap((node) => leavesOf(node).map(({ position }) => position));
  };
}

/** Whole tokens in a row, in any case. "didn't" finds the two tokens that it is split into. */
function wordSearch(query: string): Search {
  const wanted = query.toLowerCase().replace(/\s+/g, '');
  return (tokens) =>
    tokens.flatMap((_, start) => {
      let [text, end] = ['', start];
      while (text !== wanted && wanted.startsWith(text) && end < tokens.length) text += tokens[end++].toLowerCase();
      return text === wanted ? positionsIn({ start, end }) : [];
    });
}

/** Over the tokens with one space between them. */
function patternSearch(query: string): Search {
  let pattern: RegExp;
  try {
    pattern = new RegExp(query, 'gu');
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
