import { UPOS_TAGS } from '../dependencies/conventions';

// The formats that have a row for each word. They differ only in their columns, which have CoNLL-U's names here.

export const CONLLU_COLUMNS = 'ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC'.split(' ');
export const CONLLX_COLUMNS = 'ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL PHEAD PDEPREL'.split(' ');
export const CORENLP_COLUMNS = 'ID FORM LEMMA XPOS NER HEAD DEPREL'.split(' ');
export const MALT_COLUMNS = 'FORM XPOS HEAD DEPREL'.split(' ');
export const CONLL_2009_COLUMNS =
  'ID FORM LEMMA PLEMMA XPOS PPOS FEATS PFEAT HEAD PHEAD DEPREL PDEPREL FILLPRED PRED'.split(' ');

/** The line by which a CoNLL-U Plus file names its columns. */
export const COLUMNS_LINE = /^[ \t]*#\s*global\.columns\s*=(.*)$/m;

/** Files that have been through a mail or a web page have spaces for tabs. */
export const fieldsOf = (line: string) =>
  line.includes('\t')
    ? line
        .trimStart()
        .split('\t')
        .map((field) => field.trim())
    : line.trim().split(/ +/);

const SAMPLE_LENGTH = 20_000;

function sampleRows(text: string): string[][] {
  const lines = text.slice(0, SAMPLE_LENGTH).split('\n');
  const whole = text.length > SAMPLE_LENGTH && lines.length > 1 ? lines.slice(0, -1) : lines;
  return whole.filter((line) => /^\s*[^\s#]/.test(line)).map((line) => fieldsOf(line.trimEnd()));
}

const isNumber = (field = '') => /^\d+$/.test(field);
const isId = (field = '') => /^\d+(?:[-.]\d+)?$/.test(field);
const holdsForMost = <T>(rows: T[], test: (row: T) => boolean) => rows.filter(test).length * 2 > rows.length;

const namedColumns = (text: string) => COLUMNS_LINE.exec(text.slice(0, SAMPLE_LENGTH))?.[1].trim().split(/\s+/);

/** A file that names the usual ten columns is plain CoNLL-U. */
export function looksLikeConlluPlus(text: string): boolean {
  const named = namedColumns(text);
  return named !== undefined && named.join() !== CONLLU_COLUMNS.join();
}

export const looksLikeConllu = (text: string) =>
  holdsForMost(sampleRows(text), (row) => isId(row[0]) && (isNumber(row[6]) || row[6] === '_'));

/** Whether a text has CoNLL-U's shape, but tags of its own and nothing that only CoNLL-U has. */
export function looksLikeConllx(text: string): boolean {
  if (!looksLikeConllu(text) || /^#\s*(?:sent_id|text)\s*=/m.test(text.slice(0, SAMPLE_LENGTH))) return false;
  const rows = sampleRows(text);
  if (rows.some((row) => /^\d+[-.]\d/.test(row[0]) || row[8]?.includes(':') || row[9]?.includes('='))) return false;
  return holdsForMost(rows, (row) => isNumber(row[8]) || (row[3] !== '_' && !UPOS_TAGS.has(row[3])));
}

export const looksLikeConll2009 = (text: string) =>
  holdsForMost(sampleRows(text), (row) => row.length >= 12 && isId(row[0]) && isNumber(row[8]) && !isNumber(row[6]));

export const looksLikeCoreNlp = (text: string) =>
  holdsForMost(sampleRows(text), (row) => row.length === 7 && isId(row[0]) && isNumber(row[5]) && !isNumber(row[6]));

/** A list of words with their tags and counts has this shape too, but no root. */
export function looksLikeMalt(text: string): boolean {
  const rows = sampleRows(text);
  const isRow = (row: string[]) => row.length <= 4 && !isNumber(row[1]) && isNumber(row[2]) && !isNumber(row[3]);
  const hasRoot = rows.some((row) => isRow(row) && row[2] === '0');
  return hasRoot && holdsForMost(rows, (row) => isRow(row) && Number(row[2]) <= rows.length);
}

/** The columns that a file has. Some files end their rows early, after the last column that they use. */
export function columnsIn(text: string, usual: string[]): string[] {
  const named = namedColumns(text);
  if (named) return named;
  const rows = sampleRows(text);
  const minColumns = usual.indexOf(usual.includes('ID') ? 'DEPREL' : 'HEAD') + 1;
  const maxColumns = Math.max(minColumns, ...rows.map(({ length }) => length));
  return usual.slice(0, rows.some(({ length }) => length >= minColumns) ? maxColumns : undefined);
}
