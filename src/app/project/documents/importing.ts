import { errorAt, InputError, type SourceFile, startOf } from '../../../core/text';
import { addDocument, sentencesOf, updateDocument, updateSentences, useDocuments } from './store';
import { inWorker, projectSources } from './work';

function freeName(name: string): string {
  const taken = new Set(useDocuments.getState().documents.map((document) => document.name));
  let free = name;
  for (let count = 2; taken.has(free); count++) free = name.replace(/(\.\w+)?$/, ` ${count}$1`);
  return free;
}

/** Makes a document of running text, Penn trees or TextTrees, and gives its id. It is parsed once it is on screen. */
export async function importDocument(project: string, file: SourceFile, grammar = projectSources().grammar) {
  const { kind, sentences, problems } = await inWorker((worker) => worker.readDocument(file, grammar));
  if (sentences.length === 0) {
    throw new InputError(problems[0] ?? errorAt(startOf(file.name), 'expected sentences or trees, but found none'));
  }
  const id = newId();
  addDocument(
    { id, project, name: freeName(file.name), kind, created: Date.now(), problems },
    sentences.map((draft, order) => ({ ...draft, id: `${id}.${order}`, document: id, order })),
  );
  return id;
}

const newId = () => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);

export async function loadGold(document: string, file: SourceFile): Promise<void> {
  const { trees, problems } = await inWorker((worker) => worker.readGold(file, sentencesOf(document).length));
  if (!trees.some(Boolean)) {
    throw new InputError(errorAt(startOf(file.name), 'expected gold trees or TextTrees, but found none'));
  }
  updateSentences(document, (_, index) => ({ gold: trees[index] }));
  updateDocument(document, { gold: { name: file.name, problems } });
}

export function removeGold(document: string): void {
  updateSentences(document, ({ gold }) => gold && { gold: undefined });
  updateDocument(document, { gold: undefined });
}
