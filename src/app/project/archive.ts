import { packArchive } from '../../core/project/archive';
import type { Archive } from '../../core/project/archive-schema';
import { copyArchive } from '../../core/project/copy-archive';
import type { SourceFile } from '../../core/text';
import { type RescuedProject, rescueProject } from '../../storage/rescue';
import type { Unsaved } from '../../storage/tab-store';
import { bulkLane } from '../pool';
import { download, notifyFailure } from '../ui';
import { waitForOpenings } from './arrivals';
import { newId, save, tabStore, useUnsaved } from './database';
import { addProject } from './projects';
import { currentProject, updateProject, useProjects } from './store';

function reportMissing(name: string, missing: string[]): void {
  if (missing.length > 0)
    notifyFailure(`${name} lacks what could not be read from the browser’s store: ${missing.join('; ')}.`);
}

async function downloadZip({ files, archive, missing }: RescuedProject): Promise<void> {
  const name = `${archive.project.name}${missing.length > 0 ? ' (incomplete)' : ''}.zip`;
  // This is the way out of every failure, so it does without a worker that cannot be loaded.
  const bytes = await bulkLane
    .run((worker) => worker.packArchive(files, archive))
    .catch(() => packArchive(files, archive));
  download(name, bytes as Uint8Array<ArrayBuffer>);
  reportMissing(name, missing);
}

/** Downloads the project as a zip file, including any edits that could not be stored. */
export async function saveAsZip(): Promise<void> {
  await waitForOpenings();
  const project = currentProject();
  const rescued = await rescueProject(project, tabStore.recordsOf(project.id));
  await downloadZip(rescued);
  const isEditedHere = currentProject().id === project.id && !useProjects.getState().isElsewhere;
  if (isEditedHere && rescued.missing.length === 0) updateProject({ exported: Date.now(), remindAt: undefined });
}

/** Opens it as a new project, whose records have new ids, so that it replaces nothing. */
export async function openArchive(files: SourceFile[], archive: Archive): Promise<void> {
  const { project, documents, sentences, items } = copyArchive(archive, newId);
  tabStore.startProject(project.id);
  save(project.id, 'sentences', sentences);
  save(project.id, 'documents', documents);
  save(project.id, 'items', items);
  await addProject({ ...project, files, deleted: undefined, remindAt: undefined });
}

/** The project as this tab had it when another took over. */
function rescueUnsaved({ project, records }: Unsaved): Promise<RescuedProject> {
  const listed = useProjects.getState().all.find(({ id }) => id === project);
  const [changed] = records.withChanges('projects', project, []);
  const record = { name: 'Untitled', created: Date.now(), ...listed, ...changed, id: project };
  return rescueProject({ ...record, name: `${record.name} (unsaved edits)` }, records);
}

export const discardUnsaved = (unsaved: Unsaved) =>
  useUnsaved.setState(({ all }) => ({ all: all.filter((other) => other !== unsaved) }));

export const saveUnsavedAsZip = async (unsaved: Unsaved) => downloadZip(await rescueUnsaved(unsaved));

export async function openUnsavedAsCopy(unsaved: Unsaved): Promise<void> {
  const { files, archive, missing } = await rescueUnsaved(unsaved);
  await openArchive(files, archive);
  discardUnsaved(unsaved);
  reportMissing(archive.project.name, missing);
}
