export { combine, METHODS, type Method } from './ensembles';
export { readScorable } from './files';
export type { AlignmentStep } from './leaf-ancestor';
export { type LabelledSpan, labelledKey, unmatched } from './prepare';
export { looksLikePrm, readPrm } from './prm';
export { productionKey, ruleOf } from './productions';
export {
  type Behind,
  type Corpus,
  corporaOf,
  REPORTS,
  type ReportName,
  type ReportOptions,
  type ScoreTable,
  settingsLine,
} from './report';
export { type SentenceScore, scoreSentence, type WordMismatch, type WordScore } from './sentence';
export { describeSettings, LABELLED_SETTINGS, PRESETS, type ScoreSettings, TEXTTREE_SETTINGS } from './settings';
export { parsedBy, type Study, type StudyOptions, scoresOf, studyOf } from './study';
export { type Summary, sentenceF1, summarise } from './summary';
