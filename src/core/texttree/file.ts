import { setOwn, withoutUndefined } from '../collections';
import {
  type Diagnostic,
  errorAt,
  hasErrors,
  type Location,
  locator,
  type SourceFile,
  startOf,
  warningAt,
} from '../text';
import { escapeListed, unescapeWord } from './escapes';
import { inferUnit } from './indentation';
import { readScanned } from './read';
import { type Scan, scan } from './scan';
import {
  hasPre,
  isBlank,
  isComment,
  isTreeLine,
  linesOf,
  opensPre,
  preformattedLines,
  type SourceLine,
} from './source';
import { INDENT, type TextTree } from './texttree';
import { firstMismatch, plainTokens } from './tokens';
import { writeTextTree } from './write';

/** A sentence of a `.tt` file. */
export interface TextTreeEntry {
  /** A failed parse whose words are unknown has no tokens, and keeps its place. */
  textTree: TextTree;
  /** The first value of each `# key = value`. `tokens` is the writer's own business. */
  metadata: Record<string, string>;
  /** The `#` lines as they were read, with the blank lines among them. The writer brings them up to date. */
  comments?: string[];
  /** The lines of a sentence that has an error. They are written back as they are, and not scored. */
  brokenText?: string;
  /** Comments that end the file. */
  closingComments?: string[];
}

export type ReadTextTreeEntry = TextTreeEntry & { location: Location };

interface TextTreeFile {
  entries: ReadTextTreeEntry[];
  diagnostics: Diagnostic[];
}

export const NO_PARSE = 'no-parse';

const isHtmlPage = (text: string) => /^\s*<(?:!doctype|html)\b/i.test(text);

/** A file without a `# texttree-format` line is of version 1. */
const FORMAT = 1;

function newerFormat(file: SourceFile, firstLine: number): Diagnostic | undefined {
  if (!file.text.includes('texttree-format')) return undefined;
  const stated = /^[ \t]*#[ \t]*texttree-format[ \t]*=[ \t]*(\d+)/m.exec(file.text);
  if (!stated || Number(stated[1]) <= FORMAT) return undefined;
  return errorAt(
    locator(file, firstLine)(stated.index),
    `this file has the TextTree format ${stated[1]}, from a newer Espalier; update, and open it again`,
  );
}

/** The limit for one sentence. Its indentation does not count. */
const MAX_CHARACTERS = 1_000_000;

/** How much of a streamed file decides its unit of indentation, and whether it is HTML. */
const SAMPLE_CHARACTERS = 200_000;

/** Reads a `.tt` file, or the TextTrees in an HTML review file. An error costs only its own sentence. */
export const readTextTreeFile = ({ name, text }: SourceFile): TextTreeFile => new TextTreeReader(name).end(text);

/** Reads a `.tt` file that comes in parts. Each call gives the sentences that are complete. HTML is read whole. */
export class TextTreeReader {
  private unread = '';
  private nextLine = 1;
  private kind?: 'plain' | 'html';
  private unit?: number;
  private hasStopped = false;
  private readonly splitter = new SentenceSplitter();
  /** The last entry waits, since comments that end the file belong to it. */
  private held: TextTreeFile['entries'] = [];

  constructor(private readonly name: string) {}

  push(text: string): TextTreeFile {
    if (this.hasStopped) return { entries: [], diagnostics: [] };
    this.unread += text;
    if (!this.kind && this.unread.length >= SAMPLE_CHARACTERS)
      this.kind = isHtmlPage(this.unread) || opensPre(this.unread) ? 'html' : 'plain';
    const cut = this.kind === 'plain' ? this.unread.lastIndexOf('\n') : -1;
    if (cut < 0) return { entries: [], diagnostics: [] };
    const part = this.unread.slice(0, cut).replace(/\r$/, '');
    this.unread = this.unread.slice(cut + 1);
    return this.read(part, false);
  }

  end(text = ''): TextTreeFile {
    if (this.hasStopped) return { entries: [], diagnostics: [] };
    const rest = this.unread + text;
    if (this.kind !== 'plain') this.kind = hasPre(rest) ? 'html' : undefined;
    if (!this.kind && isHtmlPage(rest))
      return this.stop(errorAt(startOf(this.name), 'expected TextTrees between <pre> and </pre>'));
    return this.read(rest, true);
  }

  private stop(error: Diagnostic): TextTreeFile {
    this.hasStopped = true;
    return { entries: this.held, diagnostics: [error] };
  }

