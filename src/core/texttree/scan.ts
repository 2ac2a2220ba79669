import { type Diagnostic, errorAt, warningAt } from '../text';
import { ESCAPE, unescapeWord } from './escapes';
import { locate, type SourceLine } from './source';
import { type Bracket, CLOSING_BRACKETS } from './texttree';

/** A place in the rows of one sentence. */
export interface Place {
  row: number;
  offset: number;
}

/** Characters that stand together in the text: those between spaces, brackets and escapes, or the one of an escape. */
export interface Run extends Place {
  /** The run's characters or, for an escape, the one that it stands for. */
  text: string;
  /** How long it is as written. */
  width: number;
  /** The index of its first character. Characters are the UTF-16 units of a sentence's words. */
  start: number;
  /** What parts it from the run before. No token runs over a `break`: a line break or a bracket. */
  gap: 'none' | 'space' | 'break';
}

/** Matched brackets round the characters from `start` up to `end`. */
export interface ScannedPair {
  bracket: Bracket;
  start: number;
  end: number;
  opener: Place;
  closer: Place;
}

export interface Scan {
  rows: SourceLine[];
  runs: Run[];
  /** The pairs, in the order of their opening brackets. */
  pairs: ScannedPair[];
  diagnostics: Diagnostic[];
}

const ESCAPE_HERE = new RegExp(ESCAPE.source, 'y');

const isSpace = (code: number) => code === 32 || ((code < 32 || code > 126) && /\s/.test(String.fromCharCode(code)));

const OPEN_SQUARE = 91;
const BACKSLASH = 92;
const CLOSE_SQUARE = 93;
const OPEN_BRACE = 123;
const CLOSE_BRACE = 125;

/** `|` lies between the braces. */
const isBracket = (code: number) =>
  code === OPEN_SQUARE || code === CLOSE_SQUARE || (code >= OPEN_BRACE && code <= CLOSE_BRACE);

function endOfRun(text: string, offset: number): number {
  if (text.charCodeAt(offset) === BACKSLASH) {
    ESCAPE_HERE.lastIndex = offset;
    return ESCAPE_HERE.test(text) ? ESCAPE_HERE.lastIndex : offset + 1;
  }
  let end = offset + 1;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (isSpace(code) || isBracket(code) || code === BACKSLASH) break;
  }
  return end;
}

/** Parts words from brackets. A bracket without a partner is reported and left out. */
export function scan(rows: SourceLine[]): Scan {
  const runs: Run[] = [];
  const brackets = new BracketMatcher(rows);
  let start = 0;
  for (let row = 0; row < rows.length; row++) {
    const { text } = rows[row];
    let gap: Run['gap'] = 'break';
    let offset = 0;
    while (offset < text.length) {
      const code = text.charCodeAt(offset);
      if (isSpace(code)) {
        if (gap === 'none') gap = 'space';
        offset++;
      } else if (isBracket(code)) {
        brackets.add(text[offset], { row, offset }, start);
        gap = 'break';
        offset++;
      } else {
        const written = text.slice(offset, endOfRun(text, offset));
        const characters = code === BACKSLASH ? unescapeWord(written) : written;
        runs.push({ text: characters, row, offset, width: written.length, start, gap });
        gap = 'none';
        start += characters.length;
        offset += written.length;
      }
    }
    brackets.abandon(({ bracket }) => bracket === '|');
  }
  brackets.abandon(() => true);
  const pairs = brackets.pairs.filter((pair) => pair.end > pair.start);
  return { rows, runs, pairs, diagnostics: brackets.diagnostics };
}

/** Looks up the characters of some runs by index. It is quick where the indices mostly rise. */
export class Characters {
  readonly length: number;
  private current = 0;

  constructor(private readonly runs: Run[]) {
    const last = runs.at(-1);
    this.length = last ? last.start + last.text.length : 0;
  }

  /** The run that holds a character. The index must be in range. */
  runAt(index: number): Run {
    const { runs } = this;
    while (runs[this.current].start > index) this.current--;
    while (this.current + 1 < runs.length && runs[this.current + 1].start <= index) this.current++;
    return runs[this.current];
  }

  /** What parts a character from the one before it. None after the last. */
  gapBefore(index: number): Run['gap'] | undefined {
    if (index >= this.length) return undefined;
    const { start, gap } = this.runAt(index);
    return start === index ? gap : 'none';
  }

  /** Where a character starts in its row. */
  offsetOf(index: number): number {
    const { offset, start } = this.runAt(index);
    return offset + index - start;
  }

  /** Where a character ends in its row, which for an escape is several columns on. */
  offsetAfter(index: number): number {
    const { width, text } = this.runAt(index);
    return this.offsetOf(index) + 1 + width - text.length;
  }
}

class BracketMatcher {
  readonly pairs: ScannedPair[] = [];
  readonly diagnostics: Diagnostic[] = [];
  private readonly open: ScannedPair[] = [];

  constructor(private readonly rows: SourceLine[]) {}

  add(mark: string, place: Place, position: number): void {
    const opens = mark === '[' || mark === '{' || (mark === '|' && this.open.at(-1)?.bracket !== '|');
    if (opens) {
      const pair: ScannedPair = { bracket: mark, start: position, end: position, opener: place, closer: place };
      this.open.push(pair);
      this.pairs.push(pair);
      return;
    }
    const partner = this.open.findLast(({ bracket }) => CLOSING_BRACKETS[bracket] === mark);
    if (!partner) {
      this.report(place, mark, `"${mark}" closes nothing; expected "${mark === ']' ? '[' : '{'}" before it`);
      return;
    }
    this.abandon((pair) => pair !== partner);
    this.open.pop();
    partner.end = position;
    partner.closer = place;
    if (partner.start === position) {
      this.diagnostics.push(warningAt(this.at(place), `expected a word between "${partner.bracket}" and "${mark}"`));
    }
  }

  /** Gives up the innermost open brackets for as long as they pass the test. */
  abandon(test: (pair: ScannedPair) => boolean): void {
    for (let pair = this.open.at(-1); pair && test(pair); pair = this.open.at(-1)) {
      this.open.pop();
      const { bracket, opener } = pair;
      const where = bracket === '|' ? ' on the same line' : '';
      this.report(opener, bracket, `"${bracket}" is never closed; expected "${CLOSING_BRACKETS[bracket]}"${where}`);
    }
  }

  private at({ row, offset }: Place) {
    return locate(this.rows[row], offset, offset + 1);
  }

  private report(place: Place, mark: string, message: string): void {
    const { file, ...range } = this.at(place);
    const error = errorAt({ file, ...range }, `${message} (in a word, write \\${mark})`);
    this.diagnostics.push({ ...error, fix: { title: `Remove this ${mark}`, ...range, text: '' } });
  }
}
