import { groupBy } from '../../collections';
import { startOf, withPlainSpaces } from '../../text';
import { surfaceText } from '../dependencies/spacing';
import { isDependencySentence } from '../dependencies/view';
import type { WriteOptions } from '../format';
import type { Losses } from '../losses';
import type { DependencySentence, Sentence, Written } from '../sentence';
import { countSurroundings } from '../sentence-losses';
import { fieldsOf } from './columns';
import { isComment, readSentence } from './read';
import { columnName, NO_VALUE, type Row, rowOf, rowsOf } from './rows';

export interface ColumnFormat {
  id: string;
  columns: string[];
  /** Whether it has comments, multiword tokens and empty nodes. */
  isUniversal?: boolean;
}

/** How a sentence stood in a file of rows. */
export interface Source {
  written: Written;
  columns: string[];
}

const plainLines = (text: string) => withPlainSpaces(text).normalize('NFC').split('\n');

/** `source` is missing where the sentence came from another kind of file. */
export function writeConll(
  sentence: Sentence,
  format: ColumnFormat,
  source: Source | undefined,
  options: WriteOptions,
) {
  const { losses } = options;
  const isOwn = source?.written.format === format.id;
  if (!isDependencySentence(sentence)) {
    if (source && isOwn && !sentence.analysis)
      return source.written.before + source.written.text + source.written.after;
    losses?.add(sentence.analysis ? 'sentences that have only phrases' : 'sentences without an analysis');
    return '';
  }
  if (source && isOwn) return writeInOwnFile(sentence, source, losses);

  const rows = rowsOf(sentence).filter((row) => fits(row, format, losses));
  const lines = rows.map((row) => format.columns.map((name) => fieldOf(row[name])).join('\t'));
  return `${[...commentsFor(sentence, format, source, options), ...lines].join('\n')}\n\n`;
}

const fieldOf = (value: string | undefined) => value?.replace(/[\t\n]/g, ' ') || NO_VALUE;

const COLUMN_CONTENTS: Row = {
  LEMMA: 'lemmas',
  UPOS: 'second word tags',
  XPOS: 'second word tags',
  FEATS: 'morphological features',
  DEPS: 'the enhanced dependencies of words',
};

/** Whether the format has such a row. What it has no place for is counted. */
function fits(row: Row, { columns, isUniversal }: ColumnFormat, losses?: Losses): boolean {
  if (!isUniversal && row.HEAD === undefined) {
    losses?.add(row.ID?.includes('-') ? 'multiword tokens' : 'empty nodes');
    return false;
  }
  countMissingColumns(row, columns, losses);
  return true;
}

function countMissingColumns(row: Row, columns: string[], losses?: Losses): void {
  for (const [name, value] of Object.entries(row)) {
    if (value === undefined || name === 'ID' || columns.includes(name)) continue;
    losses?.add(COLUMN_CONTENTS[name] ?? `values of the column ${name.replace('column ', '')}`);
  }
}

function commentsFor(
  sentence: DependencySentence,
  format: ColumnFormat,
  source: Source | undefined,
  options: WriteOptions,
) {
  const { losses, number = 1 } = options;
  const own = source ? source.written.text.split('\n').filter((line) => isComment(line, source.columns)) : [];
  if (losses && !source) {
    countSurroundings(sentence, losses);
    losses.add('metadata fields', Object.keys(sentence.metadata ?? {}).length);
  }
  if (!format.isUniversal) {
    losses?.add('comments', own.length);
    if (!source && sentence.id !== undefined) losses?.add('sentence ids');
    return [];
  }
  const original = source && originalOf(source);
  const comments = withIdAndText(own, sentence, original);
  const has = (key: string) => comments.some((line) => keyOf(line) === key);
  return [
    ...(has('sent_id') ? [] : [`# sent_id = ${sentence.id ?? number}`]),
    ...(has('text') ? [] : [`# text = ${surfaceText(sentence)}`]),
    ...comments,
  ];
}

const originalOf = ({ written, columns }: Source) => readSentence(plainLines(written.text), columns, startOf(''), []);

