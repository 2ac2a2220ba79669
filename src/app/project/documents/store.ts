import { create } from 'zustand';
import {
  type DocumentContent,
  type DocumentRecord,
  documentSchema,
  type SentenceRecord,
  sentenceSchema,
} from '../../../core/review/schema';
import { erase, load, newId, save, tabStore, whenWritten } from '../database';
import { uniqueName } from '../store';

interface Documents {
  /** The project whose documents these are, once they are loaded. */
  project?: string;
  documents: DocumentRecord[];
  /** The long documents that this tab has whole, and that are still being written to the store. */
  storing: string[];
  /** The sentences of each document that has been opened, in order. A changed sentence is a new object. */
  sentences: Record<string, SentenceRecord[] | undefined>;
}

export const useDocuments = create<Documents>(() => ({ documents: [], storing: [], sentences: {} }));

export const sentencesOf = (document: string) => useDocuments.getState().sentences[document] ?? [];

const documentOf = (id: string) => useDocuments.getState().documents.find((document) => document.id === id);

const setSentences = (document: string, sentences: SentenceRecord[] | undefined) =>
  useDocuments.setState((state) => ({ sentences: { ...state.sentences, [document]: sentences } }));

/** The project of each document, since a job may end after its project has been left. */
const projects = new Map<string, string>();

function projectOf(document: string): string {
  const project = projects.get(document);
  if (project === undefined) throw new Error('This document is in no project that was opened.');
  return project;
}

const byAge = (a: DocumentRecord, b: DocumentRecord) => a.created - b.created;

export async function openDocuments(project: string): Promise<void> {
  const records = await load(project, 'documents', documentSchema);
  for (const { id } of records) projects.set(id, project);
  useDocuments.setState({ project, documents: records.sort(byAge), sentences: {} });
}

export async function openSentences(document: string): Promise<SentenceRecord[]> {
  const isOpen = () => useDocuments.getState().sentences[document] !== undefined;
  if (isOpen()) return sentencesOf(document);
  const records = await load(projectOf(document), 'sentences', sentenceSchema, document);
  if (!isOpen())
    setSentences(
      document,
      records.sort((a, b) => a.order - b.order),
    );
  return sentencesOf(document);
}

function putDocument(document: DocumentRecord, sentences: SentenceRecord[]): void {
  projects.set(document.id, document.project);
  tabStore.startDocument(document.project, document.id);
  save(document.project, 'documents', [document]);
  save(document.project, 'sentences', sentences);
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
      ...(content.kind === 'text' && { functions: true }),
      id,
      project,
      name: uniqueName(name, open === project ? documents : []),
      created: Date.now(),
      size: sentences.length,
    },
    sentences.map((draft, order) => ({ ...draft, id: `${id}.${order}`, document: id, order })),
  );
  return id;
}

/** Lists a document among those that are being stored, until nothing waits to be written. */
export async function markUntilStored(document: string): Promise<void> {
  useDocuments.setState(({ storing }) => ({ storing: [...storing, document] }));
  await whenWritten();
  useDocuments.setState(({ storing }) => ({ storing: storing.filter((other) => other !== document) }));
}

/** A binary search by `order`, with a linear one for a sentence that has moved. */
export function indexOf(sentences: readonly SentenceRecord[], { id, order }: SentenceRecord): number {
  let low = 0;
  let high = sentences.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sentences[middle].order < order) low = middle + 1;
    else high = middle;
  }
  return sentences[low]?.id === id ? low : sentences.findIndex((sentence) => sentence.id === id);
}

/** Takes some sentences out and puts others in, each at the place that its `order` gives. */
export function replaceSentences(document: string, removed: SentenceRecord[], added: SentenceRecord[]): void {
  const old = sentencesOf(document);
  const removedIds = new Set(removed.map(({ id }) => id));
  const addedIds = new Set(added.map(({ id }) => id));
  // A keystroke replaces one sentence where it stands, and is spared the sorting.
  const isInPlace = removed.length === 1 && added.length === 1 && removed[0].order === added[0].order;
  const place = isInPlace ? indexOf(old, added[0]) : -1;
  const sentences =
    place >= 0
      ? old.with(place, added[0])
      : old
          .filter(({ id }) => !removedIds.has(id))
          .concat(added)
          .sort((a, b) => a.order - b.order);
  const erased = [...removedIds].filter((id) => !addedIds.has(id));
  save(projectOf(document), 'sentences', added);
  erase(projectOf(document), 'sentences', erased);
  setSentences(document, sentences);
  if (sentences.length !== old.length)
    updateDocument(document, { size: (documentOf(document)?.size ?? 0) + sentences.length - old.length });
}

/** Gives a function that brings the document back. */
export function removeDocument(document: DocumentRecord): () => void {
  const sentences = sentencesOf(document.id);
  useDocuments.setState(({ documents }) => ({ documents: documents.filter(({ id }) => id !== document.id) }));
  erase(document.project, 'documents', [document.id]);
  erase(
    document.project,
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
  save(old.project, 'documents', [changed]);
  useDocuments.setState(({ documents }) => ({ documents: documents.map((each) => (each === old ? changed : each)) }));
}

/** Changes the present versions of the given sentences. Unlike `updateSentences`, it looks at no others. */
export function updateSelectedSentences(
  document: string,
  some: readonly SentenceRecord[],
  change: (present: SentenceRecord, at: number) => Partial<SentenceRecord> | undefined,
): void {
  const sentences = sentencesOf(document).slice();
  const changed: SentenceRecord[] = [];
  for (const [at, sentence] of some.entries()) {
    const index = indexOf(sentences, sentence);
    const fields = index < 0 ? undefined : change(sentences[index], at);
    if (!fields) continue;
    sentences[index] = { ...sentences[index], ...fields };
    changed.push(sentences[index]);
  }
  if (changed.length === 0) return;
  save(projectOf(document), 'sentences', changed);
  setSentences(document, sentences);
}

/** Saves just the sentences for which `change` gives something. */
export function updateSentences(
  document: string,
  change: (sentence: SentenceRecord, index: number) => Partial<SentenceRecord> | undefined,
): void {
  const changed: SentenceRecord[] = [];
  const sentences = sentencesOf(document).map((sentence, index) => {
    const fields = change(sentence, index);
    if (!fields) return sentence;
    const updated = { ...sentence, ...fields };
    changed.push(updated);
    return updated;
  });
  if (changed.length === 0) return;
  save(projectOf(document), 'sentences', changed);
  setSentences(document, sentences);
}
