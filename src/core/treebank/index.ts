export { sentenceOfTree, treeOf } from './analysis';
export type { Format, ReadOptions, ReadSentence, WriteOptions } from './format';
export { FORMATS, formatOf, treebankFormatOf } from './formats';
export { Losses } from './losses';
export { looksLikePenn } from './penn-read';
export { unescapeWord, writePenn, writePennFile } from './penn-write';
export { readPenn, readTreebank, readTreeEntries, type Treebank, type TreebankEntry, TreebankReader } from './reader';
export type * from './sentence';
export { writeSentence } from './writer';
