import type { Diagnostic, SourceFile } from '../text';
import { withoutTitle } from '../text';
import { looksLikeConllu, readConllu } from './conllu';
import { looksLikeParseTrees, readParseTrees } from './parsetree-xml';
import { looksLikePenn, readPenn } from './penn-read';
import type { Treebank } from './treebank';

const FORMATS = [
  { title: 'ParseTrees', recognises: looksLikeParseTrees, read: readParseTrees },
  { title: 'CoNLL-U', recognises: looksLikeConllu, read: readConllu },
  { title: 'Bracketed trees', recognises: looksLikePenn, read: readPenn },
];

export const treebankFormatOf = (text: string): string | undefined =>
  FORMATS.find(({ recognises }) => recognises(withoutTitle({ name: '', text }).text))?.title;

/** Any parser's output. What is in no known format is read as brackets, for the sake of the error. */
export function readTreebank(given: SourceFile): Treebank {
  const titles: Diagnostic[] = [];
  const file = withoutTitle(given, titles);
  const format = FORMATS.find(({ recognises }) => recognises(file.text));
  if (!format) return readPenn(given);
  const { entries, diagnostics } = format.read(file);
  return { entries, diagnostics: [...titles, ...diagnostics] };
}
