import { type Diagnostic, errorAt, warningAt } from '../text';
import { ESCAPE, unescapeWord } from './escapes';
import { locate, type SourceLine } from './source';
import { type Bracket, CLOSER } from './texttree';

/** A place in the rows of one sentence. */
export interface Place {
  row: number;
  offset: number;
}

/** One UTF-16 unit of a word, with its escape undone. */
export interface Character extends Place {
  text: string;
  width: number;
  /** What parts it from the character before. No token runs over a `break`: a line break or a bracket. */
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
  characters: Character[];
  /** In opening order. */
  pairs: ScannedPair[];
  diagnostics: Diagnostic[];
}

const ESCAPE_HERE = new RegExp(ESCAPE.source, 'y');

function isSpace(piece: string): boolean {
  const code = piece.charCodeAt(0);
  return code === 32 || ((code < 32 || code > 126) && /\s/.test(piece));
}
const isBracket = (character: string) =>
  character === '[' || character === ']' || character === '{' || character === '}' || character === '|';

/** The character or the escape that starts here. */
function pieceAt(text: string, offset: number): string {
  if (text[offset] !== '\\') return text[offset];
  ESCAPE_HERE.lastIndex = offset;
  return ESCAPE_HERE.exec(text)?.[0] ?? '\\';
}

/** Parts words from brackets. A bracket without a partner is reported and left out. */
export function scan(rows: SourceLine[]): Scan {
  const characters: Character[] = [];
  const brackets = new BracketMatcher(rows);
  rows.forEach(({ text }, row) => {
    let gap: Character['gap'] = 'break';
    let end = 0;
    while (end < text.length) {
      const offset = end;
      const piece = pieceAt(text, offset);
      end += piece.length;
      if (isSpace(piece)) {
        if (gap === 'none') gap = 'space';
      } else if (isBracket(piece)) {
        brackets.add(piece, { row, offset }, characters.length);
        gap = 'break';
      } else {
        characters.push({
          text: piece.length > 1 ? unescapeWord(piece) : piece,
          row,
          offset,
          width: piece.length,
          gap,
        });
        gap = 'none';
      }
    }
    brackets.abandon(({ bracket }) => bracket === '|');
  });
  brackets.abandon(() => true);
  const pairs = brackets.pairs.filter(({ start, end }) => end > start);
  return { rows, characters, pairs, diagnostics: brackets.diagnostics };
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
    const partner = this.open.findLast(({ bracket }) => CLOSER[bracket] === mark);
    if (!partner) {
      this.report(place, mark, `"${mark}" closes nothing; expected "${mark === ']' ? '[' : '{'}" before it`);
      return;
    }
    this.abandon((pair) => pair !== partner);
    this.open.pop();
    Object.assign(partner, { end: position, closer: place });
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
      this.report(opener, bracket, `"${bracket}" is never closed; expected "${CLOSER[bracket]}"${where}`);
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
