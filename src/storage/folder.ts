import * as v from 'valibot';
import { kindOf } from '../core/files';
import { isManifest, MANIFEST, MAX_FILES, safePath } from '../core/project/archive';
import { ARCHIVE_FORMAT, archiveSchema, type SavedArchive } from '../core/project/archive-schema';
import { upgradeArchive } from '../core/project/upgrade-archive';
import type { Upload } from '../core/project/uploads';
import { isHiddenPath } from '../core/project/uploads';
import type { SourceFile } from '../core/text';
import { baseName, decodeFile, fingerprintOf, MAX_FILE_BYTES } from '../core/text';
import { readProject } from './stored-project';

type Fingerprints = Record<string, string>;

async function entriesOf(folder: FileSystemDirectoryHandle): Promise<FileSystemHandle[]> {
  const entries: FileSystemHandle[] = [];
  for await (const entry of folder.values()) entries.push(entry);
  return entries;
}

/** A folder's files, and the paths of the files and folders inside that cannot be read. */
async function filesIn(root: FileSystemDirectoryHandle): Promise<{ uploads: Upload[]; unreadable: string[] }> {
  const uploads: Upload[] = [];
  const unreadable: string[] = [];
  const folders = [{ path: '', entries: await entriesOf(root) }];
  for (const { path, entries } of folders) {
    for (const entry of entries) {
      const name = path + entry.name;
      if (isHiddenPath(`${name}/`) && !isManifest(name) && !MANIFEST.startsWith(`${name}/`)) continue;
      try {
        if (entry.kind === 'file') uploads.push({ name, content: await (entry as FileSystemFileHandle).getFile() });
        else folders.push({ path: `${name}/`, entries: await entriesOf(entry as FileSystemDirectoryHandle) });
      } catch {
        unreadable.push(name);
      }
      if (uploads.length > MAX_FILES) throw new Error(`The folder has more than the limit of ${MAX_FILES} files.`);
    }
  }
  return { uploads, unreadable };
}

/** Gives nothing for a file that is no readable text, nor for a gzipped one, which could not be written back. */
async function textOf({ name, content }: Upload): Promise<string | undefined> {
  if (/\.gz$/i.test(name) || content.size > MAX_FILE_BYTES) return undefined;
  try {
    const bytes = new Uint8Array(await content.arrayBuffer());
    return isManifest(name) ? new TextDecoder().decode(bytes) : decodeFile(bytes, name).text;
  } catch {
    return undefined;
  }
}

async function textsOf(uploads: Upload[]): Promise<Map<string, string>> {
  const texts = await Promise.all(uploads.map(textOf));
  return new Map(uploads.flatMap(({ name }, at) => (texts[at] === undefined ? [] : [[name, texts[at]] as const])));
}

/** The browser replaces a file only once the new one is whole. Without a text, the file is removed. */
async function write(root: FileSystemDirectoryHandle, path: string, text?: string): Promise<void> {
  const parts = safePath(path).split('/');
  const name = parts.pop() ?? '';
  let folder = root;
  for (const part of parts) folder = await folder.getDirectoryHandle(part, { create: true });
  if (text === undefined) return folder.removeEntry(name);
  const stream = await (await folder.getFileHandle(name, { create: true })).createWritable();
  await stream.write(text);
  await stream.close();
}

/** All that a folder holds. What is shared so far is only its annotations, which the project is about to take over. */
export async function readFolder(
  folder: FileSystemDirectoryHandle,
): Promise<{ uploads: Upload[]; unreadable: string[]; shared: Fingerprints }> {
  const { uploads, unreadable } = await filesIn(folder);
  if (unreadable.some((path) => isManifest(path) || MANIFEST.startsWith(`${path}/`)))
    throw new Error(`${folder.name} was not opened, since its annotations in ${MANIFEST} cannot be read.`);
  const manifests = await textsOf(uploads.filter(({ name }) => isManifest(name)));
  const shared = Object.fromEntries([...manifests].map(([name, text]) => [name, fingerprintOf(text)]));
  return { uploads, unreadable, shared };
}

export interface SyncResult {
  shared: Fingerprints;
  /** What has come in from the folder. It is not yet counted as shared. */
  incoming: SourceFile[];
  conflicts: [name: string, copy: string][];
  /** The files that are not up to date in the folder. */
  refused: { name: string; reason: string }[];
}

/** One file's text in the project and in the folder, and the fingerprint of what both last had. */
interface Sides {
  name: string;
  ours?: string;
  theirs?: string;
  before?: string;
}

/**
 * Compares each file on both sides with what they last shared. The side that changed wins. Where both did, the folder's
 * text is first kept under another name. The annotations go first, and a file that fails holds up no other.
 */
