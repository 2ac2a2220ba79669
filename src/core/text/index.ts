export { alignKeys, alignSentences, type Pairing, sentenceKey } from './align';
export { byName } from './by-name';
export { ByteWriter, encodeText } from './bytes';
export { Causes } from './causes';
export * from './decode';
export * from './diagnostic';
export { utf16Order } from './encodings';
export { fingerprintOf } from './fingerprint';
export { visibleText } from './invisible';
export { escapeLatex } from './latex';
export { byLine, groupSimilarWarnings, SimilarWarnings } from './like-warnings';
export * from './paths';
export * from './scanner';
export { foldCase, unicodePattern } from './searching';
export * from './sentences';
export * from './spelling';
export {
  type Cell,
  type CellValue,
  type Column,
  showValue,
  TABLE_FORMATS,
  type Table,
  tableAsData,
  writeCsv,
} from './tables';
export { withoutTitle } from './title';
export * from './tokenise';
export * from './xml';
export type { ContentReader } from './xml-plain';
export * from './xml-read';
export { type ElementUse, unreadParts, type XmlUse } from './xml-unread';
