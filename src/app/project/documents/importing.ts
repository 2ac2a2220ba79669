import { missingPartOf, missingPlaces } from '../../../core/review/completing';
import { tokensOf } from '../../../core/review/preparing';
import type { DocumentRecord, SentenceDraft, SentenceRecord } from '../../../core/review/schema';
import { errorAt, InputError, type SourceFile, startOf } from '../../../core/text';
import { mapInSlices } from '../../../storage/slices';
import { bulkLane } from '../../pool';
import { notify, notifyDuring, pluralise } from '../../ui';
import { newId } from '../database';
import { projectSources } from '../sources';
import { currentProject, uniqueName, writeFiles } from '../store';
import { applyEdits } from './applying';
import { documentSources } from './sources';
import {
  markUntilStored,
  openSentences,
  removeDocument,
  replaceSentences,
  sentencesOf,
  storeDocument,
  updateDocument,
  updateSentences,
  useDocuments,
} from './store';

/** A file of more characters takes long enough to read, and to store, for the user to be told. */
const MAX_SILENT_LENGTH = 1_000_000;

/** The sentences come from the worker in parts, since one message with all of a long file would freeze the page. */
function readWholeFile(file: SourceFile) {
  const { grammar, directives } = projectSources();
  const reading = bulkLane.run(async (worker) => {
    await worker.startReading(file, grammar, directives);
    const parts: SentenceDraft[][] = [];
    let step = await worker.readNextPart();
    while (!step.done) {
      parts.push(step.value);
      step = await worker.readNextPart();
    }
    return { ...step.value, sentences: parts.flat() };
  });
  return file.text.length > MAX_SILENT_LENGTH ? notifyDuring(`Reading ${file.name}…`, reading) : reading;
}

/**
 * Makes a document of running text, trees or TextTrees. Text is parsed once it is on screen. There is no document until
 * all of the file has been read, so that no export or edit can take its start for the whole.
 */
export async function importDocument(project: string, file: SourceFile, show: (id: string) => void): Promise<string> {
  const { ownDirectives, ...reading } = await readWholeFile(file);
  if (reading.sentences.length === 0) {
    throw new InputError(
      reading.problems[0] ?? errorAt(startOf(file.name), 'expected sentences or trees, but found none'),
    );
  }
  const isOpen = currentProject().id === project;
  const directives = isOpen && ownDirectives !== undefined ? addDirectives(file.name, ownDirectives) : undefined;
  const id = storeDocument(project, { ...reading, name: file.name, directives });
  if (file.text.length > MAX_SILENT_LENGTH) markUntilStored(id);
  if (isOpen) show(id);
  else notify(`${file.name} was added to the project that you opened it in.`);
  return id;
}

/** Adds the sentences that a document lacks, from a new reading of its file. The work on the others stays. */
export async function completeDocument(document: DocumentRecord, file: SourceFile): Promise<void> {
  const { sentences: read, problems } = await readWholeFile(file);
  const present = useDocuments.getState().documents.find(({ id }) => id === document.id);
  if (!present) throw new Error(`${document.name} is no longer open, so nothing was added to it.`);
  // Applying that text would take the added sentences for deleted ones.
  if (present.draft !== undefined)
    throw new Error('Finish editing the document as one file, then choose the file again.');
  const { id } = present;
  const stored = await openSentences(id);
  const places = missingPlaces(present, stored, read);
  const added = places.map((order) => ({ ...read[order], id: `${id}.${newId()}`, document: id, order }));
  replaceSentences(id, [], added);
  updateDocument(id, { size: stored.length + added.length, isPartial: undefined, problems });
  markUntilStored(id);
  notify(`Added ${pluralise(added.length, 'sentence')} to ${present.name}.`);
}

/** For work that takes a document as a whole. The user is told if some of it is missing. */
export async function openWholeDocument(id: string): Promise<SentenceRecord[]> {
  const sentences = await openSentences(id);
  const document = useDocuments.getState().documents.find((each) => each.id === id);
  const missing = document && missingPartOf(document, sentences.length);
  if (missing) notify(`This goes without ${missing}, which the browser’s store lacks.`, { stays: true });
  return sentences;
}

/** Gives the id of a new document. It takes the place of the old one, unless that has reviews which it lacks. */
export async function readAgainInDialect(document: DocumentRecord, dialect: string): Promise<string> {
  const { id, project, name, gold } = document;
  const missing = missingPartOf(document, sentencesOf(id).length);
  if (missing) throw new Error(`The browser’s store lacks ${missing}. Add what is missing from the file first.`);
  await applyEdits(id);
  const old = sentencesOf(id);
  const { directives } = projectSources();
  const { stranded, ownDirectives, ...reading } = await bulkLane.run((worker) =>
    worker.readInDialect(name, old, dialect, directives),
  );
  if (reading.sentences.length === 0) throw new InputError(...reading.problems);
  const own = document.directives ?? (ownDirectives === undefined ? undefined : addDirectives(name, ownDirectives));
  const content = { ...reading, name, gold, directives: own };
  if (stranded === 0) {
    removeDocument(document);
    return storeDocument(project, content);
  }
  const lost = `${pluralise(stranded, 'sentence')} that you worked on ${stranded === 1 ? 'has' : 'have'} another tree in this dialect`;
  notify(`${lost}, so ${name} is kept beside the new document, with all your work.`, { stays: true });
  return storeDocument(project, content);
}

/** Gives the name of the project's file that has this text, after adding one if there was none. */
export function addDirectives(document: string, text: string): string {
  const { files } = currentProject();
  const stem = document.replace(/^.*\//, '').replace(/(?:\.\w+)?(?:\.gz)?$/, '');
  const name = files.find((file) => file.text === text)?.name ?? uniqueName(`${stem}.directives`, files);
  writeFiles([{ name, text }]);
  notify(`${document} has labels of its own, so it is laid out by ${name}. The document’s menu opens that file.`);
  return name;
}

export async function loadGold(document: string, file: SourceFile): Promise<void> {
  const sentences = sentencesOf(document);
  const wordsOf = (sentence: SentenceDraft) => tokensOf(sentence) ?? sentence.text.split(' ');
  const words = (await mapInSlices(sentences, (slice) => slice.map(wordsOf))).flat();
  const { directives } = documentSources(document);
  const ids = sentences.map(({ metadata }) => metadata?.id);
  const { trees, problems } = await bulkLane.run((worker) => worker.readGold(file, words, directives, ids));
  if (!trees.some(Boolean)) {
    throw new InputError(
      errorAt(startOf(file.name), 'expected gold trees or TextTrees of these sentences, but found none'),
    );
  }
  const byId = new Map(sentences.map(({ id }, index) => [id, trees[index]]));
  updateSentences(document, ({ id }) => ({ gold: byId.get(id) }));
  updateDocument(document, { gold: { name: file.name, problems } });
}

export function removeGold(document: string): void {
  updateSentences(document, ({ gold }) => gold && { gold: undefined });
  updateDocument(document, { gold: undefined });
}
