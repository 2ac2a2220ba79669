import {
  byLine,
  type Diagnostic,
  errorAt,
  locator,
  SimilarWarnings,
  type SourceFile,
  startOf,
  warningAt,
  withPlainSpaces,
} from '../text';
import type { Tree } from '../tree';
import { treeOf } from './analysis';
import { DialectSurvey, detectDialect } from './dialect-detect';
import { dialectNamed, PLAIN_PENN } from './dialects';
import type { Format, FoundSentence, Part, ReadOptions, ReadSentence } from './format';
import { formatOf, formatWithId, PENN } from './formats';
import { untouchedSentences } from './graph/untouched';
import { unreadFormatFault } from './unread-formats';

/** The first part is the sample that tells the format. */
const PART_LENGTH = 200_000;
/** Later parts are shorter, so that their trees are garbage before the collector has to move them. */
const LATER_PART_LENGTH = 40_000;

/** The text after a sentence that belongs to it: the rest of its line, and the blank lines after that. */
const AFTER = /^(?:[^\n]*\n(?:[ \t]*\n)*|\s*)/;

/** What is read is written back in UTF-8, so XML with other letters than ASCII's must not go on declaring its old encoding. */
const withTrueEncoding = (text: string) =>
  /\P{ASCII}/u.test(text) ? text.replace(/^(\s*<\?xml\s[^>]*encoding\s*=\s*["'])(?!utf-?8)[\w-]+/i, '$1UTF-8') : text;

/**
 * Reads a treebank of any size. Give it the verbatim text: it normalises the tokens itself. Where that text is cut
 * never changes the result. What is in no known format is read as brackets, for the sake of the error.
 */
export class TreebankReader {
  /** Known once the first sentence has been given out. */
  format: Format | undefined;
  /** The dialect, if the file is in brackets. It is known as soon as the format is. */
  dialect: string | undefined;
  /** What has been found so far. A caller may empty it, with `diagnostics.splice(0)`. */
  readonly diagnostics: Diagnostic[] = [];
  /** Where no dialect is given, the first part tells it, and the rest is watched for signs of another. */
  private survey: DialectSurvey | undefined;
  private unread = '';
  /** Where the unread text starts. */
  private start = { line: 1, column: 1 };
  private readonly notes: Part['notes'] = {};
  private isFirst = true;
  private partLength = PART_LENGTH;
  /** The last sentence waits for the text after it, which gathers in `gap`. */
  private last: { sentence: ReadSentence; before: string; text: string } | undefined;
  private gap = '';
  /** Warnings wait for the end, where those of a kind become one. */
  private readonly warnings = new SimilarWarnings();
  private hasErrors = false;
  /** Why nothing of the file is read, if it is in a format that is only known by name. */
  private refusal: string | undefined;

  /** `survey` has seen the start of the file already, and tells its dialect unless the options do. */
  constructor(
    private readonly name: string,
    private readonly options: ReadOptions = {},
    survey = new DialectSurvey(),
  ) {
    if (options.format !== undefined) this.format = formatWithId(options.format);
    if (options.dialect === undefined) this.survey = survey;
  }

  push(lines: string): ReadSentence[] {
    this.unread += lines;
    const sentences: ReadSentence[] = [];
    while (this.unread.length > this.partLength) {
      const end = this.unread.indexOf('\n', this.partLength) + 1;
      if (end === 0) break;
      this.readPart(end, false, sentences);
    }
    return sentences;
  }

  end(): ReadSentence[] {
    const sentences: ReadSentence[] = [];
    this.readPart(this.unread.length, true, sentences);
    if (this.last) {
      const closing = this.format?.commentsIn?.(this.gap) ?? [];
      if (closing.length > 0) this.last.sentence.closingComments = closing;
      this.finishLast(this.gap, sentences);
    }
    const expectation = this.format?.expectation;
    if (sentences.length > 0 || !expectation) this.diagnostics.push(...this.warnings.list());
    if (sentences.length === 0 && !this.hasErrors) {
      const skippedText = this.warnings.list().length > 0 ? expectation : undefined;
      const message = this.refusal ?? skippedText ?? 'expected a treebank, but found no sentence';
      this.diagnostics.push(errorAt(startOf(this.name), message));
    }
    return sentences;
  }

  private readPart(length: number, isLast: boolean, sentences: ReadSentence[]): void {
    const { name, isFirst, notes, start } = this;
    const asGiven = this.unread.slice(0, length);
    const verbatim = isFirst ? withTrueEncoding(asGiven) : asGiven;
    const text = withPlainSpaces(verbatim);
    this.format ??= this.formatFor(text);
    if (this.refusal !== undefined) {
      this.unread = '';
      return;
    }
    if (this.format === PENN) this.checkDialect(text);
    const options = { ...this.options, dialect: this.dialect };
    const placeOf = locator({ name, text }, start.line);
    const locate: Part['locate'] = (offset, size) => {
      const place = placeOf(offset, size);
      return place.line === start.line ? { ...place, column: place.column + start.column - 1 } : place;
    };
    const { found, diagnostics, done } = this.format.read({ name, text, isFirst, isLast, locate, options, notes });
    let offset = 0;
    for (const each of found) {
      this.gap += verbatim.slice(offset, each.start);
      this.add(each, verbatim, sentences);
      offset = each.end;
    }
    this.gap += verbatim.slice(offset, done);
    for (const diagnostic of diagnostics) this.report(diagnostic);

    this.start = locate(done);
    // Joining copies the rest of the file, and each sentence would keep its own copy of that alive.
    this.unread = verbatim === asGiven ? this.unread.slice(done) : verbatim.slice(done) + this.unread.slice(length);
    // Doubling keeps a long sentence's time linear.
    this.partLength = Math.max(
      this.survey && this.format === PENN ? PART_LENGTH : LATER_PART_LENGTH,
      2 * (length - done),
    );
    if (done > 0) this.isFirst = false;
  }

  private formatFor(sample: string): Format {
    const format = formatOf(sample);
    if (!format && this.options.dialect === undefined) this.refusal = unreadFormatFault(sample);
    return format ?? PENN;
  }

  private report(diagnostic: Diagnostic): void {
    if (diagnostic.severity === 'error') this.hasErrors = true;
    if (diagnostic.severity === 'warning') this.warnings.add(diagnostic);
    else this.diagnostics.push(diagnostic);
  }

  private checkDialect(text: string): void {
    const found = this.survey?.add(text).result() ?? dialectNamed(this.options.dialect ?? PLAIN_PENN).name;
    this.dialect ??= found;
    if (!this.survey || found === this.dialect) return;
    this.survey = undefined;
    const message = `by its start this is read in the dialect "${this.dialect}", but later trees are in "${found}"; name that dialect to read them right`;
    this.report(warningAt({ file: this.name, ...this.start }, message));
  }

  private add({ sentence, start, end }: FoundSentence, verbatim: string, sentences: ReadSentence[]): void {
    const after = this.last ? (AFTER.exec(this.gap)?.[0] ?? '') : '';
    this.finishLast(after, sentences);
    if (this.format?.commentsIn) sentence.comments = this.format.commentsIn(this.gap);
    this.last = { sentence, before: this.gap.slice(after.length), text: verbatim.slice(start, end) };
    this.gap = '';
  }

  private finishLast(after: string, sentences: ReadSentence[]): void {
    if (!this.last || !this.format) return;
    const { sentence, before, text } = this.last;
    sentence.written = { format: this.format.id, before, text, after };
    if (this.dialect !== undefined && this.dialect !== PLAIN_PENN) sentence.written.dialect = this.dialect;
    if (this.notes.columns !== undefined) sentence.written.columns = this.notes.columns;
    untouchedSentences.add(sentence);
    sentences.push(sentence);
  }
}

export interface Treebank {
  sentences: ReadSentence[];
  diagnostics: Diagnostic[];
  /** The dialect, if the file is in brackets. */
  dialect?: string;
}

/** The dialect that a file is given or, failing that, the one that its whole text shows. None but brackets have one. */
export function dialectOf({ text, dialect }: SourceFile, formatId?: string): string | undefined {
  const isInBrackets = formatId === undefined ? hasDialect(text, dialect) : formatId === PENN.id;
  return isInBrackets ? (dialect ?? detectDialect(text)) : undefined;
}

/** Whether a file that starts so is read as brackets. To name a dialect is to have an unknown format read so. */
export function hasDialect(start: string, named?: string): boolean {
  const sample = start.slice(0, PART_LENGTH);
  const format = formatOf(sample);
  return format ? format === PENN : named !== undefined || unreadFormatFault(sample) === undefined;
}

export function readTreebank(file: SourceFile, options?: ReadOptions): Treebank {
  const reader = new TreebankReader(file.name, {
    ...options,
    dialect: options?.dialect ?? dialectOf(file, options?.format),
  });
  const sentences = reader.push(file.verbatim ?? file.text).concat(reader.end());
  return { sentences, diagnostics: reader.diagnostics.sort(byLine), dialect: reader.dialect };
}

/** A sentence with its phrase tree at hand. */
export type TreebankEntry = ReadSentence & { tree?: Tree };

/** For work that needs only the trees of a file. */
export function readTreeEntries(file: SourceFile, options?: ReadOptions) {
  const { sentences, diagnostics } = readTreebank(file, options);
  const entries = sentences.map((sentence): TreebankEntry => ({ ...sentence, tree: treeOf(sentence) }));
  return { entries, diagnostics };
}

export const readPenn = (file: SourceFile, options?: ReadOptions) =>
  readTreeEntries(file, { dialect: PLAIN_PENN, ...options, format: PENN.id });
