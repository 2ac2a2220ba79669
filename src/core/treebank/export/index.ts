import type { Format } from '../format';
import { looksLikeExport, readExportPart } from './read';
import { writeExportSentence } from './write';

export const EXPORT: Format = {
  id: 'export',
  title: 'NEGRA export',
  extension: 'export',
  isDiscontinuous: true,
  needsOwnLines: true,
  recognises: looksLikeExport,
  read: readExportPart,
  expectation: 'expected sentences from "#BOS" to "#EOS"',
  write: writeExportSentence,
};

/** Version 3 is a format only for writing: `EXPORT` reads both versions. */
export const EXPORT_3: Format = {
  ...EXPORT,
  id: 'export3',
  title: 'NEGRA export 3',
  recognises: () => false,
  write: (sentence, options) => writeExportSentence(sentence, options, 3),
};
