import { errorAt, InputError, type SourceFile, startOf } from '../../../core/text';
import { bulkLane } from '../../pool';
import { projectSources } from '../sources';
import { sentencesOf, storeDocument, updateDocument, updateSentences } from './store';

/** Makes a document of running text, Penn trees or TextTrees, and gives its id. It is parsed once it is on screen. */
export async function importDocument(project: string, file: SourceFile): Promise<string> {
  const { grammar } = projectSources();
  const reading = await bulkLane.run((worker) => worker.readDocument(file, grammar));
  if (reading.sentences.length === 0) {
    throw new InputError(
      reading.problems[0] ?? errorAt(startOf(file.name), 'expected sentences or trees, but found none'),
    );
  }
  return storeDocument(project, { ...reading, name: file.name });
}

export async function loadGold(document: string, file: SourceFile): Promise<void> {
  const { trees, problems } = await bulkLane.run((worker) => worker.readGold(file, sentencesOf(document).length));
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
