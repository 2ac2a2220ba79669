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
import { scan } from './scan';
import { hasPre, isBlank, isComment, isTreeLine, linesOf, preformattedLines, type SourceLine } from './source';
import type { TextTree } from './texttree';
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

interface TextTreeFile {
  entries: (TextTreeEntry & { location: Location })[];
  diagnostics: Diagnostic[];
}

export const NO_PARSE = 'no-parse';

const isHtmlPage = (text: string) => /^\s*<(?:!doctype|html)\b/i.test(text);

/** A file without a `# texttree-format` line is of version 1. */
const FORMAT = 1;

function newerFormat(file: SourceFile): Diagnostic | undefined {
  const stated = /^[ \t]*#[ \t]*texttree-format[ \t]*=[ \t]*(\d+)/m.exec(file.text);
  if (!stated || Number(stated[1]) <= FORMAT) return undefined;
  return errorAt(
    locator(file)(stated.index),
    `this file has the TextTree format ${stated[1]}, from a newer Espalier; update, and open it again`,
  );
}

/** Of one sentence, without its indentation. */
const MAX_CHARACTERS = 1_000_000;

const isOverlong = (lines: SourceLine[]) =>
  lines.reduce((sum, { text }) => sum + text.trimStart().length, 0) > MAX_CHARACTERS;

/** Reads a `.tt` file, or the TextTrees in an HTML review file. An error costs only its own sentence. */
export function readTextTreeFile(file: SourceFile): TextTreeFile {
  const isHtml = hasPre(file.text);
  if (!isHtml && isHtmlPage(file.text)) {
    return { entries: [], diagnostics: [errorAt(startOf(file.name), 'expected TextTrees between <pre> and </pre>')] };
  }
  const newer = newerFormat(file);
  if (newer) return { entries: [], diagnostics: [newer] };
  const { sentences, closing } = sentencesOf(isHtml ? preformattedLines(file) : linesOf(file));
  const treeLines = sentences.map((lines) => lines.filter(isTreeLine));
  const overlong = treeLines.find(isOverlong);
  if (overlong) {
    const message = `this TextTree is past the limit of ${MAX_CHARACTERS.toLocaleString('en')} characters; expected blank lines between sentences`;
    return { entries: [], diagnostics: [errorAt({ file: file.name, line: overlong[0].line, column: 1 }, message)] };
  }
  const scans = treeLines.map((lines) => scan(lines));
  const unit = inferUnit(scans);
  const diagnostics: Diagnostic[] = [];
  const entries: TextTreeFile['entries'] = sentences.map((lines, index) => {
    const { rows } = scans[index];
    const comments = commentsOf(lines);
    const { tokens: listed, ...metadata } = metadataOf(comments);
    const location = { file: file.name, line: (rows[0] ?? lines[0]).line, column: 1 };
    const known = listed ? listed.split(/\s+/).map(unescapeWord) : undefined;
    if (known && rows.length === 0) {
      const textTree = { tokens: known, lines: [{ start: 0, end: known.length, level: 0 }], pairs: [] };
      return { textTree, metadata: { status: NO_PARSE, ...metadata }, comments, location };
    }
    const reading = readScanned(scans[index], unit, known, location);
    for (const diagnostic of reading.diagnostics) diagnostics.push(diagnostic);
    if (metadata.status === NO_PARSE && reading.textTree.lines.some(({ level }) => level > 0)) {
      const message = `the status is ${NO_PARSE}, so this indentation is not scored; expected "# status = corrected"`;
      diagnostics.push(warningAt(location, message));
    }
    const entry = { textTree: reading.textTree, metadata, comments, location };
    return hasErrors(reading.diagnostics) ? { ...entry, brokenText: rows.map(({ text }) => text).join('\n') } : entry;
  });
  if (closing.length > 0 && entries.length > 0) entries[entries.length - 1].closingComments = commentsOf(closing);
  return { entries, diagnostics };
}

const commentsOf = (lines: SourceLine[]) => lines.filter((line) => !isTreeLine(line)).map(({ text }) => text.trim());

function keyAndValue(comment: string): [string, string] | undefined {
  const found = /^#\s*([^\s=#]+)\s*=(.*)$/s.exec(comment);
  return found ? [found[1], found[2].trim()] : undefined;
}

