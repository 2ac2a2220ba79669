export { ALPINO, alpinoCollection } from './alpino';
export { sentenceOfTree, treeOf } from './analysis';
export { holdsDependencies } from './conll';
export * from './dependencies';
export { DialectSurvey, detectDialect } from './dialect-detect';
export { checkDialectName, DIALECTS, dialectNamed, PLAIN_PENN } from './dialects';
export type { FileFrame, Format, ReadOptions, ReadSentence, WriteOptions } from './format';
export { FORMATS, formatOf, formatWithId, holdsCrossings, treebankFormatOf, whyNotPlainText } from './formats';
export { sharedLabel } from './label-table';
export { type Loss, Losses } from './losses';
export { looksLikePenn } from './penn-read';
export { escapeLabel, escapeWord, unescapeWord, writePenn, writePennFile } from './penn-write';
export {
  dialectOf,
  hasDialect,
  readPenn,
  readTreebank,
  readTreeEntries,
  type Treebank,
  type TreebankEntry,
  TreebankReader,
} from './reader';
export { afterOtherFile, beforeOtherFile, joinWritten, splitWritten } from './resegment';
export type * from './sentence';
export { unreadFormatFault } from './unread-formats';
export { writeSentence, writeTreeLines } from './writer';
