import { useEffect } from 'react';
import * as v from 'valibot';
// Keeps a project and a folder on disk alike, where the browser has the File System Access API.
import { create } from 'zustand';
import type { Upload } from '../../core/project/uploads';
import { fingerprintOf } from '../../core/text';
import type { SyncResult } from '../../storage/folder';
import { backupLane } from '../pool';
import { messageOf, notifyFailure, pluralise } from '../ui';
import { erase, load, save, useSaveState, whenWritten } from './database';
import { currentProject, fileNamed, replaceFiles, useProjects } from './store';

type Folder = FileSystemDirectoryHandle &
  Record<'queryPermission' | 'requestPermission', (options: object) => Promise<PermissionState>>;
const picker = (window as { showDirectoryPicker?(options: object): Promise<Folder> }).showDirectoryPicker?.bind(window);
const WRITING = { mode: 'readwrite' };

const linkSchema = v.looseObject({
  /** The id of the project. */
  id: v.string(),
  folder: v.custom<Folder>((handle) => handle instanceof FileSystemDirectoryHandle),
  /** For each path, the fingerprint of the text that both sides last had. */
  shared: v.record(v.string(), v.string()),
});

/** The open project's folder on disk. Unless there is a `problem`, it is being kept up to date. */
export const useFolder = create<{ link?: v.InferOutput<typeof linkSchema>; problem?: string }>(() => ({}));

export const PERMISSION_MESSAGE = 'The browser needs your leave to write to it again.';

const SETTLE_MS = 1000;
let timer: ReturnType<typeof setTimeout> | undefined;
let lastTookMs = 0;
let syncing = Promise.resolve();

/** A large project is written less often, since all its annotations are one file. */
function syncSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(sync, SETTLE_MS + 5 * lastTookMs);
}

function sync(): Promise<void> {
  syncing = syncing.then(exchange).catch((error) => useFolder.setState({ problem: messageOf(error) }));
  return syncing;
}

const MAX_NAMED = 5;

function describeRefused(refused: SyncResult['refused']): string | undefined {
  if (refused.length === 0) return undefined;
  const named = refused.slice(0, MAX_NAMED).map(({ name, reason }) => `${name} is not written: ${reason}.`);
  const more = refused.length > MAX_NAMED ? [`Nor are ${pluralise(refused.length - MAX_NAMED, 'more file')}.`] : [];
  return [...named, ...more, 'All else is written.'].join(' ');
}

async function exchange(): Promise<void> {
  await whenWritten();
  const { link } = useFolder.getState();
  const { id, files } = currentProject();
  if (link?.id !== id || useProjects.getState().isElsewhere) return;
  if ((await link.folder.queryPermission(WRITING)) !== 'granted') throw new Error(PERMISSION_MESSAGE);
  const started = performance.now();
  const { shared, incoming, conflicts, refused } = await backupLane.run((worker) =>
    worker.syncFolder(id, link.folder, link.shared),
  );
  lastTookMs = performance.now() - started;
  if (useFolder.getState().link !== link) return;

  // A file that was typed in meanwhile is not replaced. Next time, both sides will be seen to have changed.
  const taken = incoming.filter(({ name }) => fileNamed(currentProject(), name) === fileNamed({ files }, name));
  for (const { name, text } of taken) shared[name] = fingerprintOf(text);
  const next = { ...link, shared };
  useFolder.setState({ link: next, problem: describeRefused(refused) });
  if (JSON.stringify(shared) !== JSON.stringify(link.shared)) save(id, 'folders', [next]);
  if (taken.length > 0) replaceFiles(taken, `Read from the folder: ${taken.map(({ name }) => name).join(', ')}.`);
  for (const [name, copy] of conflicts)
    notifyFailure(`${name} was changed both here and in the folder. The folder’s version is now ${copy}.`);
}

/** An empty folder gets the open project. Any other is opened, by `open`, as a new project. */
export async function chooseFolder(open: (uploads: Upload[]) => Promise<void>): Promise<void> {
  if (!picker)
    throw new Error('This browser cannot write to a folder. Chrome and Edge can; here, save the project as a zip.');
  const folder = await picker(WRITING).catch((error) =>
    error.name === 'AbortError' ? undefined : Promise.reject(error),
  );
  if (!folder) return;
  const { uploads, unreadable, shared } = await backupLane.run((worker) => worker.readFolder(folder));
  if (uploads.length > 0) await open(uploads.map((upload) => ({ ...upload, name: `${folder.name}/${upload.name}` })));
  if (unreadable.length > 0) notifyFailure(`These could not be read from the folder: ${unreadable.join(', ')}.`);
  const link = { id: currentProject().id, folder, shared };
  save(link.id, 'folders', [link]);
  useFolder.setState({ link }, true);
  await sync();
}

export async function reconnectFolder(): Promise<void> {
  await useFolder.getState().link?.folder.requestPermission(WRITING);
  await sync();
}

/** The folder stays as it is. */
export function leaveFolder(): void {
  const { id } = currentProject();
  erase(id, 'folders', [id]);
  useFolder.setState({}, true);
}

/** Writes after each save, and reads whenever the window comes back from another program. */
export function useFolderSync(): void {
  const opening = useProjects(({ opening }) => opening);
  useEffect(() => {
    if (!picker) return;
    const { id } = currentProject();
    load(id, 'folders', linkSchema).then(
      ([link]) => {
        if (currentProject().id !== id || !link) return;
        useFolder.setState({ link }, true);
        sync();
      },
      (error) => notifyFailure(`If this project works in a folder, that is not being written. ${messageOf(error)}`),
    );
    const stopWatching = useSaveState.subscribe(({ status }) => status === 'saved' && syncSoon());
    addEventListener('focus', sync);
    return () => {
      stopWatching();
      removeEventListener('focus', sync);
      if (useFolder.getState().link?.id === id) useFolder.setState({}, true);
    };
  }, [opening]);
}