  private read(text: string, isLast: boolean): TextTreeFile {
    const file = { name: this.name, text };
    const newer = newerFormat(file, this.nextLine);
    if (newer) return this.stop(newer);
    const lines = this.kind === 'html' ? preformattedLines(file) : linesOf(file, this.nextLine);
    this.nextLine += lines.length;
    const sentences = this.splitter.split(lines, isLast);
    const { overlong, waiting } = this.splitter;
    if (overlong) {
      const message = `this TextTree is past the limit of ${MAX_CHARACTERS.toLocaleString('en')} characters; expected blank lines between sentences`;
      return this.stop(errorAt({ file: this.name, line: overlong.line, column: 1 }, message));
    }
    const scanSentence = (sentence: SourceLine[]) => scan(sentence.filter(isTreeLine));
    if (sentences.length > 0) this.unit ??= inferUnit(sentences.map(scanSentence));
    const diagnostics: Diagnostic[] = [];
    const entries = this.held;
    for (const sentence of sentences)
      entries.push(readEntry(sentence, scanSentence(sentence), this.unit ?? INDENT, diagnostics));
    this.held = isLast ? [] : entries.splice(-1);
    const last = entries.at(-1);
    if (isLast && last && waiting.length > 0) last.closingComments = commentsOf(waiting);
    return { entries, diagnostics };
  }
}

function readEntry(lines: SourceLine[], scanned: Scan, unit: number, diagnostics: Diagnostic[]): ReadTextTreeEntry {
  const { rows } = scanned;
  const comments = commentsOf(lines);
  const { metadata, listed } = metadataOf(comments);
  const { file, line } = rows[0] ?? lines[0];
  const location = { file, line, column: 1 };
  const known = listed ? readListed(listed) : undefined;
  if (known && rows.length === 0) {
    const textTree = { tokens: known, lines: [{ start: 0, end: known.length, level: 0 }], pairs: [] };
    return { textTree, metadata: { status: NO_PARSE, ...metadata }, comments, location };
  }
  const reading = readScanned(scanned, unit, known, location);
  for (const diagnostic of reading.diagnostics) diagnostics.push(diagnostic);
  if (metadata.status === NO_PARSE && reading.textTree.lines.some(({ level }) => level > 0)) {
    const message = `the status is ${NO_PARSE}, so this indentation is not scored; expected "# status = corrected"`;
    diagnostics.push(warningAt(location, message));
  }
  const entry = { textTree: reading.textTree, metadata, comments, location };
  return hasErrors(reading.diagnostics) ? { ...entry, brokenText: rows.map(({ text }) => text).join('\n') } : entry;
}

const commentsOf = (lines: SourceLine[]) => lines.filter((line) => !isTreeLine(line)).map(({ text }) => text.trim());

function keyAndValue(comment: string): [string, string] | undefined {
  const found = /^#\s*([^\s=#]+)\s*=/.exec(comment);
  return found ? [found[1], comment.slice(found[0].length).trim()] : undefined;
}

/** The first value of each key. That of `tokens` is `listed`. */
function metadataOf(comments: string[]): { metadata: Record<string, string>; listed?: string } {
  const entries = withoutUndefined(comments.map(keyAndValue));
  const metadata: Record<string, string> = {};
  let listed: string | undefined;
  for (const [key, value] of entries) {
    if (key === 'tokens') listed ??= value;
    else if (!Object.hasOwn(metadata, key)) setOwn(metadata, key, value);
  }
  return { metadata, listed };
}

function readListed(listed: string): string[] {
  const tokens = /[^\S ]| {2}/.test(listed) ? listed.split(/\s+/) : listed.split(' ');
  return listed.includes('\\') ? tokens.map(unescapeWord) : tokens;
}

/** Comments that stand alone go with the next sentence, unless they describe a sentence whose tree is missing. */
class SentenceSplitter {
  /** Comments that have no sentence yet. */
  waiting: SourceLine[] = [];
  /** The first line of a sentence that is past the limit. */
  overlong?: SourceLine;
  private block: SourceLine[] = [];
  private characters = 0;
  private isClosed = false;

  split(lines: SourceLine[], isLast: boolean): SourceLine[][] {
    const sentences: SourceLine[][] = [];
    for (const line of lines) {
      if (isBlank(line)) {
        this.isClosed = true;
        continue;
      }
      if (this.isClosed || startsAnotherSentence(line, this.block)) this.finishBlock(sentences, line);
      this.block.push(line);
      if (!isComment(line)) this.characters += line.text.trimStart().length;
      if (this.characters > MAX_CHARACTERS) this.overlong ??= this.block.find(isTreeLine);
    }
    if (isLast) this.finishBlock(sentences);
    return sentences;
  }

