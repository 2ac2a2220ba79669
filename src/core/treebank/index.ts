export { readTreebank, treebankFormatOf } from './formats';
export { looksLikePenn, readPenn } from './penn-read';
export { unescapeWord, writePenn, writePennFile } from './penn-write';
export type * from './sentence';
export type { TreebankEntry } from './treebank';
