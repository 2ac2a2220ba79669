import { ALPINO } from './alpino';
import { CCGBANK } from './ccgbank';
import { CONLL_FORMATS } from './conll';
import { DISCBRACKET, DISCOBRACKETS } from './discbracket';
import { EXPORT, EXPORT_3 } from './export';
import type { Format } from './format';
import { commentsAroundParseTrees, looksLikeParseTrees, readParseTrees } from './parsetree-xml';
import { looksLikePenn, readPennPart } from './penn-read';
import { writePennSentence } from './penn-sentence';
import { SINICA } from './sinica';
import { TIGER } from './tiger';
import { annotatedTextFault, unreadFormatFault } from './unread-formats';

export const PENN: Format = {
  id: 'ptb',
  title: 'Bracketed trees',
  extension: 'ptb',
  recognises: looksLikePenn,
  read: readPennPart,
  expectation: 'expected bracketed trees, such as (S (NP (PRP It)) (VP (VBZ rains)))',
  write: writePennSentence,
};

/** Every treebank format, in the order in which they are tried. */
export const FORMATS: readonly Format[] = [
  {
    id: 'parsetree',
    title: 'ParseTrees',
    extension: 'xml',
    recognises: looksLikeParseTrees,
    read: readParseTrees,
    commentsIn: commentsAroundParseTrees,
  },
  TIGER,
  ALPINO,
  EXPORT,
  EXPORT_3,
  DISCBRACKET,
  DISCOBRACKETS,
  ...CONLL_FORMATS,
  CCGBANK,
  SINICA,
  PENN,
];

export const formatOf = (sample: string): Format | undefined => FORMATS.find(({ recognises }) => recognises(sample));

export function formatWithId(id: string): Format {
  const format = FORMATS.find((each) => each.id === id);
  if (format) return format;
  throw new RangeError(`expected one of the formats ${FORMATS.map((each) => each.id).join(', ')}, but found "${id}"`);
}

export const treebankFormatOf = (text: string): string | undefined => formatOf(text)?.title;

export const holdsCrossings = (id: string | undefined) =>
  FORMATS.some((format) => format.id === id && format.isDiscontinuous);

/** Says what a file is, if it is no running text. */
export function whyNotPlainText(text: string): string | undefined {
  const title = treebankFormatOf(text);
  if (title) return `this is a treebank (${title}), and no running text`;
  return unreadFormatFault(text) ?? annotatedTextFault(text);
}
