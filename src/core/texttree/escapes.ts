import { hasOnlyAsciiLetters } from '../tree';

const codeOf = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** What cannot be seen or would break a line, and the `<` that would make a file pass for HTML. */
const UNWRITABLE = /[^\S ]|\p{Cc}|(?<!\S) | (?!\S)|<(?=pre|html|!doctype)/giu;

/** Most words have none of these, and need no escape. */
const UNUSUAL = /[^!-;=-Za-z]/;

const isUsual = (word: string) => hasOnlyAsciiLetters(word) || !UNUSUAL.test(word);

/** A word as it stands in a TextTree. A single space inside it stays a space. */
export const escapeWord = (word: string): string =>
  isUsual(word) ? word : word.replace(/[[\]{}|\\]/g, '\\$&').replace(UNWRITABLE, codeOf);

/** A word as it stands in `# tokens`, where spaces part the words. */
export const escapeListed = (word: string): string =>
  isUsual(word) ? word : word.replace(/\\/g, '\\\\').replace(/[\s\p{Cc}]/gu, codeOf);

/** Any other backslash is an ordinary character. */
export const ESCAPE = /\\(?:[[\]{}|\\#]|u[0-9a-fA-F]{4})/g;

export const unescapeWord = (text: string): string =>
  !text.includes('\\')
    ? text
    : text.replace(ESCAPE, (found) =>
        found.length > 2 ? String.fromCharCode(parseInt(found.slice(2), 16)) : found[1],
      );
