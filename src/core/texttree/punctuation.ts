import { startsWithAsciiLetter } from '../tree';

/** The neighbour that a token is written against, with no space between. */
export type Leaning = 'previous' | 'next' | 'both' | 'neither';

export const isSpaced = (left: Leaning, right: Leaning) =>
  left !== 'next' && left !== 'both' && right !== 'previous' && right !== 'both';

const OPENING = /^(?:[\p{Ps}\p{Pi}¿¡#]|\p{Sc}|``?)$/u;
const CLOSING = /^(?:[\p{Pe}\p{Pf}%、。，；：！？]|[.,;:!?…]+|'')$/u;
const CLITIC = /^(?:n['’ʼ´′＇]t|['’ʼ´′＇](?:s|re|ve|ll|d|m))$/i;
const WORD = /[\p{L}\p{N}]/u;

export function leaningsOf(tokens: readonly string[]): Leaning[] {
  const openQuotes = new Set<string>();
  const isWord = (index: number) => WORD.test(tokens[index] ?? '');
  const isNumber = (index: number) => /^\d+$/.test(tokens[index] ?? '');
  return tokens.map((token, index) => {
    if (startsWithAsciiLetter(token)) return token.length === 3 && CLITIC.test(token) ? 'previous' : 'neither';
    if (token === '"' || token === "'") {
      if (openQuotes.delete(token) || !opensQuotation(tokens, index)) return 'previous';
      openQuotes.add(token);
      return 'next';
    }
    if (/^[-‐‑/]$/.test(token) && isWord(index - 1) && isWord(index + 1)) return 'both';
    if (token === '–' && isNumber(index - 1) && isNumber(index + 1)) return 'both';
    if (CLOSING.test(token) || CLITIC.test(token)) return 'previous';
    return OPENING.test(token) ? 'next' : 'neither';
  });
}

/** A straight quote looks the same at both ends, and `'` is also the possessive of a plural. */
function opensQuotation(tokens: readonly string[], index: number): boolean {
  if (index === 0) return true;
  if (tokens.includes(tokens[index], index + 1)) return tokens[index] === '"' || !tokens[index - 1].endsWith('s');
  return tokens[index] === '"' && WORD.test(tokens[index + 1] ?? '') && !/^[.,!?]$/.test(tokens[index - 1]);
}