export const keyOf = (comment: string) => /^\s*#\s*([^=]*?)\s*(?:=|$)/.exec(comment)?.[1];

/** The comments, with the id and the text brought up to date if they have changed. */
function withIdAndText(comments: string[], sentence: DependencySentence, original: Sentence | undefined): string[] {
  const text = surfaceText(sentence);
  const hasNewText = !original || !isDependencySentence(original) || surfaceText(original) !== text;
  const hasNewId = sentence.id !== undefined && sentence.id !== original?.id;
  return comments.map((line) => {
    if (keyOf(line) === 'text' && hasNewText) return `# text = ${text}`;
    return keyOf(line) === 'sent_id' && hasNewId ? `# sent_id = ${sentence.id}` : line;
  });
}

/** A row as it was read, and as its file spells it. */
interface SpeltRow {
  row: Row;
  line: string;
  spelling: Row;
}

/** The number of a column without a name of its own, or 0 for any other. */
const numberOfColumn = (name: string) => Number(/^column (\d+)$/.exec(name)?.[1] ?? 0);

const keyOfRow = (row: Row) => JSON.stringify(row);

/** Rows that have not changed come back as they were, and so do the unchanged fields of the others. */
function writeInOwnFile(sentence: DependencySentence, source: Source, losses?: Losses): string {
  const { written, columns } = source;
  const original = originalOf(source);
  const rows = rowsOf(sentence);
  const oldRows = isDependencySentence(original) ? rowsOf(original) : [];
  const hasOwnId = sentence.id === undefined || sentence.id === original.id || original.id === undefined;
  const after = oldRows.length > 0 || /\n\s*\n/.test(written.after) ? written.after : '\n\n';
  if (hasOwnId && rows.length === oldRows.length && rows.every((row, at) => keyOfRow(row) === keyOfRow(oldRows[at])))
    return written.before + written.text + after;

  for (const row of rows)
    countMissingColumns(row, [...columns, ...Object.keys(row).filter((name) => numberOfColumn(name) > 0)], losses);
  const lines = written.text.split('\n').filter((line) => line.trim() !== '');
  const rowLines = lines.filter((line) => !isComment(line, columns));
  // Lines that were skipped on reading stand before the first row.
  const skipped = original.analysis ? rowLines.splice(0, rowLines.length - oldRows.length) : [];
  const spelt = speltRows(oldRows, rowLines, columns);
  const separator = rowLines.length === 0 || rowLines[0].includes('\t') ? '\t' : ' ';
  const byForm = groupBy(spelt, ({ row }) => row.FORM);
  const byId = new Map(spelt.map((each) => [each.row.ID, each]));
  const body = rows.map((row) => {
    const alike = byForm.get(row.FORM) ?? [];
    const sameId = byId.get(row.ID);
    const old = sameId && (alike.length === 0 || alike.includes(sameId)) ? sameId : alike[0];
    return old && keyOfRow(old.row) === keyOfRow(row) ? old.line : changedLine(row, old, columns, separator);
  });
  const opening = lines.filter((line) => isComment(line, columns) || skipped.includes(line));
  return written.before + [...withIdAndText(opening, sentence, original), ...body].join('\n') + after;
}

function speltRows(rows: Row[], lines: string[], columns: string[]): SpeltRow[] {
  const spellings = lines.map((line) => ({ line, spelling: rowOf(fieldsOf(line), columns) }));
  const byId = new Map(spellings.map((each, at) => [each.spelling.ID ?? String(at + 1), each]));
  return rows.flatMap((row) => {
    const found = byId.get(row.ID ?? '');
    return found ? { row, ...found } : [];
  });
}

function changedLine(row: Row, old: SpeltRow | undefined, columns: string[], separator: string): string {
  const further = Object.keys({ ...old?.spelling, ...row }).map(numberOfColumn);
  const fields = Array.from({ length: Math.max(columns.length, ...further) }, (_, index) => {
    const name = columnName(columns, index);
    return (old && old.row[name] === row[name] ? old.spelling[name] : undefined) ?? fieldOf(row[name]);
  });
  return fields.join(fields.some((field) => field.includes(' ')) ? '\t' : separator);
}
