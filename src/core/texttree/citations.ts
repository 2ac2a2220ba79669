import { isPunctuation, type TextTree } from './texttree';

const NUMBERS = /^\d+(?:[,–-]\d+)*$/;
const SEPARATOR = /^[,;–-]$/;
const NO_CITATIONS: ReadonlySet<number> = new Set();

/** The positions of the tokens of each citation that follows a word, such as `[17]` or `[3, 5–9]`. */
export function citationsIn(tokens: readonly string[]): ReadonlySet<number> {
  if (!tokens.includes('[')) return NO_CITATIONS;
  const positions = new Set<number>();
  const firstWord = tokens.findIndex((token) => !isPunctuation(token));
  for (let start = tokens.indexOf('[', firstWord + 1); start >= 0; start = tokens.indexOf('[', start + 1)) {
    let end = start + 1;
    while (NUMBERS.test(tokens[end] ?? '') && SEPARATOR.test(tokens[end + 1] ?? '')) end += 2;
    if (!NUMBERS.test(tokens[end] ?? '') || tokens[end + 1] !== ']') continue;
    for (let position = start; position <= end + 1; position++) positions.add(position);
  }
  return positions;
}

/** For comparing layouts: a citation is laid out as punctuation is, so its place says nothing about the tree. */
export function withCitationsAsMarks(textTree: TextTree): TextTree {
  const citations = citationsIn(textTree.tokens);
  if (citations.size === 0) return textTree;
  return { ...textTree, tokens: textTree.tokens.map((token, at) => (citations.has(at) ? '*' : token)) };
}
