import type { Traits } from './dialects';

// A dialect's text becomes Penn's brackets, sign for sign, so that one reader and one writer serve them all. A bracket
// that is part of a word or a label hides behind one of Unicode's noncharacters, which no text may hold.

const OPEN = '\ufdd0';
const CLOSE = '\ufdd1';
const SPACE = '\ufdd2';
const OPEN_SQUARE = '\ufdd3';
const CLOSE_SQUARE = '\ufdd4';

const replacerFor = (pattern: RegExp, signs: Record<string, string>) => (text: string) =>
  text.replace(pattern, (sign) => signs[sign]);

export const hideBrackets = replacerFor(/[()]/g, { '(': OPEN, ')': CLOSE });
export const hideSquareBrackets = replacerFor(/[[\]]/g, { '[': OPEN_SQUARE, ']': CLOSE_SQUARE });
export const reveal = replacerFor(/[\ufdd0-\ufdd2]/g, { [OPEN]: '(', [CLOSE]: ')', [SPACE]: ' ' });

export const hidesPair = (text: string) => text.includes(OPEN) && text.includes(CLOSE);

const toRound = replacerFor(/[[\]()]/g, { '[': '(', ']': ')', '(': OPEN, ')': CLOSE });
export const toSquare = replacerFor(/[()\ufdd3\ufdd4]/g, {
  '(': '[',
  ')': ']',
  [OPEN_SQUARE]: '-LSB-',
  [CLOSE_SQUARE]: '-RSB-',
});

const ESCAPE = /\\[\\() ]/g;
const DOLLAR_BRACKET = /(?<=\()\$(?:\([^\s()]*(?:[ \t]+[()](?=\))|(?=\s))|\*LRB\*[ \t]+[()](?=\)))/g;
const ANNOTATION = /##\S{0,500}?##(?=\s)/g;
const BRACKET_WORD = /(\([^\s()]+[ \t])([()]|[^\s()]+\([^\s()]+\)[^\s()]*)(?=\))/g;
/** Matches from an opening bracket to the next blank, with another bracket on the way. */
const LONG_LABEL = /(?<=^|[\s)])\(([^\s()]*\(\S{1,300})(?=\s)/g;
const CORPUS_SEARCH_COMMENT = /^\/(~?)\*[\s\S]{0,20000}?\*\1\//gm;

/** Whether its brackets balance, and hold part of a category rather than a whole node. */
function isLabelWithBrackets(text: string): boolean {
  let depth = 0;
  for (const sign of text) {
    if (sign === '(') depth++;
    else if (sign === ')') depth--;
    if (depth < 0) return false;
  }
  const isCategorial = /[\\/]\(|\)[\\/]|\([^()]*\w[\\/]\w/.test(text);
  return depth === 0 && (isCategorial || /^[^()]+\([^()]*[\p{L}\p{N}]/u.test(text));
}

const hideInLabel = (whole: string, label: string) => (isLabelWithBrackets(label) ? `(${hideBrackets(label)}` : whole);

/** The text as Penn's brackets. Its length stays the same, so offsets hold for both. */
export function maskText(text: string, dialect: Traits): string {
  let result = dialect.squareBrackets ? toRound(text) : text;
  if (dialect.metadataNodes) result = result.replace(CORPUS_SEARCH_COMMENT, (found) => found.replace(/[^\n]/g, '#'));
  if (dialect.backslashEscapes) result = result.replace(ESCAPE, (found) => hideBrackets(found).replace(' ', SPACE));
  if (dialect.dollarBracket) result = result.replace(DOLLAR_BRACKET, hideBrackets);
  if (dialect.lemmas === 'in-tag') result = result.replace(ANNOTATION, hideBrackets);
  if (dialect.bracketsInLabels) result = result.replace(LONG_LABEL, hideInLabel);
  if (dialect.bracketsInWords)
    result = result.replace(BRACKET_WORD, (_, tag: string, word: string) => tag + hideBrackets(word));
  return result;
}

/** Undoes `maskText`, for the text of a tree. */
export const unmaskText = (text: string, dialect: Traits): string =>
  reveal(dialect.squareBrackets ? toSquare(text) : text);
