import { plainSpelling } from '../signatures';
import { hashOf, type WordClasses } from './word-list';

const MAX_PREFIX = 3;
const MAX_SUFFIX = 4;
const MAX_ENDING = 3;
const MIN_STEM = 3;
/** The long lists of common words end in rarities. */
const MAX_CLASSES = 8;

/** What stands before the first word, and after the last. */
export const START = 'start';
export const END = 'end';

export const isWordFeature = (feature: string) => feature.startsWith('word:');

/** A word's shape: each run of capitals, small letters or digits becomes one sign. */
const patternOf = (word: string) =>
  word
    .replace(/\p{Lu}+/gu, 'A')
    .replace(/[\p{Ll}\p{Lo}\p{M}]+/gu, 'a')
    .replace(/\p{N}{1,4}/gu, (digits) => (digits.length === 4 ? '4' : '0'))
    .slice(0, 5);

/** What the network sees of a token: the word, its spelling, and what the word list says of it and of its stem. */
export function featuresOf(token: string, list: WordClasses): string[] {
  const word = plainSpelling(token);
  const lower = word.toLowerCase();
  const features = [`word:${lower}`, `pattern:${patternOf(word)}`];
  // An opening quotation mark and a closing one have the same plain spelling.
  if (word !== token) features.push(`spelling:${token}`);
  for (let length = 1; length < lower.length && length <= MAX_SUFFIX; length++) {
    features.push(`suffix:${lower.slice(-length)}`);
    if (length > 1 && length <= MAX_PREFIX) features.push(`prefix:${lower.slice(0, length)}`);
  }
  if (list.size === 0) return features;
  const addClasses = (kind: string, spelling: string) => {
    const classes = list.get(hashOf(spelling));
    if (classes) features.push(`${kind}-first:${classes[0]}`);
    for (const name of classes?.slice(0, MAX_CLASSES) ?? []) features.push(`${kind}:${name}`);
    return classes !== undefined;
  };
  if (!addClasses('list', word)) features.push('unlisted');
  if (lower !== word) addClasses('lower', lower);
  for (let length = 1; length <= MAX_ENDING && lower.length - length >= MIN_STEM; length++)
    if (addClasses(`stem-${lower.slice(-length)}`, lower.slice(0, -length))) break;
  return features;
}
