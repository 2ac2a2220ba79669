import { startsWithAsciiLetter } from '../tree';

/** The neighbour that a token is written against, with no space between. */
export type Leaning = 'previous' | 'next' | 'both' | 'neither';

export const isSpaced = (left: Leaning, right: Leaning) =>
  left !== 'next' && left !== 'both' && right !== 'previous' && right !== 'both';

const OPENING = /^(?:[\p{Ps}\p{Pi}¿¡#]|\p{Sc}|``?)$/u;
const CLOSING = /^(?:[\p{Pe}\p{Pf}%、。，；：！？]|[.,;:!?…]+|'')$/u;
const CLITIC = /^(?:n['’ʼ´′＇]t|['’ʼ´′＇](?:s|re|ve|ll|d|m))$/i;
const JOINING = /^[-‐‑/]$/;
const NUMBER = /^\d+$/;
const WORD = /[\p{L}\p{N}]/u;

export function leaningsOf(tokens: readonly string[]): Leaning[] {
  const isOpen = { '"': false, "'": false };
  return tokens.map((token, index) => {
    if (startsWithAsciiLetter(token)) return isNegation(token) ? 'previous' : 'neither';
    if (token !== '"' && token !== "'") return leaningOfSign(tokens, index);
    isOpen[token] = !isOpen[token] && opensQuotation(tokens, index);
    return isOpen[token] ? 'next' : 'previous';
  });
}

/** Which way a token leans, given that it is no straight quote and starts with no ASCII letter. */
function leaningOfSign(tokens: readonly string[], index: number): Leaning {
  const token = tokens[index];
  if (token === ',' || token === '.') return 'previous';
  const standsBetween = (pattern: RegExp) =>
    pattern.test(tokens[index - 1] ?? '') && pattern.test(tokens[index + 1] ?? '');
  if (JOINING.test(token) && standsBetween(WORD)) return 'both';
  if (token === '–' && standsBetween(NUMBER)) return 'both';
  if (CLOSING.test(token) || CLITIC.test(token)) return 'previous';
  return OPENING.test(token) ? 'next' : 'neither';
}

/** `n't` is the only clitic that starts with a letter. */
const isNegation = (token: string) =>
  token.length === 3 && (token[0] === 'n' || token[0] === 'N') && CLITIC.test(token);

/** A straight quote looks the same at both ends, and `'` is also the possessive of a plural. */
function opensQuotation(tokens: readonly string[], index: number): boolean {
  if (index === 0) return true;
  if (tokens.includes(tokens[index], index + 1)) return tokens[index] === '"' || !tokens[index - 1].endsWith('s');
  return tokens[index] === '"' && WORD.test(tokens[index + 1] ?? '') && !/^[.,!?]$/.test(tokens[index - 1]);
}
