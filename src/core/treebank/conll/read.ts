import { type Diagnostic, errorAt, type Location, warningAt, withoutTitle } from '../../text';
import { unrootedWord } from '../dependencies/arcs';
import { projectiveHeads } from '../dependencies/phrases';
import type { Part, PartReading, ReadSentence } from '../format';
import type { Dependencies, Token } from '../sentence';
import { COLUMNS_LINE, columnsIn, fieldsOf } from './columns';
import { edgesOf, NO_VALUE, rowOf, tokenOf } from './rows';

/** Lifting the arcs that cross can take time in the cube of the length. */
const MAX_SENTENCE_WORDS = 1000;

const NEEDED_COLUMNS = ['FORM', 'HEAD'];

/** Where a row starts with its word, that word may be `#`. */
export function isComment(line: string, columns: readonly string[]): boolean {
  if (!/^\s*#/.test(line)) return false;
  const fields = columns[0] === 'ID' ? [] : fieldsOf(line);
  return fields.length !== columns.length || !/^\d+$/.test(fields[columns.indexOf('HEAD')]);
}

/** `usual` are the format's columns. A file's own are noted, and go with each of its sentences. */
export function readConll(part: Part, usual: string[]): PartReading {
  const reading: PartReading = { found: [], diagnostics: [], done: 0 };
  const titleWarnings: Diagnostic[] = [];
  const { text } = part.isFirst && usual.includes('ID') ? withoutTitle(part, titleWarnings) : part;
  if (part.isFirst) {
    const own = part.options.columns ?? columnsIn(text, usual).join(' ');
    part.notes.columns = own === usual.join(' ') ? undefined : own;
  }
  const columns = part.notes.columns?.split(' ') ?? usual;
  const idColumn = columns.indexOf('ID');

  const finish = (end: number) => {
    const block = text.slice(reading.done, end);
    // The line that names the columns is the file's, and not its first sentence's.
    const header = COLUMNS_LINE.exec(block);
    const from = reading.done + (header ? header.index + header[0].length : 0);
    const own = text.slice(from, end);
    const sentence = readSentence(own.normalize('NFC').split('\n'), columns, part.locate(from), reading.diagnostics);
    reading.found.push({ sentence, start: end - own.trimStart().length, end: from + own.trimEnd().length });
    reading.done = end;
  };
  let offset = 0;
  let hasWords = false;
  let followsBlank = false;
  for (const line of text.split('\n')) {
    const isBlank = line.trim() === '';
    const comment = isComment(line, columns);
    const id = idColumn === 0 ? /^\s*(\S+)[\t ]/.exec(line)?.[1] : fieldsOf(line)[idColumn];
    // A sentence ends where the next begins, so empty lines may be missing or to spare.
    const isFirstRow = idColumn < 0 ? followsBlank && !isBlank : /^(?:1|1-\d+|0\.1)$/.test(id ?? '');
    if (hasWords && (comment || isFirstRow)) {
      finish(offset);
      hasWords = false;
    }
    hasWords ||= !comment && !isBlank && (idColumn < 0 || /^[1-9]\d*$/.test(id ?? ''));
    followsBlank = isBlank;
    offset += line.length + 1;
  }
  if (part.isLast && hasWords) finish(text.length);
  if (part.isLast) reading.done = text.length;
  if (reading.done > 0) reading.diagnostics.unshift(...titleWarnings);
  return reading;
}

/** What is wrong with the row of a word, which should be the `number`th. */
function faultOfWord(fields: string[], columns: readonly string[], number: number): string | undefined {
  const missing = NEEDED_COLUMNS.find((name) => !columns.includes(name));
  if (missing) return `expected a column ${missing} among the file's global.columns`;
  if (fields.length < columns.length) return `expected ${columns.length} columns, but found ${fields.length}`;
  const [id, form, head] = ['ID', 'FORM', 'HEAD'].map((name) => fields[columns.indexOf(name)]);
  if (id !== undefined && id !== String(number)) return `expected the word ${number}, but found ${id}`;
  if (!/^\d+$/.test(head))
    return `expected the number of a head in column ${columns.indexOf('HEAD') + 1}, but found "${head}"`;
  if (form === '') return `expected a word in column ${columns.indexOf('FORM') + 1}`;
  if (number > MAX_SENTENCE_WORDS) return `expected no more than ${MAX_SENTENCE_WORDS} words in a sentence`;
}

/** The tokens are the syntactic words. */
export function readSentence(
  lines: string[],
  columns: readonly string[],
  start: Location,
  diagnostics: Diagnostic[],
): ReadSentence {
  const tokens: Token[] = [];
  const analysis: Dependencies = { kind: 'dependencies', arcs: [] };
  const places: Location[] = [];
  const ranges: { end: number; at: Location }[] = [];
  const metadata: Record<string, string> = {};
  let sentenceId: string | undefined;
  let problem: Diagnostic | undefined;
  for (const [index, line] of lines.entries()) {
    if (line.trim() === '') continue;
    if (isComment(line, columns)) {
      const [, key, value] = /^#\s*(sent_id|text)\s*=\s*(.*)/.exec(line.trim()) ?? [];
      if (key === 'text') metadata.text = value;
      else if (key) sentenceId = value;
      continue;
    }
    const at = { ...start, line: start.line + index, column: 1 };
    const fields = fieldsOf(line);
    const row = rowOf(fields, columns);
    const id = row.ID ?? String(tokens.length + 1);
    const [, first, separator, last] = /^(\d+)([-.])(\d+)$/.exec(id) ?? [];
    if (separator === '-') {
      analysis.multiwordTokens ??= [];
      analysis.multiwordTokens.push({ start: Number(first) - 1, end: Number(last), token: tokenOf(row) });
      ranges.push({ end: Number(first) >= 1 && Number(last) >= Number(first) ? Number(last) : Infinity, at });
    } else if (separator === '.') {
      analysis.emptyNodes ??= [];
      analysis.emptyNodes.push({ id, token: tokenOf(row) });
      ranges.push({ end: Number(first), at });
    } else if (!(/^\d+$/.test(id) && fields.length > 1) && tokens.length === 0 && !problem) {
      diagnostics.push(warningAt(at, 'expected a word or a comment; this line is skipped'));
      continue;
    } else {
      const fault = faultOfWord(fields, columns, tokens.length + 1);
      if (fault) problem ??= errorAt(at, fault);
      if (problem) continue;
      const head = Number(row.HEAD) === 0 ? undefined : Number(row.HEAD) - 1;
      analysis.arcs.push({ dependent: tokens.length, head, label: row.DEPREL || NO_VALUE });
      tokens.push(tokenOf(row));
      places.push(at);
    }
    for (const edge of edgesOf(row, id)) {
      analysis.enhancedEdges ??= [];
      analysis.enhancedEdges.push(edge);
    }
  }
  const heads = analysis.arcs.map(({ head }) => head ?? -1);
  problem ??= faultOfHeads(heads, places);
  const stray = ranges.find(({ end }) => end > tokens.length);
  if (stray) problem ??= errorAt(stray.at, `expected an id within the sentence's ${tokens.length} words`);
  if (tokens.length === 0) problem ??= errorAt(start, 'expected a word');
  const location = places[0] ?? problem ?? start;
  if (problem) {
    diagnostics.push(problem);
    const first = { file: start.file, line: Math.min(location.line, problem.line), column: 1 };
    return { id: sentenceId, metadata, tokens: [], location: first, problem, brokenText: lines.join('\n').trim() };
  }
  const shown = projectiveHeads(heads.map((head) => ({ head })));
  const lifted = tokens.flatMap(({ form }, at) =>
    heads[at] === shown[at] ? [] : `${tokens[heads[at]].form} > ${form}`,
  );
  if (lifted.length > 0) metadata['non-projective'] = lifted.join(', ');
  return { id: sentenceId, metadata, tokens, analysis, location };
}

function faultOfHeads(heads: number[], places: Location[]): Diagnostic | undefined {
  const stray = unrootedWord(heads);
  if (stray < 0) return undefined;
  const fault = heads[stray] >= heads.length ? `there is no word ${heads[stray] + 1}` : 'these heads run in a circle';
  return errorAt(places[stray], `expected heads that lead to the root, but ${fault}`);
}