export async function syncFolder(
  project: string,
  folder: FileSystemDirectoryHandle,
  before: Fingerprints,
): Promise<SyncResult> {
  const { files, archive } = await readProject(project);
  const own = new Map(
    [{ name: MANIFEST, text: JSON.stringify(archive) }, ...files].map(({ name, text }) => [name, text]),
  );
  const { uploads, unreadable } = await filesIn(folder);
  const isWanted = ({ name, content }: Upload) =>
    own.has(name) || Object.hasOwn(before, name) || content.size < 1 << 20;
  const onDisk = await textsOf(uploads.filter(isWanted));
  const notTexts = uploads.map(({ name }) => name).filter((name) => own.has(name) && !onDisk.has(name));
  const unread = [...unreadable, ...notTexts];
  const synced: SyncResult = { shared: {}, incoming: [], conflicts: [], refused: [] };

  for (const name of new Set([...own.keys(), ...onDisk.keys()])) {
    const sides = { name, ours: own.get(name), theirs: onDisk.get(name), before: before[name] };
    const isUnread = unread.some((path) => name === path || name.startsWith(`${path}/`));
    if (sides.before !== undefined && (isUnread || sides.theirs !== undefined)) synced.shared[name] = sides.before;
    if (isUnread) {
      synced.refused.push({ name, reason: 'what the folder has under this name cannot be read, and is left as it is' });
      continue;
    }
    try {
      await syncFile(folder, sides, files, synced);
    } catch (error) {
      synced.refused.push({ name, reason: describeFileRefusal(error) });
    }
  }
  return synced;
}

/** Notes each step in `synced` once it is done, so that a failure leaves that true. */
async function syncFile(
  folder: FileSystemDirectoryHandle,
  { name, ours, theirs, before }: Sides,
  files: SourceFile[],
  synced: SyncResult,
): Promise<void> {
  const isAsShared = (text?: string) => text !== undefined && fingerprintOf(text) === before;
  if (ours === undefined) {
    if (isAsShared(theirs)) {
      // The project may have lost it to a damaged record, and then this is the only copy.
      await write(folder, `.espalier/removed/${name}`, theirs);
      await write(folder, name);
    } else if (theirs !== undefined && isProjectFile({ name, text: theirs }))
      synced.incoming.push({ name, text: theirs });
    delete synced.shared[name];
    return;
  }
  if (theirs !== undefined && theirs !== ours && isAsShared(ours) && !isManifest(name)) {
    synced.incoming.push({ name, text: theirs });
    return;
  }
  // A write that failed may have left an empty file, which is not worth keeping.
  if (theirs && theirs !== ours) {
    const earlier = isManifest(name) ? readEarlierFormat(theirs) : undefined;
    // The release that wrote it can read no other.
    if (earlier) await write(folder, `.espalier/project.version-${earlier.format}.${Date.now()}.json`, theirs);
    const isUnchanged = isAsShared(theirs) || (earlier && JSON.stringify(upgradeArchive(earlier, files)) === ours);
    if (!isUnchanged) {
      const copy = `.espalier/${baseName(name)}.${Date.now()}`;
      await write(folder, copy, theirs);
      synced.conflicts.push([name, copy]);
      synced.shared[name] = fingerprintOf(theirs);
    }
  }
  if (theirs !== ours) await write(folder, name, ours);
  synced.shared[name] = fingerprintOf(ours);
}

const FILE_REFUSALS: Record<string, string> = {
  // Chromium refuses names that the system treats specially, such as those that end in .cfg on Windows.
  TypeError: 'the browser does not allow this name on disk, so rename the file',
  TypeMismatchError: 'a folder has this name',
  QuotaExceededError: 'the disk is full',
  NoModificationAllowedError: 'it is read-only, or in use by another program',
};

const describeFileRefusal = (error: unknown) =>
  FILE_REFUSALS[error instanceof Error ? error.name : ''] ?? 'the browser refused to write it';

/** The annotations, if they are sound and of an earlier format. */
function readEarlierFormat(manifest: string): SavedArchive | undefined {
  // The format is written first, so the whole file need not be parsed at each edit.
  if (manifest.startsWith(`{"format":${ARCHIVE_FORMAT},`)) return undefined;
  try {
    const saved: unknown = JSON.parse(manifest);
    return v.is(archiveSchema, saved) && saved.format < ARCHIVE_FORMAT ? saved : undefined;
  } catch {
    return undefined;
  }
}

/** Texts and treebanks in the folder are the user's own, and are never taken in unasked or written to. */
const isProjectFile = (file: SourceFile) => !['document', 'parameters'].includes(kindOf(file).role);
