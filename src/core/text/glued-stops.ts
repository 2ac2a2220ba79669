import { abbreviationOf } from './abbreviations';
import { INVISIBLE, visibleText } from './invisible';

/** Capitalised, these show that a sentence has started, even after an abbreviation. */
export const SENTENCE_STARTER =
  /^(?:The|This|That|These|Those|There|It|Its|He|She|They|We|You|I|His|Her|Their|Our|A|An|In|On|At|As|But|And|However|If|When|While|After|For|So|What|Then)(?![\p{L}.])/u;

/** A stop with its closing marks, before a capital. The stops of Chinese and Japanese never have a space after them. */
const STOP = new RegExp(
  `[.?!](?:["'”’»)\\]]|\\[\\d{1,3}\\]){0,4}[${INVISIBLE}]{0,4}(?=[“‘«]?\\p{Lu})|[。！？][」』”’）]{0,4}(?=[^。！？」』”’）])`,
  'gu',
);
/** An address, a path or a name in a program. */
const TECHNICAL = /[/\\@_=]|^\W*www\.|\w\(|\p{L}\.\p{L}+\.\p{L}|\.(?:com|org|net|edu|gov|io|js|txt|pdf)\b/iu;
const MAX_LENGTH = 200;

/** Where, in a run of text without blanks, the blank after a stop has been lost, as in `pears.Then`. */
export function findMissingSpaces(piece: string): number[] {
  const cuts: number[] = [];
  STOP.lastIndex = 0;
  for (let match = STOP.exec(piece); match; match = STOP.exec(piece)) {
    const end = STOP.lastIndex;
    const isWide = !'.?!'.includes(match[0][0]);
    if (isWide || (piece.length <= MAX_LENGTH && lacksBlank(piece, match.index, end))) cuts.push(end);
  }
  return cuts;
}

function lacksBlank(piece: string, stop: number, end: number): boolean {
  if (TECHNICAL.test(piece)) return false;
  const before = visibleText(piece.slice(0, stop));
  const stem = /[\p{L}\p{N}]*$/u.exec(before)?.[0] ?? '';
  const next = piece.slice(end).replace(/^[“‘«]/, '');
  if (stem.length === 1 || !/[\p{L}\p{N}"”’)\]?!%]$/u.test(before)) return false;
  if (SENTENCE_STARTER.test(next)) return true;
  if (!/^\p{Lu}\p{Ll}+(?![\p{L}\p{N}])/u.test(next)) return false;
  if (piece[stop] !== '.' || end > stop + 1 || abbreviationOf(stem, next) === 'leading') return true;
  return /^\p{Ll}*$|^\d{4}$/u.test(stem);
}

/** The text with those blanks put back. */
export function restoreMissingSpaces(text: string): string {
  if (!/[.?!。！？]\S/.test(text)) return text;
  return text.replace(/\S+/g, (piece) =>
    [0, ...findMissingSpaces(piece)].map((start, at, starts) => piece.slice(start, starts[at + 1])).join(' '),
  );
}
