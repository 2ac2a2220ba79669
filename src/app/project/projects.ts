import type { ProjectRecord } from '../../core/project/schema';
import { fileSchema, type Project, projectSchema } from '../../core/project/schema';
import { preferences } from '../preferences';
import { notify } from '../ui';
import { eraseOwned, load, newId, ownership } from './database';
import { type DocumentContent, openDocuments, storeDocument, useDocuments } from './documents';
import { fetchSample, SAMPLES, type Sample } from './samples';
import { currentProject, freeName, saveProject, updateProject, useProjects } from './store';

/** A deleted project can be brought back for this long. */
const KEPT_DELETED_MS = 7 * 24 * 3600_000;

const liveProjects = () => useProjects.getState().all.filter(({ deleted }) => !deleted);

/** The first visit opens the first sample. */
export async function openLastProject(): Promise<void> {
  const expired = await listProjects();
  await openAnyProject(preferences.getItem('project'));
  for (const { id } of expired) {
    for (const document of await eraseOwned('documents', id)) await eraseOwned('sentences', document);
    for (const store of ['files', 'items', 'versions', 'folders', 'projects'] as const) await eraseOwned(store, id);
  }
}

/** Reads the list afresh, since other tabs change it too. Gives the projects that are due to be erased. */
export async function listProjects(): Promise<ProjectRecord[]> {
  const { records } = await load('projects', projectSchema);
  const expired = records.filter(({ deleted }) => deleted && deleted < Date.now() - KEPT_DELETED_MS);
  useProjects.setState({
    all: records.filter((record) => !expired.includes(record)).sort((a, b) => a.created - b.created),
  });
  return expired;
}

/** Without its documents, no job that is still under way here can write to them. */
function standAside(): void {
  useProjects.setState({ isElsewhere: true });
  useDocuments.setState(useDocuments.getInitialState(), true);
}

function openAnyProject(preferred?: string | null): Promise<void> {
  const project = liveProjects().find(({ id }) => id === preferred) ?? liveProjects().at(-1);
  if (project) return openProject(project.id);
  return openSample(SAMPLES[0]).catch((error) => createProject({ name: 'Untitled' }).then(() => Promise.reject(error)));
}

export async function openProject(id: string): Promise<void> {
  await ownership.claim(id, standAside);
  const [{ records }] = await Promise.all([load('files', fileSchema, id), openDocuments(id), listProjects()]);
  const record = useProjects.getState().all.find((project) => project.id === id);
  if (!record) return;
  const open = { ...record, deleted: undefined, files: records.map(({ name, text }) => ({ name, text })) };
  if (record.deleted) saveProject(open, open.files);
  useProjects.setState(({ opening }) => ({ open, opening: opening + 1, isElsewhere: false }));
  preferences.setItem('project', id);
}

/** Opens a project whose other records are already saved. */
export async function addProject(
  project: Omit<Project, 'created'> & Pick<Project, 'id' | 'name' | 'files'>,
): Promise<void> {
  saveProject({ ...project, name: freeName(project.name, liveProjects()), created: Date.now() });
  await openProject(project.id);
}

export async function createProject(content: Partial<Project> & { name: string }, documents: DocumentContent[] = []) {
  const id = newId();
  for (const document of documents) storeDocument(id, document);
  await addProject({ files: [], ...content, id });
}

export async function openSample(sample: Sample): Promise<void> {
  const { project, documents } = await fetchSample(sample);
  await createProject(project, documents);
}

export async function deleteProject(): Promise<void> {
  const { id, name } = currentProject();
  updateProject({ deleted: Date.now() });
  await openAnyProject();
  notify(`Deleted the project ${name}.`, { action: { label: 'Undo', run: () => openProject(id) } });
}
