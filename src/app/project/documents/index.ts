export type {
  DocumentContent,
  DocumentRecord,
  SentenceRecord,
} from '../../../core/review/schema';
export {
  accept,
  choose,
  comment,
  correct,
  reject,
  revert,
  setDecisions,
  setLabel,
  startClock,
  toggleError,
  toggleFlag,
} from './edits';
export { latest, takeStep, travel, useHistory } from './history';
export { importDocument, loadGold, removeGold } from './importing';
export { mergeDocuments } from './merging';
export { isWaiting, parseAgain, prepareDocument } from './preparing';
export { changeTokens, joinSentences, keepChangedWords, splitSentence, withOwnWords } from './resegmenting';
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
export { applyWholeText, wholeText } from './whole-text';