  private finishBlock(sentences: SourceLine[][], next?: SourceLine): void {
    const { block, waiting } = this;
    this.block = [];
    this.characters = 0;
    this.isClosed = false;
    if (block.length === 0) return;
    if (waiting.length === 0) this.waiting = block;
    else {
      waiting.push({ ...block[0], text: '', kind: 'blank' });
      for (const line of block) waiting.push(line);
    }
    if (block.some(isTreeLine) || describesMissingTree(block, next)) {
      sentences.push(this.waiting);
      this.waiting = [];
    }
  }
}

const isIdLine = (line: SourceLine) => isComment(line) && keyAndValue(line.text.trim())?.[0] === 'id';

/** A second id, below the lines of a tree, shows that a blank line was lost. */
function startsAnotherSentence(line: SourceLine, block: SourceLine[]): boolean {
  const last = block.at(-1);
  return last !== undefined && isTreeLine(last) && isIdLine(line) && block.some(isIdLine);
}

function describesMissingTree(block: SourceLine[], next?: SourceLine): boolean {
  const { id, status, text } = metadataOf(commentsOf(block)).metadata;
  return status === NO_PARSE || ((id ?? status ?? text) !== undefined && (!next || isComment(next)));
}

export function writeTextTreeFile(entries: readonly TextTreeEntry[]): string {
  return entries.map(writeEntry).join('\n');
}

function writeEntry({ textTree, metadata, comments = [], brokenText, closingComments }: TextTreeEntry): string {
  const text = brokenText?.replace(/^\s*\n|\n\s*$|\n\s*(?=\n)/g, '') ?? writeTextTree(textTree);
  const values: [string, string][] = [];
  for (const key of Object.keys(metadata)) if (key !== 'tokens') values.push([key, metadata[key]]);
  const plain = plainTokens(text);
  if (!plain || firstMismatch(textTree.tokens, plain))
    values.push(['tokens', textTree.tokens.map(escapeListed).join(' ')]);
  // Without lines, only its status shows that a sentence is here.
  if (text === '' && !Object.hasOwn(metadata, 'status')) values.push(['status', NO_PARSE]);
  const lines =
    comments.length === 0
      ? values.map(([key, value]) => writeComment(key, value))
      : updateComments(comments, new Map(values));
  if (text) lines.push(text);
  const closing = closingComments ? `\n${['', ...closingComments].join('\n')}` : '';
  return `${lines.join('\n')}${closing}\n`;
}

function writeComment(key: string, value: string): string {
  const hasBreak = value.includes('\n') || value.includes('\r');
  const line = (hasBreak ? value.replace(/\s*[\r\n]\s*/g, ' ') : value).trimEnd();
  return line === '' ? `# ${key} =` : `# ${key} = ${line}`;
}

/** The comments in their order, with changed values rewritten, removed keys dropped and new keys added. */
function updateComments(comments: string[], values: Map<string, string>): string[] {
  const lines: string[] = [];
  const seen = new Set<string>();
  for (const comment of comments) {
    const [key, old] = keyAndValue(comment) ?? [];
    if (key === undefined) {
      lines.push(comment);
      continue;
    }
    const value = values.get(key);
    if (value === undefined) continue;
    lines.push(seen.has(key) || value === old ? comment : writeComment(key, value));
    seen.add(key);
  }
  values.forEach((value, key) => {
    if (!seen.has(key)) lines.push(writeComment(key, value));
  });
  return lines;
}

/** No other kind of file has these lines, whatever the words between them look like. */
export const carriesAnalyses = (text: string) => /^# analysis\.(?:tree|source) = /m.test(text.slice(0, 20_000));

/** Tells TextTrees from prose, bracketed trees, CoNLL-U and grammars. A bare tree shows by its short, indented lines. */
export function looksLikeTextTrees(text: string): boolean {
  if (hasPre(text) || carriesAnalyses(text)) return true;
  const lines = linesOf({ name: '', text: text.slice(0, 20_000) });
  const rows = lines.filter(isTreeLine).map((line) => line.text);
  const share = (pattern: RegExp) => rows.filter((row) => pattern.test(row)).length / Math.max(1, rows.length);
  if (share(/^\d+\t.*\t/) > 0.5 || /^\s*\(\s*(?:[A-Z][\w-]*\s*)?\(/.test(rows.slice(0, 3).join(' '))) return false;
  if (lines.some((line) => /^#\s*(?:id|text|tokens|status|texttree-format)\s*=/.test(line.text))) return true;
  if (share(/->|::=|^\s*<[^>]*>|^\s*class\s/) > 0.1) return false;
  const indented = share(/^(?:\s{2}|\t)/);
  return indented >= 0.2 && share(/^\S/) > 0 && share(/^\s*(?:\S+\s+){7}\S/) <= 0.15;
}
