export { applyParameterFile, defaultParameters, settingsOf } from './evalb';
export { type FileScores, readScorable, scoreFiles } from './files';
export type { AlignmentStep } from './leaf-ancestor';
export { type SentenceScore, scoreSentence, type WordMismatch, type WordScore } from './sentence';
export { LABELLED_SETTINGS, type ScoreSettings, TEXTTREE_SETTINGS } from './settings';
export { type Summary, summarise } from './summary';
