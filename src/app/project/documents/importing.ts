import { errorAt, InputError, type SourceFile, startOf } from '../../../core/text';
import { bulkLane } from '../../pool';
import { projectSources } from '../sources';
import { completeDocument, sentencesOf, storeDocument, updateDocument, updateSentences } from './store';

/** The start of a longer file is read first, so that it is on screen while the rest is read. */
const FIRST_CHARACTERS = 100_000;

/** Makes a document of running text, trees or TextTrees. Text is parsed once it is on screen. */
export async function importDocument(project: string, file: SourceFile, show: (id: string) => void): Promise<string> {
  const { grammar, directives } = projectSources();
  const read = (part: SourceFile) => bulkLane.run((worker) => worker.readDocument(part, grammar, directives));
  const opening = {
    name: file.name,
    text: file.text.slice(0, FIRST_CHARACTERS),
    verbatim: file.verbatim?.slice(0, FIRST_CHARACTERS),
  };
  const start = file.text.length > 10 * FIRST_CHARACTERS ? await read(opening) : undefined;
  const first = start?.sentences.slice(0, -2) ?? [];
  const early =
    start &&
    first.length > 0 &&
    storeDocument(project, { ...start, name: file.name, sentences: first, problems: [], isPartial: true });
  if (early) show(early);

  const { sentences, ...reading } = await read(file);
  if (sentences.length === 0) {
    throw new InputError(
      reading.problems[0] ?? errorAt(startOf(file.name), 'expected sentences or trees, but found none'),
    );
  }
  if (early) await completeDocument(early, sentences.slice(first.length), reading.problems);
  const id = early || storeDocument(project, { ...reading, sentences, name: file.name });
  if (!early) show(id);
  return id;
}

export async function loadGold(document: string, file: SourceFile): Promise<void> {
  const sentences = sentencesOf(document);
  const words = sentences.map(({ shown, text }) => shown?.tokens ?? text.split(' '));
  const { directives } = projectSources();
  const { trees, problems } = await bulkLane.run((worker) => worker.readGold(file, words, directives));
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
