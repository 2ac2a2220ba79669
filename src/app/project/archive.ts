import type { Archive } from '../../core/project/archive-schema';
import { copyArchive } from '../../core/project/copy-archive';
import { gatherArchive } from '../../core/project/gather';
import type { SourceFile } from '../../core/text';
import { bulkLane } from '../pool';
import { download } from '../ui';
import { load, newId, save } from './database';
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
  const { project, documents, sentences, items } = copyArchive(archive, newId);
  save('sentences', sentences);
  save('documents', documents);
  save('items', items);
  await addProject({ ...project, files, deleted: undefined, remindAt: undefined });
}
