import type { Diagnostic, Location } from '../text';
import type { Losses } from './losses';
import type { Sentence } from './sentence';

/** A failed parse or a broken tree keeps its place, without an analysis. */
export interface ReadSentence extends Sentence {
  location: Location;
  /** The text around it, as the `#` lines of a TextTree file. */
  comments?: string[];
  closingComments?: string[];
  /** Why it could not be read. This is among the reader's diagnostics too. */
  problem?: Diagnostic;
  brokenText?: string;
}

export interface ReadOptions {
  /** A format's id. Without it, the start of the file tells. */
  format?: string;
  /** The dialect of brackets: a name of `DIALECTS`, or several joined by `+`. By default it is detected. */
  dialect?: string;
  /** The names of the columns of rows, with spaces between. By default they are detected. */
  columns?: string;
  /** With `failures`, a blank line is a sentence without a parse, as in files of one tree a line. */
  blankLines?: 'ignored' | 'failures';
}

/** A part of a file. It starts where the reading of the last part stopped, and ends at the end of a line. */
export interface Part {
  name: string;
  text: string;
  isFirst: boolean;
  isLast: boolean;
  locate(offset: number, length?: number): Location;
  options: ReadOptions;
  /** What a format has learnt of the file, and keeps for the parts that follow. */
  notes: Record<string, string | undefined>;
}

/** A sentence, with the offsets of its text in a part. */
export interface FoundSentence {
  sentence: ReadSentence;
  start: number;
  end: number;
}

export interface PartReading {
  found: FoundSentence[];
  diagnostics: Diagnostic[];
  /** The offset up to which the part was read. The rest may be unfinished, and starts the next part. */
  done: number;
}

export interface WriteOptions {
  losses?: Losses;
  /** `own` follows the file that the sentence came from. `line` puts a tree on a line, with nothing around it. */
  layout?: 'own' | 'line';
  /** The sentence's place in the file, from 1. It stands in for a missing id. */
  number?: number;
  /** What a format has learnt of the file's style, and keeps for the sentences that follow. */
  notes?: Record<string, string | undefined>;
}

export interface FileFrame {
  /** What to write for the next sentence, given its text. */
  around(sentence: string): string;
  end(): string;
}

export interface Format {
  id: string;
  title: string;
  /** The file extension, without the dot. */
  extension: string;
  /** Whether it is one of the formats of discontinuous treebanks, which are scored by their own custom. */
  isDiscontinuous?: boolean;
  /** Whether a sentence must start on a new line. The last of a file may come without a line break. */
  needsOwnLines?: boolean;
  recognises(sample: string): boolean;
  /** `TreebankReader` makes a stream of this. */
  read(part: Part): PartReading;
  /** The error for a file in which nothing but skipped lines was found. */
  expectation?: string;
  /** For a format whose surrounding text is shown with its sentences. */
  commentsIn?(text: string): string[];
  /** Without a writer, only the sentences that were read in this format can be written, as they came. */
  write?(sentence: Sentence, options: WriteOptions): string;
  /** Whether the writer is only for sentences that came in this format, so that nothing is converted to it. */
  isOnlyWrittenBack?: boolean;
  /** For a format whose files are more than their sentences in a row. Each file gets a new one. */
  frame?(): FileFrame;
  /** For a format without a writer: the id of the one that holds the most of it. */
  nearest?: string;
}
