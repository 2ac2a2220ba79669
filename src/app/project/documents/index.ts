export type {
  DocumentContent,
  DocumentRecord,
  SentenceRecord,
} from '../../../core/review/schema';
export { applyEditOf, applyEdits, askGrammar, prepareForEdits } from './applying';
export { canTakeChanges, corpusOf, repeatChanges } from './consistency';
export {
  accept,
  choose,
  comment,
  correct,
  keepChangedWords,
  keepProposedErrors,
  reject,
  revert,
  setBrackets,
  setDecisions,
  setDependencies,
  setErrors,
  setTree,
  startClock,
  toggleError,
  toggleFlag,
} from './edits';
export { applyUndoableStep, latestVersionOf, undoOrRedo, useHistory } from './history';
export {
  completeDocument,
  importDocument,
  loadGold,
  openWholeDocument,
  readAgainInDialect,
  removeGold,
} from './importing';
export { layOutDocument, useLayout } from './layout';
export { leaveOut, mergeDocuments, settle, settleRest, takeVersion } from './merging';
export { parseAgain, prepareDocument, waitsForWorker } from './preparing';
export { changeTokens, joinSentences, splitSentence } from './resegmenting';
export { documentDirectives, documentSources, useDocumentSources } from './sources';
export {
  openDocuments,
  openSentences,
  removeDocument,
  sentencesOf,
  storeDocument,
  updateDocument,
  updateSentences,
  useDocuments,
} from './store';
export { applyDraft } from './whole-text';
