import { abbreviationOf } from './abbreviations';
import { errorAt, InputError, type Location } from './diagnostic';
import { findMissingSpaces, SENTENCE_STARTER } from './glued-stops';
import { visibleText } from './invisible';

interface Sentence {
  /** The sentence as it stands in the text, line breaks included. */
  text: string;
  offset: number;
}

const OPENERS = /^["'“‘«([]+/;
const CLOSERS = `"'”’»)]」』）`;
const LIST_MARK = /^(?:[-*•#]+|\d{1,2}(?:\.\d{1,2})*[.)])$/;
const CITATION = /^\[\d[\d,–\-[\]]*\]$/;
const CONTINUER = /^(?:the|an?|of|in|on|at|to|by|for|from|with|and|or|but|that|is|was|are|were)$|[,;-]$/;
/** Text is seldom wrapped at fewer columns, so a shorter line was ended on purpose. */
const SHORT_LINE = 45;
/** Text is never wrapped at more. */
const LONG_LINE = 130;

const MAX_CHARACTERS = 200_000;

/** Even without a parse, a sentence becomes one tree, and that of a text which has lost its stops would fill the memory. */
export function checkSentenceLength(sentence: string, at: Location): void {
  if (sentence.length <= MAX_CHARACTERS) return;
  const message = `the sentence that starts here is longer than the limit of ${MAX_CHARACTERS.toLocaleString('en')} characters`;
  throw new InputError(errorAt(at, `${message}; break it up with blank lines`));
}

/** A run of text between blanks, or between the places where a blank was lost. */
interface Piece {
  /** The text without its invisible characters. */
  text: string;
  start: number;
  end: number;
}

function* piecesOf(text: string, from: number): Generator<Piece, undefined> {
  for (const { 0: run, index } of text.matchAll(Object.assign(/\S+/g, { lastIndex: from }))) {
    let start = 0;
    for (const end of [...findMissingSpaces(run), run.length]) {
      const visible = visibleText(run.slice(start, end));
      if (visible !== '') yield { text: visible, start: index + start, end: index + end };
      start = end;
    }
  }
}

/** A longer aside may well be several sentences, or its bracket may never close. */
const MAX_ASIDE = 80;

/** Whether a short aside, such as a citation, has opened within the sentence and is still open at `end`. */
function isInAside(text: string, start: number, end: number): boolean {
  const before = text.slice(Math.max(start + 1, end - MAX_ASIDE), end);
  const opened = /[([][^()[\]]*$/.exec(before)?.[0];
  const rest = opened && /^[^()[\]]*[)\]]/.exec(text.slice(end, end + MAX_ASIDE - opened.length))?.[0];
  return Boolean(rest && rest.endsWith(')') === opened.startsWith('(') && !/\n\s*\n/.test(rest));
}

/** Splits running text, from an offset at which a sentence starts. All that can be seen lands in exactly one. */
export function splitSentences(text: string, from = 0): Sentence[] {
  const sentences: Sentence[] = [];
  const pieces = piecesOf(text, from);
  let current = pieces.next().value;
  let start = current?.start ?? 0;
  const line = text.lastIndexOf('\n', start) + 1;
  let lineStart = line + text.slice(line, start + 1).search(/\S/);
  let citationPending = false;
  while (current) {
    const next = pieces.next().value;
    const { end } = current;
    const breaks = next ? (text.slice(end, next.start).match(/\r\n?|[\n\u2028\u2029]/g)?.length ?? 0) : 2;
    const following = next?.text ?? '';
    const isNumbering = current.start === start && LIST_MARK.test(current.text);
    const stops: boolean =
      !isNumbering && endsSentence(citationPending ? '.' : current.text, following) && !isInAside(text, start, end);
    citationPending = stops && breaks === 0 && CITATION.test(following);
    if (
      breaks > 1 ||
      (stops && !citationPending) ||
      (breaks === 1 && endsLine(current.text, following, end - lineStart))
    ) {
      sentences.push({ text: text.slice(start, end), offset: start });
      start = next?.start ?? end;
    }
    if (next && breaks > 0) lineStart = next.start;
    current = next;
  }
  return sentences;
}

/** Whether a single line break ends a heading or a list item, and is no mere wrapping. */
function endsLine(piece: string, next: string, lineLength: number): boolean {
  if (LIST_MARK.test(next) && (lineLength < SHORT_LINE || !/^\d/.test(next))) return true;
  if (CONTINUER.test(piece) || piece.endsWith('.') || !/^["“]?[\p{Lu}\p{N}]/u.test(next)) return false;
  return lineLength < SHORT_LINE || lineLength > LONG_LINE;
}

function endsSentence(piece: string, next: string): boolean {
  const bare = piece.slice(-80).replace(/(?:\[\d+\])+$/, '');
  let end = bare.length;
  while (end > 0 && CLOSERS.includes(bare[end - 1])) end--;
  const mark = bare[end - 1];
  const word = next.replace(OPENERS, '');
  if (!/[.?!…。！？]/.test(mark ?? '') || /^[\p{Ll},;:.)\]]/u.test(word)) return false;
  if (mark === '…' || bare.endsWith('...', end)) return end === bare.length && SENTENCE_STARTER.test(word);
  if (mark !== '.') return true;
  const stem = /[\p{L}\p{N}.]*$/u.exec(bare.slice(0, end - 1))?.[0] ?? '';
  const kind = abbreviationOf(stem, next);
  return kind === undefined || (kind !== 'leading' && SENTENCE_STARTER.test(word));
}
