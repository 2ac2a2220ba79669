import type { ProjectRecord } from '../../core/project/schema';
import { fileSchema, type Project } from '../../core/project/schema';
import { projectOfDocument } from '../../storage/records';
import { preferences } from '../preferences';
import { messageOf, notify, notifyFailure } from '../ui';
import { load, loadProjects, newId, onProjectLost, tabStore } from './database';
import { type DocumentContent, openDocuments, storeDocument, useDocuments } from './documents';
import { fetchSample, SAMPLES, type Sample } from './samples';
import { currentProject, saveProject, uniqueName, updateProject, useProjects } from './store';

/** A deleted project can be brought back for this long. */
const DELETED_RETENTION_MS = 7 * 24 * 3600_000;

const liveProjects = () => useProjects.getState().all.filter(({ deleted }) => !deleted);

/** Opens the project of the document that is named, or else the last one. The first visit opens the first sample. */
export async function openLastProject(document?: string): Promise<void> {
  const expired = await listProjects();
  // A store that cannot be read is reported by the list.
  const named = document ? await projectOfDocument(document).catch(() => undefined) : undefined;
  await openAnyProject(named, preferences.getItem('project'));
  for (const { id } of expired) await tabStore.eraseProject(id);
}

/** Reads the list afresh, since other tabs change it too. Gives the projects that are due to be erased. */
export async function listProjects(): Promise<ProjectRecord[]> {
  const { records, isWhole } = await loadProjects();
  const expired = records.filter(({ deleted }) => deleted && deleted < Date.now() - DELETED_RETENTION_MS);
  const remembered = isWhole
    ? []
    : useProjects.getState().all.filter(({ id }) => !records.some((record) => record.id === id));
  const all = [...remembered, ...records.filter((record) => !expired.includes(record))];
  useProjects.setState({ all: all.sort((a, b) => a.created - b.created), isListUnread: !isWhole });
  return expired;
}

/** Leaves a project to another tab. Its documents are dropped, so that no job still under way can write to them. */
function standAside(project: string): void {
  if (useProjects.getState().open?.id !== project) return;
  useProjects.setState({ isElsewhere: true });
  useDocuments.setState(useDocuments.getInitialState(), true);
}

onProjectLost(standAside);

/** Opens the first of the preferred projects that there is. The page is never left without one. */
async function openAnyProject(...preferred: (string | null | undefined)[]): Promise<void> {
  const live = liveProjects().map(({ id }) => id);
  const id = preferred.find((each) => each && live.includes(each)) ?? live.at(-1);
  try {
    await (id ? openProject(id) : openSample(SAMPLES[0]));
  } catch (error) {
    await createProject({ name: 'Untitled' });
    throw error;
  }
}

/** If it cannot be read, the open project stays open. */
export async function openProject(id: string): Promise<void> {
  await tabStore.claim(id);
  const open = await readProject(id).catch((error) => {
    if (useProjects.getState().open?.id !== id) tabStore.ownership.letGo(id);
    const name = useProjects.getState().all.find((project) => project.id === id)?.name ?? 'The project';
    throw new Error(`${name} could not be opened. ${messageOf(error)}`);
  });
  const { open: previous, opening, isListUnread } = useProjects.getState();
  if (previous && previous.id !== id) tabStore.ownership.letGo(previous.id);
  useProjects.setState({ open, opening: opening + 1, isElsewhere: false });
  if (!tabStore.ownership.holds(id)) standAside(id);
  else if (open.deleted) updateProject({ deleted: undefined });
  // A project that only stands in for those that could not be read is not the one to come back to.
  if (!isListUnread) preferences.setItem('project', id);
}

async function readProject(id: string): Promise<Project> {
  const [files] = await Promise.all([load(id, 'files', fileSchema), listProjects()]);
  const record = useProjects.getState().all.find((project) => project.id === id);
  if (!record) throw new Error('It is no longer in this browser.');
  await openDocuments(id);
  return { ...record, files: files.map(({ name, text }) => ({ name, text })) };
}

/** Opens a project whose other records are already saved. */
export async function addProject(
  project: Omit<Project, 'created'> & Pick<Project, 'id' | 'name' | 'files'>,
): Promise<void> {
  saveProject({ ...project, name: uniqueName(project.name, liveProjects()), created: Date.now() });
  await openProject(project.id);
}

export async function createProject(content: Partial<Project> & { name: string }, documents: DocumentContent[] = []) {
  const id = newId();
  tabStore.startProject(id);
  for (const document of documents) storeDocument(id, document);
  await addProject({ files: [], ...content, id });
}

export async function openSample(sample: Sample): Promise<void> {
  // The English grammar is large, and its sample's text comes parsed, so the screen does not wait for it.
  const awaitsEnglish = sample === SAMPLES[0] || undefined;
  const { project, documents } = await fetchSample(awaitsEnglish ? { ...sample, files: [] } : sample);
  await createProject({ ...project, awaitsEnglish }, documents);
}

export async function deleteProject(): Promise<void> {
  const { id, name } = currentProject();
  updateProject({ deleted: Date.now() });
  await openAnyProject();
  notify(`Deleted the project ${name}.`, {
    action: { label: 'Undo', run: () => openProject(id).catch(notifyFailure) },
  });
}
