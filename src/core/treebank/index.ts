export { ALPINO, alpinoCollection } from './alpino';
export { sentenceOfTree, treeOf } from './analysis';
export { holdsDependencies } from './conll';
export * from './dependencies';
export { DialectSurvey, detectDialect } from './dialect-detect';
export { DIALECTS, dialectNamed, faultOfDialect, PLAIN_PENN } from './dialects';
export type { FileFrame, Format, ReadOptions, ReadSentence, WriteOptions } from './format';
export { FORMATS, faultAsText, formatOf, formatWithId, holdsCrossings, treebankFormatOf } from './formats';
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
export { afterOtherFile, beforeOtherFile, joinedWritten, splitWritten } from './resegment';
export type * from './sentence';
export { unreadFormatFault } from './unread-formats';
export { writeSentence, writeTreeLines } from './writer';
