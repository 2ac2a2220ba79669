export { accept, correct, revert, travel, useHistory } from './edits';
export { importDocument, loadGold, removeGold } from './importing';
export { isWaiting, parseAgain, prepareDocument } from './preparing';
export type { DocumentContent, DocumentRecord, SentenceRecord } from './schema';
export {
  openDocuments,
  openSentences,
  removeDocument,
  sentencesOf,
  storeDocument,
  updateDocument,
  useDocuments,
} from './store';