function metadataOf(comments: string[]): Record<string, string> {
  const first = new Map<string, string>();
  for (const comment of comments) {
    const found = keyAndValue(comment);
    if (found && !first.has(found[0])) first.set(...found);
  }
  return Object.fromEntries(first);
}

/** Comments that stand alone go with the next sentence, unless they describe a sentence whose tree is missing. */
function sentencesOf(lines: SourceLine[]): { sentences: SourceLine[][]; closing: SourceLine[] } {
  const blocks: SourceLine[][] = [[]];
  for (const line of lines) {
    if (!isBlank(line)) blocks[blocks.length - 1].push(line);
    else if (blocks[blocks.length - 1].length > 0) blocks.push([]);
  }
  const sentences: SourceLine[][] = [];
  let waiting: SourceLine[] = [];
  blocks.forEach((block, index) => {
    if (block.length === 0) return;
    if (waiting.length > 0) waiting.push({ ...block[0], text: '' });
    for (const line of block) waiting.push(line);
    const { id, status, text } = metadataOf(commentsOf(block));
    const describesOwnSentence =
      (id ?? status ?? text) !== undefined && (blocks[index + 1] ?? []).slice(0, 1).every(isComment);
    if (block.some(isTreeLine) || status === NO_PARSE || describesOwnSentence) {
      sentences.push(waiting);
      waiting = [];
    }
  });
  return { sentences, closing: waiting };
}

export function writeTextTreeFile(entries: readonly TextTreeEntry[]): string {
  return entries.map(writeEntry).join('\n');
}

function writeEntry({ textTree, metadata, comments = [], brokenText, closingComments }: TextTreeEntry): string {
  const text = brokenText?.replace(/^\s*\n|\n\s*$|\n\s*(?=\n)/g, '') ?? writeTextTree(textTree);
  const values = new Map(Object.entries(metadata));
  const plain = plainTokens(scan(linesOf({ name: '', text })).characters);
  values.delete('tokens');
  if (!plain || firstMismatch(textTree.tokens, plain))
    values.set('tokens', textTree.tokens.map(escapeListed).join(' '));
  // Without lines, only its status shows that a sentence is here.
  if (text === '' && !values.has('status')) values.set('status', NO_PARSE);
  const lines = [
    ...updated(comments, values),
    ...(text ? [text] : []),
    ...(closingComments ? ['', ...closingComments] : []),
  ];
  return `${lines.join('\n')}\n`;
}

/** The comments in their order, with changed values rewritten, removed keys dropped and new keys added. */
function updated(comments: string[], values: Map<string, string>): string[] {
  const write = (key: string, value: string) => `# ${key} = ${value.replace(/\s*[\r\n]\s*/g, ' ')}`.trimEnd();
  const seen = new Set<string>();
  const kept = comments.flatMap((comment) => {
    const [key, old] = keyAndValue(comment) ?? [];
    if (key === undefined) return comment;
    const value = values.get(key);
    if (value === undefined) return [];
    const stands = seen.has(key) || value === old;
    seen.add(key);
    return stands ? comment : write(key, value);
  });
  return [...kept, ...[...values].filter(([key]) => !seen.has(key)).map(([key, value]) => write(key, value))];
}

/** Tells TextTrees from prose, bracketed trees, CoNLL-U and grammars. A bare tree shows by its short, indented lines. */
export function looksLikeTextTrees(text: string): boolean {
  if (hasPre(text)) return true;
  const lines = linesOf({ name: '', text: text.slice(0, 20_000) });
  const rows = lines.filter(isTreeLine).map((line) => line.text);
  const share = (pattern: RegExp) => rows.filter((row) => pattern.test(row)).length / Math.max(1, rows.length);
  if (share(/^\d+\t.*\t/) > 0.5 || /^\s*\(\s*(?:[A-Z][\w-]*\s*)?\(/.test(rows.slice(0, 3).join(' '))) return false;
  if (lines.some((line) => /^#\s*(?:id|text|tokens|status|texttree-format)\s*=/.test(line.text))) return true;
  if (share(/->|::=|^\s*<[^>]*>|^\s*class\s/) > 0.1) return false;
  const indented = share(/^(?:\s{2}|\t)/);
  return indented >= 0.2 && share(/^\S/) > 0 && share(/^\s*(?:\S+\s+){7}\S/) <= 0.15;
}
