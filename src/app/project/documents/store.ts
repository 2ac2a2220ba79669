import { create } from 'zustand';
import { erase, load, newId, save } from '../database';
import { freeName } from '../store';
import {
  type DocumentContent,
  type DocumentRecord,
  documentSchema,
  type SentenceRecord,
  sentenceSchema,
} from './schema';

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

const byAge = (a: DocumentRecord, b: DocumentRecord) => a.created - b.created;

export async function openDocuments(project: string): Promise<void> {
  const { records } = await load('documents', documentSchema, project);
  useDocuments.setState({ project, documents: records.sort(byAge), sentences: {} });
}

export async function openSentences(document: string): Promise<SentenceRecord[]> {
  const isOpen = () => useDocuments.getState().sentences[document] !== undefined;
  if (isOpen()) return sentencesOf(document);
  const { records } = await load('sentences', sentenceSchema, document);
  if (!isOpen())
    setSentences(
      document,
      records.sort((a, b) => a.order - b.order),
    );
  return sentencesOf(document);
}

function putDocument(document: DocumentRecord, sentences: SentenceRecord[]): void {
  save('documents', [document]);
  save('sentences', sentences);
  if (useDocuments.getState().project !== document.project) return;
  setSentences(document.id, sentences);
  useDocuments.setState(({ documents }) => ({ documents: [...documents, document].sort(byAge) }));
}

/** Gives the new document's id. */
export function storeDocument(project: string, { sentences, name, ...content }: DocumentContent): string {
  const id = newId();
  const { documents, project: open } = useDocuments.getState();
  putDocument(
    {
      ...content,
      id,
      project,
      name: freeName(name, open === project ? documents : []),
      created: Date.now(),
      size: sentences.length,
    },
    sentences.map((draft, order) => ({ ...draft, id: `${id}.${order}`, document: id, order })),
  );
  return id;
}

/** Gives a function that brings the document back. */
export function removeDocument(document: DocumentRecord): () => void {
  const sentences = sentencesOf(document.id);
  useDocuments.setState(({ documents }) => ({ documents: documents.filter(({ id }) => id !== document.id) }));
  erase('documents', [document.id]);
  erase(
    'sentences',
    sentences.map(({ id }) => id),
  );
  setSentences(document.id, undefined);
  return () => putDocument(document, sentences);
}

export function updateDocument(id: string, change: Partial<DocumentRecord>): void {
  const old = documentOf(id);
  if (!old) return;
  const changed = { ...old, ...change };
  save('documents', [changed]);
  useDocuments.setState(({ documents }) => ({ documents: documents.map((each) => (each === old ? changed : each)) }));
}

/** Saves just the sentences for which `change` gives something. */
export function updateSentences(
  document: string,
  change: (sentence: SentenceRecord, index: number) => Partial<SentenceRecord> | undefined,
): void {
  const changed: SentenceRecord[] = [];
  const sentences = sentencesOf(document).map((sentence, index) => {
    const fields = change(sentence, index);
    return fields ? changed[changed.push({ ...sentence, ...fields }) - 1] : sentence;
  });
  if (changed.length === 0) return;
  save('sentences', changed);
  setSentences(document, sentences);
}
