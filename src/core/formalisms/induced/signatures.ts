import { unescapeWord } from '../../treebank';

/** The class of every unknown word that has no closer one. */
export const ANY_WORD = '<unknown>';

const MAX_SUFFIX_LENGTH = 3;

export function shapeOf(word: string): string {
  if (/^[a-z]+$/.test(word)) return 'a';
  if (/^[A-Z][a-z]+$/.test(word)) return 'Aa';
  if (/^\d{4}$/.test(word)) return '0000';
  if (/\p{N}/u.test(word)) return /\p{L}/u.test(word) ? 'a0' : '0';
  if (!/\p{L}/u.test(word)) return 'sign';
  if (/^\p{Lu}/u.test(word)) return /\p{Ll}/u.test(word) ? 'Aa' : 'A';
  if (!/^\p{Ll}/u.test(word)) return 'other';
  if (word.includes('-')) return 'a-a';
  return /[.@/]/.test(word) ? 'a.a' : 'a';
}

/** The small letters that a word ends in, as far as they tell its class. */
export const endingOf = (word: string) => /\p{Ll}+$/u.exec(word.slice(2).slice(-MAX_SUFFIX_LENGTH))?.[0] ?? '';

/** A word's classes, each within the one before: by its shape, then by ever longer endings. */
export function signaturesOf(word: string): string[] {
  const shape = shapeOf(word);
  const signatures = [ANY_WORD, `<unknown:${shape}>`];
  const ending = endingOf(word);
  for (let length = 1; length <= ending.length; length++)
    signatures.push(`<unknown:${shape}:${ending.slice(-length)}>`);
  return signatures;
}

/** Other spellings of brackets, quotation marks, apostrophes and dashes. */
export const plainSpelling = (word: string) =>
  unescapeWord(word)
    .replace(/^(?:``|''|[“”„«»])$/, '"')
    .replace(/[‘’`ʼ´′＇]/g, "'")
    .replace(/^-{2,}$/, '—');

/** What may stand for a token: itself, another spelling of it, or else its closest class. */
export function wordsFor(tokens: readonly string[], position: number): string[] {
  const token = tokens[position];
  const opens = position === 0 || /^["“‘:]$/.test(tokens[position - 1]);
  const spellings = [token, plainSpelling(token)];
  if (opens || (token.length > 3 && shapeOf(token) === 'A')) spellings.push(token.toLowerCase());
  return [...spellings, ...signaturesOf(token).reverse()];
}
