import { tokensOf } from '../../../core/review/preparing';
import type { DocumentRecord, SentenceDraft } from '../../../core/review/schema';
import { errorAt, InputError, type SourceFile, startOf } from '../../../core/text';
import { inSlices } from '../../../storage/slices';
import { bulkLane, type WorkerApi } from '../../pool';
import { counted, notify } from '../../ui';
import { written } from '../database';
import { projectSources } from '../sources';
import { currentProject, freeName, writeFiles } from '../store';
import { applyEdits } from './applying';
import { documentSources } from './sources';
import {
  appendSentences,
  removeDocument,
  sentencesOf,
  setImportStage,
  storeDocument,
  updateDocument,
  updateSentences,
} from './store';

/** The start of a longer file is read first, so that it is on screen while the rest is read. */
const FIRST_CHARACTERS = 100_000;

/** Makes a document of running text, trees or TextTrees. Text is parsed once it is on screen. */
export async function importDocument(project: string, file: SourceFile, show: (id: string) => void): Promise<string> {
  const { grammar, directives } = projectSources();
  const read = (part: SourceFile) => bulkLane.run((worker) => worker.readDocument(part, grammar, directives));
  const keepDirectives = (text?: string) =>
    text !== undefined && currentProject().id === project ? addDirectives(file.name, text) : undefined;

  const start = file.text.length > 10 * FIRST_CHARACTERS ? await read(openingOf(file)) : undefined;
  // The last sentences of the opening may be cut off.
  const first = start?.sentences.slice(0, -2) ?? [];
  if (start && first.length > 0) {
    const content = { kind: start.kind, name: file.name, sentences: first, problems: [], isPartial: true };
    const id = storeDocument(project, content);
    show(id);
    try {
      const { problems, ownDirectives } = await bulkLane.run(async (worker) => {
        await worker.startReading(file, grammar, directives);
        return appendRest(worker, id, first.length);
      });
      updateDocument(id, { problems, directives: keepDirectives(ownDirectives) });
    } catch (error) {
      setImportStage(id, undefined);
      throw error;
    }
    return id;
  }

  const { ownDirectives, ...reading } = await read(file);
  if (reading.sentences.length === 0) {
    throw new InputError(
      reading.problems[0] ?? errorAt(startOf(file.name), 'expected sentences or trees, but found none'),
    );
  }
  const id = storeDocument(project, { ...reading, name: file.name, directives: keepDirectives(ownDirectives) });
  show(id);
  return id;
}

const openingOf = (file: SourceFile): SourceFile => ({
  ...file,
  text: file.text.slice(0, FIRST_CHARACTERS),
  verbatim: file.verbatim?.slice(0, FIRST_CHARACTERS),
});

/** Adds what the worker reads to a partial document, which has the first `stored` sentences of the file already. */
async function appendRest(worker: WorkerApi, id: string, stored: number) {
  let read = 0;
  // Sentences gather here while the document is out of reach, as when another project is open.
  let pending: SentenceDraft[] = [];
  let step = await worker.readNextPart();
  while (!step.done) {
    // The worker reads on while the page stores this part.
    const next = worker.readNextPart();
    pending = pending.concat(step.value.slice(Math.max(0, stored - read)));
    read += step.value.length;
    if (await appendSentences(id, pending, read - pending.length)) pending = [];
    step = await next;
  }
  if (await appendSentences(id, pending, read - pending.length)) completeOnceSaved(id);
  else setImportStage(id, undefined);
  return step.value;
}

/** A document stays partial in the store until all its sentences are written. */
async function completeOnceSaved(id: string): Promise<void> {
  setImportStage(id, 'saving');
  await written();
  updateDocument(id, { isPartial: undefined });
  setImportStage(id, undefined);
}

/** Gives the id of a new document. It takes the place of the old one, unless that has reviews which it lacks. */
export async function readAgainInDialect(document: DocumentRecord, dialect: string): Promise<string> {
  const { id, project, name, gold } = document;
  if (document.isPartial) throw new Error('Only the start of this file has been read. Try again once all of it is.');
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
  const lost = `${counted(stranded, 'sentence')} that you worked on ${stranded === 1 ? 'has' : 'have'} another tree in this dialect`;
  notify(`${lost}, so ${name} is kept beside the new document, with all your work.`, { stays: true });
  return storeDocument(project, content);
}

/** Gives the name of the project's file that has this text, after adding one if there was none. */
export function addDirectives(document: string, text: string): string {
  const { files } = currentProject();
  const stem = document.replace(/^.*\//, '').replace(/(?:\.\w+)?(?:\.gz)?$/, '');
  const name = files.find((file) => file.text === text)?.name ?? freeName(`${stem}.directives`, files);
  writeFiles([{ name, text }]);
  notify(`${document} has labels of its own, so it is laid out by ${name}. The document’s menu opens that file.`);
  return name;
}

export async function loadGold(document: string, file: SourceFile): Promise<void> {
  const sentences = sentencesOf(document);
  const wordsOf = (sentence: SentenceDraft) => tokensOf(sentence) ?? sentence.text.split(' ');
  const words = (await inSlices(sentences, (slice) => slice.map(wordsOf))).flat();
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
