export { accept, correct, revert, travel, useHistory } from './edits';
export { importDocument, loadGold, removeGold } from './importing';
export { isWaiting, parseAgain, prepareDocument } from './preparing';
export type { DocumentRecord, SentenceRecord } from './schema';
export { openDocuments, openSentences, removeDocument, updateDocument, useDocuments } from './store';
export { inWorker, useSources } from './work';
