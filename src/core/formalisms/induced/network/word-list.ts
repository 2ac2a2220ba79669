import { groupBy } from '../../../collections';

/** The classes that a dictionary gives a word, the likeliest first. It is keyed by `hashOf`, so it holds no words. */
export type WordList = Map<number, readonly string[]>;

/** A word list to look words up in. */
export type WordClasses = Pick<WordList, 'size' | 'get'>;

export const HASH_BITS = 30;

/** The FNV-1a hash of a word. */
export function hashOf(word: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < word.length; at++) hash = Math.imul(hash ^ word.charCodeAt(at), 0x01000193);
  return hash >>> (32 - HASH_BITS);
}

/** Builds a word list from lines that each have a word and then its classes. Those of one word add up. */
export function wordListOf(lines: readonly (readonly string[])[]): WordList {
  const entries = [...groupBy(lines, ([word]) => hashOf(word))];
  return new Map(entries.map(([hash, own]) => [hash, [...new Set(own.flatMap((fields) => fields.slice(1)))]]));
}
