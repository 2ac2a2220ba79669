export { bracketSpans, bracketTree } from './bracket';
export { withCitationsAsMarks } from './citations';
export { displacementTints, type Tint, tintsOf } from './colours';
export { differingWords, textTreesAgree } from './difference';
export {
  type Directives,
  directivesFor,
  directivesOfText,
  headSourceOf,
  pennDirectives,
  readDirectives,
} from './directives';
export { escapeWord } from './escapes';
export { EVALB_PARAMETERS, evalbLine, exportEvalb, scoredTree } from './evalb';
export {
  carriesAnalyses,
  looksLikeTextTrees,
  NO_PARSE,
  type ReadTextTreeEntry,
  readTextTreeFile,
  type TextTreeEntry,
  TextTreeReader,
  writeTextTreeFile,
} from './file';
export { chunksTextTree, generateTextTree, withPunctuation } from './generate';
export { INFERENCE_SAMPLE_SIZE, inferDirectives } from './inference/infer';
export { PhraseLayouts } from './layouts';
export { PENN_DIRECTIVES } from './penn';
export { isMarkedHead, projectionOf } from './projection';
export { readTextTree } from './read';
export {
  attach,
  blockAt,
  joinLines,
  joinTextTrees,
  lineAt,
  type Restructured,
  retokeniseTextTree,
  splitLine,
  wrap,
} from './restructure';
export { shiftLines } from './shift';
export { type Bracket, isPunctuation, leadsLine, type TextTree, withoutPunctuation } from './texttree';
export { describeMismatch, firstMismatch } from './tokens';
export { type Mark, typeset } from './typeset';
export { runningText, writeTextTree } from './write';
