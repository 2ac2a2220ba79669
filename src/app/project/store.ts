import { create } from 'zustand';
import type { Project, ProjectRecord, Session } from '../../core/project/schema';
import type { SourceFile } from '../../core/text';
import { notify } from '../ui';
import { erase, save } from './database';

interface Projects {
  /** The open project. There is none until the first is loaded, and no workspace is shown before that. */
  open?: Project;
  all: ProjectRecord[];
  /** Counts the times that a project was opened. What was read before may have been changed by another tab. */
  opening: number;
  /** Another tab has taken the open project over. */
  isElsewhere?: boolean;
  /** The store did not answer, so `all` may lack some projects. */
  isListUnread?: boolean;
}

export const useProjects = create<Projects>(() => ({ all: [], opening: 0 }));

function openIn({ open }: Projects): Project {
  if (!open) throw new Error('No project is open.');
  return open;
}

export const useProject = () => useProjects(openIn);

export const currentProject = () => openIn(useProjects.getState());

export const fileNamed = ({ files }: { files: readonly SourceFile[] }, name?: string) =>
  files.find((file) => file.name === name);

/** Writes the project's record, and those of its files that are not among `before`. */
export function saveProject({ files, ...record }: Project, before: readonly SourceFile[] = []): void {
  const idOf = ({ name }: SourceFile) => `${record.id}/${name}`;
  const names = new Set(files.map(({ name }) => name));
  const changed = files.filter((file) => !before.includes(file));
  save(
    record.id,
    'files',
    changed.map((file) => ({ id: idOf(file), project: record.id, name: file.name, text: file.text })),
  );
  erase(record.id, 'files', before.filter(({ name }) => !names.has(name)).map(idOf));
  save(record.id, 'projects', [record]);
  useProjects.setState(({ all }) => ({
    all: [...all.filter(({ id }) => id !== record.id), record].sort((a, b) => a.created - b.created),
  }));
}

export function updateProject(change: Partial<Project>): void {
  if (useProjects.getState().isElsewhere) throw new Error('This project is being edited in another tab.');
  const before = currentProject();
  const open = { ...before, ...change };
  saveProject(open, before.files);
  useProjects.setState({ open });
}

export const updateSession = (change: Session) =>
  updateProject({ session: { ...currentProject().session, ...change } });

/** Adds files, or replaces those of the same name. */
export function writeFiles(written: readonly SourceFile[], change: Partial<Project> = {}): void {
  const byName = new Map([...currentProject().files, ...written].map((file) => [file.name, file]));
  updateProject({ files: [...byName.values()], ...change });
}

/** Replaces files at a stroke, and offers to put them back. */
export function replaceFiles(written: readonly SourceFile[], notice: string): void {
  const { id, files } = currentProject();
  const old = files.filter(({ name }) => written.some((file) => file.name === name));
  const undo = () => {
    const isNew = ({ name }: SourceFile) => written.some((file) => file.name === name) && !fileNamed({ files }, name);
    if (currentProject().id !== id) return;
    updateProject({ files: currentProject().files.filter((file) => !isNew(file)) });
    writeFiles(old);
  };
  writeFiles(written);
  notify(notice, { action: { label: 'Undo', run: undo } });
}

/** The wanted name or, if that is taken, the same with a number. */
export function uniqueName(wanted: string, taken: readonly { name: string }[]): string {
  let name = wanted;
  for (let copy = 2; taken.some((other) => other.name === name); copy++)
    name = wanted.replace(/(\.\w+)?$/, `-${copy}$1`);
  return name;
}
