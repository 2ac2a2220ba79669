import type { Archive } from '../../core/project/archive-schema';
import type { SourceFile } from '../../core/text';
import { bulkLane } from '../pool';
import { download } from '../ui';
import { load, newId, save } from './database';
import { gatherArchive } from './gather';
import { addProject } from './projects';
import { currentProject, updateProject, useProjects } from './store';

/** With the edits that could not be stored, so that it is the way out when the store fails. */
export async function saveAsZip(): Promise<void> {
  const project = currentProject();
  const archive = await gatherArchive(project, load);
  const bytes = await bulkLane.run((worker) => worker.packArchive(project.files, archive));
  download(`${archive.project.name}.zip`, bytes as Uint8Array<ArrayBuffer>);
  if (currentProject().id === project.id && !useProjects.getState().isElsewhere)
    updateProject({ exported: Date.now(), remindAt: undefined });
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
    remindAt: undefined,
    baseline: itemIds.get(archive.project.baseline ?? ''),
  });
}
