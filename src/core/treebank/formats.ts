import type { SourceFile } from '../text';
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
  FORMATS.find(({ recognises }) => recognises(text))?.title;

/** Any parser's output. What is in no known format is read as brackets, for the sake of the error. */
export const readTreebank = (file: SourceFile): Treebank =>
  (FORMATS.find(({ recognises }) => recognises(file.text))?.read ?? readPenn)(file);
