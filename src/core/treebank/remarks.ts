import { commentsInside } from './comments';
import { keyOf } from './conll/write';
import { reveal } from './dialect-masks';
import { ID_LABEL } from './dialect-read';
import { meaningOfText } from './dialect-write';
import { unusualDialect } from './dialects';
import { writePenn } from './penn-write';
import type { Written } from './sentence';

const XML_FORMATS = ['tiger', 'alpino'];
const COMMENTED_ROWS = ['conllu', 'conllup'];

function linesAround(written: Written): string[] {
  const text = `${written.before}\n${written.after}`;
  return XML_FORMATS.includes(written.format) ? commentsInside({ ...written, text }) : text.split('\n');
}

/** The nodes that are no part of the tree, such as `(CODE {COM:unsure})`. */
function asidesIn({ text, dialect: name }: Written): string[] {
  const dialect = unusualDialect(name);
  if (!dialect?.metadataNodes || !/\((?:CODE|METADATA)\s/.test(text)) return [];
  const asides = meaningOfText(text, dialect).asides.filter(({ literal }) => literal.label !== ID_LABEL);
  return asides.map(({ literal }) => reveal(writePenn(literal)));
}

/** What a file says in and around a sentence, beside its analysis, its id and its text. */
export function remarksIn(written: Written): string[] {
  const lines = [...linesAround(written), ...commentsInside(written), ...asidesIn(written)];
  return lines.map((line) => line.trim()).filter(Boolean);
}

/** A CoNLL-U sentence with the comments that another has of it, except those that give one of its keys another value. */
export function withCommentsOf(own: Written, other: Written): Written {
  if (!COMMENTED_ROWS.includes(own.format) || own.text === other.text) return own;
  const keys = new Set(commentsInside(own).map(keyOf));
  const added = commentsInside(other).filter((line) => !keys.has(keyOf(line)));
  if (added.length === 0) return own;
  const lines = own.text.split('\n');
  const firstRow = lines.findIndex((line) => !line.trimStart().startsWith('#'));
  return { ...own, text: lines.toSpliced(firstRow < 0 ? lines.length : firstRow, 0, ...added).join('\n') };
}
