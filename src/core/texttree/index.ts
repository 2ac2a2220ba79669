export { bracketTree } from './bracket';
export { type Directives, directivesFor, pennDirectives, readDirectives } from './directives';
export { EVALB_PARAMETERS, type EvalbExport, evalbLine, exportEvalb, scoredTree } from './evalb';
export {
  looksLikeTextTrees,
  NO_PARSE,
  readTextTreeFile,
  type TextTreeEntry,
  type TextTreeFile,
  writeTextTreeFile,
} from './file';
export { chunksTextTree, generateTextTree } from './generate';
export { PENN_DIRECTIVES } from './penn';
export { readTextTree, type TextTreeReading } from './read';
export { shiftLines } from './shift';
export { isPunctuation, type TextTree } from './texttree';
export type { TokenMismatch } from './tokens';
export { runningText, writeTextTree } from './write';
