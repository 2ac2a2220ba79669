export {
  breakdownOf,
  CAUSES,
  type Classify,
  classifierOf,
  type Excerpt,
  errorsOf,
  movesBehind,
  type ShownError,
  type ShownErrors,
} from './causes';
export { combine, METHODS, type Method } from './ensembles';
export { unpairedProblems } from './files';
export type { GoldPattern } from './gold-pattern';
export { pairById } from './ids';
export { lineUp, lineUpFiles, type Versions } from './line-up';
export { isAboutOneErrorKind, type Overview, overviewOf, type PairingOverview, sentencesBehind } from './overview';
export { stretchesOf } from './places';
export { type LabelledSpan, labelledKey, unmatched } from './prepare';
export { looksLikePrm, readPrm } from './prm';
export { productionKey, ruleOf } from './productions';
export { adaptSettings, type GoldConventions, PunctuationCensus } from './punctuation';
export {
  type Corpus,
  causeTotals,
  corporaOf,
  type FigureSource,
  REPORTS,
  type ReportName,
  type ReportOptions,
  type ScoreTable,
  settingsLine,
  simplifyTables,
  topCauses,
  type Verdict,
  verdictOf,
} from './report';
export { readScorable, type ScoredFile } from './scorable';
export { type BracketCounts, type SentenceScore, scoreSentence, type WordScore } from './sentence';
export { describeSettings, LABELLED_SETTINGS, PRESETS, type ScoreSettings, TEXTTREE_SETTINGS } from './settings';
export { parsedBy, type Study, type StudyOptions, scoresOf, studyOf } from './study';
export { figuresOf, sentenceF1, summarise } from './summary';
export { type ComparedTags, tagsBehind } from './tags';
export { type Vocabulary, vocabularyOf } from './vocabulary';
