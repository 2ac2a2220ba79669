import { create } from 'zustand';
import type { DocumentRecord, SentenceRecord } from './schema';
import { eraseDocument, loadDocuments, loadSentences, saveDocument, saveSentence } from './storage';

interface Documents {
  /** The project whose documents these are, once they are loaded. */
  project?: string;
  documents: DocumentRecord[];
  /** By document, in order, from when it is first opened. A changed sentence is a new object. */
  sentences: Record<string, SentenceRecord[] | undefined>;
}

export const useDocuments = create<Documents>(() => ({ documents: [], sentences: {} }));

export const sentencesOf = (document: string) => useDocuments.getState().sentences[document] ?? [];

export const documentOf = (id: string) => useDocuments.getState().documents.find((document) => document.id === id);

const setSentences = (document: string, sentences: SentenceRecord[] | undefined) =>
  useDocuments.setState((state) => ({ sentences: { ...state.sentences, [document]: sentences } }));

let opening: { project: string; done: Promise<void> } | undefined;

export function openDocuments(project: string): Promise<void> {
  if (opening?.project === project) return opening.done;
  const done = loadDocuments(project).then((documents) => {
    if (opening?.project !== project) return;
    useDocuments.setState({ project, documents: documents.sort((a, b) => a.created - b.created), sentences: {} });
  });
  opening = { project, done };
  return done;
}

export async function openSentences(document: string): Promise<void> {
  const isOpen = () => useDocuments.getState().sentences[document] !== undefined;
  if (isOpen()) return;
  const sentences = (await loadSentences(document)).sort((a, b) => a.order - b.order);
  if (!isOpen()) setSentences(document, sentences);
}

export function addDocument(document: DocumentRecord, sentences: SentenceRecord[]): void {
  saveDocument(document);
  for (const sentence of sentences) saveSentence(sentence);
  if (useDocuments.getState().project !== document.project) return;
  setSentences(document.id, sentences);
  useDocuments.setState(({ documents }) => ({ documents: [...documents, document] }));
}

export function removeDocument(id: string): void {
  useDocuments.setState(({ documents }) => ({ documents: documents.filter((document) => document.id !== id) }));
  eraseDocument(id, sentencesOf(id));
  setSentences(id, undefined);
}

export function updateDocument(id: string, change: Partial<DocumentRecord>): void {
  const old = documentOf(id);
  if (!old) return;
  const changed = { ...old, ...change };
  saveDocument(changed);
  useDocuments.setState(({ documents }) => ({ documents: documents.map((each) => (each === old ? changed : each)) }));
}

/** Saves just the sentences for which `change` gives something. */
export function updateSentences(
  document: string,
  change: (sentence: SentenceRecord, index: number) => Partial<SentenceRecord> | undefined,
): void {
  const sentences = useDocuments.getState().sentences[document]?.map((sentence, index) => {
    const fields = change(sentence, index);
    if (!fields) return sentence;
    const changed = { ...sentence, ...fields };
    saveSentence(changed);
    return changed;
  });
  if (sentences) setSentences(document, sentences);
}
