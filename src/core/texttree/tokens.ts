import { tokenise } from '../text';
import type { Span } from '../tree';
import { ESCAPE, unescapeWord } from './escapes';
import type { Character } from './scan';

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
export function recoverTokens(characters: Character[], known?: readonly string[]): Token[] {
  if (!known) return tokenised(characters, 0, characters.length);
  const front = alignForwards(characters, known, 0, characters.length);
  if (front.length === known.length && (front.at(-1)?.end ?? 0) === characters.length) return front;
  // A known word that is now only the start or the end of a longer one has been changed.
  while (front.length > 0 && characters[front[front.length - 1].end]?.gap === 'none') front.pop();
  const start = front.at(-1)?.end ?? 0;
  const back: Token[] = [];
  let end = characters.length;
  for (const word of known.slice(front.length).reverse()) {
    const from = end - word.replaceAll(' ', '').length;
    if (from < start || endOfWord(characters, word, from) !== end) break;
    back.push({ word, start: from, end });
    end = from;
  }
  while (back.length > 0 && characters[back[back.length - 1].start].gap === 'none') back.pop();
  return [...front, ...tokenised(characters, start, back.at(-1)?.start ?? characters.length), ...back.reverse()];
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

function alignForwards(characters: Character[], words: readonly string[], from: number, to: number): Token[] {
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

function endOfWord(characters: Character[], word: string, start: number): number {
  let at = start;
  for (let index = 0; index < word.length; index++) {
    const character: Character | undefined = characters[at];
    if (character?.text === word[index] && (at === start || character.gap !== 'break')) at++;
    else if (word[index] !== ' ') return -1;
  }
  return at;
}

/** The stretches between spaces, brackets and line breaks. */
function runsBetween(characters: Character[], from: number, to: number): Token[] {
  const runs: Token[] = [];
  for (let at = from; at < to; at++) {
    if (at === from || characters[at].gap !== 'none') runs.push({ word: '', start: at, end: at });
    runs[runs.length - 1].word += characters[at].text;
    runs[runs.length - 1].end++;
  }
  return runs;
}

function tokenised(characters: Character[], from: number, to: number): Token[] {
  const runs = runsBetween(characters, from, to);
  const spelled = (words: string[]) => {
    const tokens = alignForwards(characters, words, from, to);
    return tokens.at(-1)?.end === to ? tokens : undefined;
  };
  const words = runs.map(({ word }) => word);
  return spelled(splitPlain(words) ?? tokenise(words.join(' '))) ?? runs;
}

const RUN = new RegExp(`(?:${ESCAPE.source}|[^\\s[\\]{}|])+`, 'g');

/** The tokens of a plain sentence, which a file need not list. Undefined for any other sentence. */
export const plainTokens = (written: string): string[] | undefined =>
  splitPlain((written.match(RUN) ?? []).map(unescapeWord));

// These two patterns are part of the file format and must never change. The tokeniser may: the writer lists the
// tokens of every sentence that is not plain, so no written file depends on it.
const PLAIN = /^([(“]?)([\p{L}\p{M}]*?|\d+)(n['’]t|['’](?:s|re|ve|ll|d|m))?([)”]?)([,;:?!.]?)([)”]?)$/u;
const NOT_PLAIN = /\b(?:cannot|gonna|wanna|gotta|lemme|gimme|dunno|outta)\b|\b(?:etc|inc|ltd|co|corp|jr|sr|al|\w)\./i;

function splitPlain(runs: string[]): string[] | undefined {
  const tokens: string[] = [];
  if (NOT_PLAIN.test(runs.join(' '))) return undefined;
  for (const [index, run] of runs.entries()) {
    if (/^[a-zA-Z]+$/.test(run)) {
      tokens.push(run);
      continue;
    }
    const parts = PLAIN.exec(run);
    if (!parts || (parts[5] === '.' && index < runs.length - 1)) return undefined;
    tokens.push(...parts.slice(1).filter(Boolean));
  }
  return tokens;
}
