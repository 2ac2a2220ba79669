import { abbreviationOf } from './abbreviations';
import { restoreMissingSpaces } from './glued-stops';
import { visibleText } from './invisible';

/** All that people type for an apostrophe. Unicode takes `ʼ` for a letter. */
const APOSTROPHES = "'’ʼ‘´′＇";
const APOSTROPHE = `[${APOSTROPHES}]`;
const LETTER = `(?:(?!ʼ)[\\p{L}\\p{N}\\p{M}_\\u200c\\u200d])`;
const CLITIC = `(?:['’ʼ]|(?<=\\p{L})(?:${APOSTROPHE}|\\x60))(?:s|re|ve|ll|d|m)(?!${LETTER})`;
/** GUM splits at hyphens, but for those after a bound prefix. */
const PREFIX = '(?:anti|co|counter|cross|de|e|ex|inter|intra|mid|mini|multi|neo|non|pan|post|pre|pro|re|semi|sub|un)-';
const JOINER = String.raw`(?:[.&]|(?!${CLITIC})${APOSTROPHE}|(?<=n)\x60(?=t)|(?<=\d)[,:](?=\d))`;

/** The first to match wins. A pattern that can fail late has a bounded length, which keeps the time linear. */
const TOKEN = new RegExp(
  [
    `(?:(?:https?|ftp)://|www\\.)[^\\s<>"“”]{0,2000}[\\p{L}\\p{N}/=#]`,
    String.raw`\w[\w.+-]{0,63}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,6}`,
    String.raw`\+?(?:\d{1,7}-)?\d{3}-\d{4}(?!\d)`,
    String.raw`\d{1,2}/\d{1,2}(?:/\d{2,4})?(?!${LETTER})`,
    CLITIC,
    `['’ʼ]\\d0s`,
    `\\[(?:\\.\\.\\.|…)\\]|\\.{2,}|-{2,}|[?!]+|\\x60\\x60|''`,
    String.raw`(?<!${LETTER})\.\d+`,
    String.raw`(?:[#@](?=\p{L}))?(?:${PREFIX})?${LETTER}{1,200}(?:${JOINER}${LETTER}{1,200}){0,20}`,
    String.raw`\S[\p{M}\p{Emoji_Modifier}]{0,8}(?:\u200d\S\p{M}?){0,8}`,
  ].join('|'),
  'giu',
);

/** Words that are written as one and count as two. */
const FUSED = new RegExp(
  String.raw`^(?:(.+)(n[${APOSTROPHES}\x60]t)|(can)(not)|(gon|wan)(na)|(got)(ta)|(\d[\d.,]*)(km|kg|cm|mm|am|pm|mph))$`,
  'i',
);
const CLOSERS_ONLY = /^[\s"'”’»)\]]*$/;
const LOOKAHEAD = 12;

/** Penn-style tokens, with hyphens as GUM has them. Joined, the tokens are all that can be seen of the sentence. */
export function tokenise(given: string): string[] {
  const sentence = restoreMissingSpaces(visibleText(given));
  const tokens: string[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(sentence); match; match = TOKEN.exec(sentence)) {
    const [word] = match;
    if (ownsFullStop(word, sentence.slice(TOKEN.lastIndex, TOKEN.lastIndex + LOOKAHEAD), tokens.length === 0)) {
      tokens.push(`${word}.`);
      TOKEN.lastIndex++;
    } else tokens.push(...(FUSED.exec(word)?.slice(1).filter(Boolean) ?? [word]));
  }
  return tokens;
}

function ownsFullStop(word: string, after: string, isFirst: boolean): boolean {
  if (after[0] !== '.' || after.startsWith('...')) return false;
  const next = after.slice(1);
  const kind = abbreviationOf(word, next);
  if (CLOSERS_ONLY.test(next)) return kind !== undefined && word.includes('.');
  return kind !== undefined || (isFirst && /^\d{1,2}(?:\.\d+)*$/.test(word));
}

/**
 * The tokens of text that is split at its blanks already. A blank within a token is written as in a tree:
 * `25\u0020000`.
 */
export const splitPretokenised = (text: string): string[] =>
  (text.match(/\S+/g) ?? []).map((token) =>
    token.replace(/\\u([0-9a-f]{4})/g, (written, code: string) => {
      const sign = String.fromCharCode(Number.parseInt(code, 16));
      return /[\s\\]/.test(sign) ? sign : written;
    }),
  );
