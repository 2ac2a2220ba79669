import type { SourceFile } from '../../core/text';
import { bulkLane } from '../pool';
import { download } from '../ui';
import { ARCHIVE_FORMAT, type Archive } from './archive-schema';
import { load, newId, save } from './database';
import { documentSchema, sentenceSchema } from './documents/schema';
import { addProject } from './projects';
import { itemSchema } from './schema';
import { currentProject, updateProject } from './store';

export async function archiveOfProject(): Promise<{ files: SourceFile[]; archive: Archive }> {
  const { files, ...project } = currentProject();
  const { records: documents } = await load('documents', documentSchema, project.id);
  const { records: items } = await load('items', itemSchema, project.id);
  const sentences = await Promise.all(
    documents.map(async ({ id }) => (await load('sentences', sentenceSchema, id)).records),
  );
  return { files, archive: { format: ARCHIVE_FORMAT, project, documents, sentences: sentences.flat(), items } };
}

export async function saveAsZip(): Promise<void> {
  const { files, archive } = await archiveOfProject();
  const bytes = await bulkLane.run((worker) => worker.packArchive(files, archive));
  download(`${archive.project.name}.zip`, bytes as Uint8Array<ArrayBuffer>);
  if (currentProject().id === archive.project.id) updateProject({ exported: Date.now() });
}

/** Opens it as a new project, whose records have new ids, so that it replaces nothing. */
export async function openArchive(files: SourceFile[], archive: Archive): Promise<void> {
  const project = newId();
  const itemIds = new Map(archive.items.map(({ id }) => [id, newId()]));
  const ids = new Map(archive.documents.map(({ id }) => [id, newId()]));
  save(
    'sentences',
    archive.sentences.map((sentence, at) => ({
      ...sentence,
      id: `${ids.get(sentence.document)}.${at}`,
      document: ids.get(sentence.document),
    })),
  );
  save(
    'documents',
    archive.documents.map((document) => ({ ...document, id: ids.get(document.id) ?? '', project })),
  );
  save(
    'items',
    archive.items.map((item) => ({ ...item, id: itemIds.get(item.id) ?? '', project })),
  );
  await addProject({
    ...archive.project,
    files,
    id: project,
    deleted: undefined,
    baseline: itemIds.get(archive.project.baseline ?? ''),
  });
}
