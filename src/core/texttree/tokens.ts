import { tokenise } from '../text';
import { hasOnlyAsciiLetters, type Span } from '../tree';
import { ESCAPE, unescapeWord } from './escapes';
import type { Characters } from './scan';

/** A token, and the characters that spell it. */
interface Token extends Span {
  word: string;
}

/** Where a sentence's words part from the known ones. A side that has run out has no word. */
export interface TokenMismatch {
  position: number;
  expected?: string;
  found?: string;
}

/** Aligns the characters with the known tokens from both ends, and tokenises whatever is left between. */
export function recoverTokens(characters: Characters, known?: readonly string[]): Token[] {
  if (!known) return tokeniseBetween(characters, 0, characters.length);
  const front = alignForwards(characters, known, 0, characters.length);
  if (front.length === known.length && (front.at(-1)?.end ?? 0) === characters.length) return front;
  // A known word that is now only the start or the end of a longer one has been changed.
  while (front.length > 0 && characters.gapBefore(front[front.length - 1].end) === 'none') front.pop();
  const start = front.at(-1)?.end ?? 0;
  const back: Token[] = [];
  let end = characters.length;
  for (const word of known.slice(front.length).reverse()) {
    const from = end - word.replaceAll(' ', '').length;
    if (from < start || endOfWord(characters, word, from) !== end) break;
    back.push({ word, start: from, end });
    end = from;
  }
  while (back.length > 0 && characters.gapBefore(back[back.length - 1].start) === 'none') back.pop();
  return [...front, ...tokeniseBetween(characters, start, back.at(-1)?.start ?? characters.length), ...back.reverse()];
}

export function firstMismatch(expected: readonly string[], found: readonly string[]): TokenMismatch | undefined {
  for (let position = 0; position < Math.max(expected.length, found.length); position++) {
    if (expected[position] !== found[position])
      return { position, expected: expected[position], found: found[position] };
  }
}

export function describeMismatch({ position, expected, found }: TokenMismatch): string {
  const quoted = (word?: string) => (word === undefined ? 'the end of the sentence' : `"${word}"`);
  return `the words differ at word ${position + 1}: expected ${quoted(expected)}, found ${quoted(found)}`;
}

function alignForwards(characters: Characters, words: readonly string[], from: number, to: number): Token[] {
  const tokens: Token[] = [];
  let start = from;
  for (const word of words) {
    const end = endOfWord(characters, word, start);
    if (end <= start || end > to) break;
    tokens.push({ word, start, end });
    start = end;
  }
  return tokens;
}

/** Where the word ends if the characters spell it from `start` on, or else -1. Its spaces need not be there. */
function endOfWord(characters: Characters, word: string, start: number): number {
  let at = start;
  if (start < characters.length && characters.gapBefore(start) !== 'none' && characters.runAt(start).text === word)
    return start + word.length;
  for (let index = 0; index < word.length; index++) {
    const run = at < characters.length ? characters.runAt(at) : undefined;
    const isSame = run?.text[at - run.start] === word[index];
    if (isSame && (at === start || characters.gapBefore(at) !== 'break')) at++;
    else if (word[index] !== ' ') return -1;
  }
  return at;
}

/** The stretches between spaces, brackets and line breaks. */
function stretchesBetween(characters: Characters, from: number, to: number): Token[] {
  const stretches: Token[] = [];
  let at = from;
  while (at < to) {
    const { text, start, gap } = characters.runAt(at);
    const end = Math.min(start + text.length, to);
    const word = text.slice(at - start, end - start);
    if (at === from || gap !== 'none') stretches.push({ word, start: at, end });
    else {
      const last = stretches[stretches.length - 1];
      last.word += word;
      last.end = end;
    }
    at = end;
  }
  return stretches;
}

function tokeniseBetween(characters: Characters, from: number, to: number): Token[] {
  const stretches = stretchesBetween(characters, from, to);
  const words = stretches.map(({ word }) => word);
  const text = words.join(' ');
  const tokens = alignForwards(characters, splitPlain(words, text) ?? tokenise(text), from, to);
  return tokens.at(-1)?.end === to ? tokens : stretches;
}

const STRETCH = new RegExp(`(?:${ESCAPE.source}|[^\\s[\\]{}|])+`, 'g');
const STRETCH_WITHOUT_ESCAPES = /[^\s[\]{}|]+/g;

/** The tokens of a plain sentence, which a file need not list. Undefined for any other sentence. */
export function plainTokens(written: string): string[] | undefined {
  if (!written.includes('\\')) return splitPlain(written.match(STRETCH_WITHOUT_ESCAPES) ?? [], written);
  const words = (written.match(STRETCH) ?? []).map(unescapeWord);
  return splitPlain(words, words.join(' '));
}

// These two patterns are part of the file format and must never change. The tokeniser may: the writer lists the
// tokens of every sentence that is not plain, so no written file depends on it.
const PLAIN = /^([(“]?)([\p{L}\p{M}]*?|\d+)(n['’]t|['’](?:s|re|ve|ll|d|m))?([)”]?)([,;:?!.]?)([)”]?)$/u;
const NOT_PLAIN = /\b(?:cannot|gonna|wanna|gotta|lemme|gimme|dunno|outta)\b|\b(?:etc|inc|ltd|co|corp|jr|sr|al|\w)\./i;

/** `text` is the words with any spaces or brackets between them. */
function splitPlain(words: string[], text: string): string[] | undefined {
  const tokens: string[] = [];
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    if (hasOnlyAsciiLetters(word)) {
      tokens.push(word);
      continue;
    }
    const parts = PLAIN.exec(word);
    if (!parts || (parts[5] === '.' && index < words.length - 1)) return undefined;
    for (let group = 1; group < parts.length; group++) if (parts[group]) tokens.push(parts[group]);
  }
  return NOT_PLAIN.test(text) ? undefined : tokens;
}
