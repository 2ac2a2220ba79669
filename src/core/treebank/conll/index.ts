import type { Format } from '../format';
import type { Written } from '../sentence';
import {
  CONLL_2009_COLUMNS,
  CONLLU_COLUMNS,
  CONLLX_COLUMNS,
  CORENLP_COLUMNS,
  looksLikeConll2009,
  looksLikeConllu,
  looksLikeConlluPlus,
  looksLikeConllx,
  looksLikeCoreNlp,
  looksLikeMalt,
  MALT_COLUMNS,
} from './columns';
import { isComment, readConll } from './read';
import { type ColumnFormat, keyOf, type Source, writeConll } from './write';

type Description = ColumnFormat & Pick<Format, 'title' | 'extension' | 'recognises' | 'isOnlyWrittenBack'>;

const DESCRIPTIONS: Description[] = [
  {
    id: 'conllup',
    title: 'CoNLL-U Plus',
    extension: 'conllup',
    columns: CONLLU_COLUMNS,
    isUniversal: true,
    isOnlyWrittenBack: true,
    recognises: looksLikeConlluPlus,
  },
  {
    id: 'conll2009',
    title: 'CoNLL 2009',
    extension: 'conll',
    columns: CONLL_2009_COLUMNS,
    isOnlyWrittenBack: true,
    recognises: looksLikeConll2009,
  },
  {
    id: 'corenlp',
    title: 'CoreNLP’s columns',
    extension: 'conll',
    columns: CORENLP_COLUMNS,
    isOnlyWrittenBack: true,
    recognises: looksLikeCoreNlp,
  },
  { id: 'conllx', title: 'CoNLL-X', extension: 'conll', columns: CONLLX_COLUMNS, recognises: looksLikeConllx },
  {
    id: 'conllu',
    title: 'CoNLL-U',
    extension: 'conllu',
    columns: CONLLU_COLUMNS,
    isUniversal: true,
    recognises: looksLikeConllu,
  },
  {
    id: 'malt',
    title: 'Malt-TAB',
    extension: 'tab',
    columns: MALT_COLUMNS,
    isOnlyWrittenBack: true,
    recognises: looksLikeMalt,
  },
];

function sourceOf(written: Written | undefined): Source | undefined {
  const description = DESCRIPTIONS.find(({ id }) => id === written?.format);
  return written && description && { written, columns: written.columns?.split(' ') ?? description.columns };
}

/** The formats of dependencies, in the order in which they are tried. */
export const CONLL_FORMATS = DESCRIPTIONS.map(
  (description): Format => ({
    ...description,
    expectation: `expected a row for each word, with the columns ${description.columns.join(' ')}`,
    read: (part) => readConll(part, description.columns),
    write: (sentence, options) => writeConll(sentence, description, sourceOf(sentence.written), options),
  }),
);

export const holdsDependencies = (id: string | undefined) => DESCRIPTIONS.some((format) => format.id === id);

const OWN_KEYS = ['sent_id', 'text'];

/** The text for the second part of a split sentence. The first keeps all comments but the id and the text. */
export function secondPartOfRows(written: Written): string {
  const columns = sourceOf(written)?.columns ?? [];
  const isKept = (line: string) => !isComment(line, columns) || OWN_KEYS.includes(keyOf(line) ?? '');
  return written.text.split('\n').filter(isKept).join('\n');
}

const valueIn = (comment: string) => /=\s*(.*)$/.exec(comment)?.[1];

/**
 * The text of two joined sentences: the first one's text, with the comments that the second adds. A key stands once, so
 * two translations become one, and of two ids the first stays.
 */
export function joinRows(first: Written, second: Written): string {
  const columns = sourceOf(first)?.columns ?? [];
  const lines = first.text.split('\n');
  const added: string[] = [];
  for (const comment of second.text.split('\n').filter((line) => isComment(line, columns))) {
    const key = keyOf(comment) ?? '';
    // These say where a sentence starts, which the second no longer does.
    const isSpent = OWN_KEYS.includes(key) || /^new(?:doc|par)\b/.test(key);
    if (isSpent || lines.includes(comment)) continue;
    const value = valueIn(comment);
    const namesake = lines.findIndex((line) => isComment(line, columns) && keyOf(line) === key);
    if (value === undefined || namesake < 0) added.push(comment);
    else if (!/(?:^|[_\s])id$/.test(key)) lines[namesake] += ` ${value}`;
  }
  const firstRow = lines.findIndex((line) => !isComment(line, columns));
  return lines.toSpliced(firstRow, 0, ...added).join('\n');
}
