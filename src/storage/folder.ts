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

async function filesIn(root: FileSystemDirectoryHandle): Promise<Upload[]> {
  const found: Upload[] = [];
  const folders = [{ path: '', folder: root }];
  for (const { path, folder } of folders) {
    for await (const entry of folder.values()) {
      const name = path + entry.name;
      if (isHiddenPath(`${name}/`) && !isManifest(name) && !MANIFEST.startsWith(`${name}/`)) continue;
      if (entry.kind === 'directory') folders.push({ path: `${name}/`, folder: entry as FileSystemDirectoryHandle });
      else found.push({ name, content: await (entry as FileSystemFileHandle).getFile() });
      if (found.length > MAX_FILES) throw new Error(`The folder has more than the limit of ${MAX_FILES} files.`);
    }
  }
  return found;
}

/** Nothing for a file that is no text. A packed one is left alone too, since it could not be written back. */
async function textOf({ name, content }: Upload): Promise<string | undefined> {
  if (/\.gz$/i.test(name) || content.size > MAX_FILE_BYTES) return undefined;
  const bytes = new Uint8Array(await content.arrayBuffer());
  try {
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
): Promise<{ uploads: Upload[]; shared: Fingerprints }> {
  const uploads = await filesIn(folder);
  const manifests = await textsOf(uploads.filter(({ name }) => isManifest(name)));
  return { uploads, shared: Object.fromEntries([...manifests].map(([name, text]) => [name, fingerprintOf(text)])) };
}

/**
 * Compares each file on both sides with what they last shared. The side that changed wins. Where both did, the folder's
 * text is first kept under another name. What has come in is given back, and is not yet counted as shared.
 */
export async function syncFolder(project: string, folder: FileSystemDirectoryHandle, before: Fingerprints) {
  const { files, archive } = await readProject(project);
  const own = new Map(
    [...files, { name: MANIFEST, text: JSON.stringify(archive) }].map(({ name, text }) => [name, text]),
  );
  const uploads = await filesIn(folder);
  const isWanted = ({ name, content }: Upload) =>
    own.has(name) || Object.hasOwn(before, name) || content.size < 1 << 20;
  const onDisk = await textsOf(uploads.filter(isWanted));
  const shared: Fingerprints = {};
  const incoming: SourceFile[] = [];
  const conflicts: [name: string, copy: string][] = [];

  for (const name of new Set([...own.keys(), ...onDisk.keys()])) {
    const [ours, theirs] = [own.get(name), onDisk.get(name)];
    const isAsShared = (text?: string) => text !== undefined && fingerprintOf(text) === before[name];
    if (ours === undefined) {
      if (isAsShared(theirs)) {
        // The project may have lost it to a damaged record, and then this is the only copy.
        await write(folder, `.espalier/removed/${name}`, theirs);
        await write(folder, name);
      } else if (theirs !== undefined && isProjectFile({ name, text: theirs })) incoming.push({ name, text: theirs });
    } else if (theirs !== undefined && theirs !== ours && isAsShared(ours) && !isManifest(name)) {
      shared[name] = before[name];
      incoming.push({ name, text: theirs });
    } else {
      if (theirs !== undefined && theirs !== ours) {
        const earlier = isManifest(name) ? readEarlierFormat(theirs) : undefined;
        // The release that wrote it can read no other.
        if (earlier) await write(folder, `.espalier/project.version-${earlier.format}.${Date.now()}.json`, theirs);
        const isUnchanged = isAsShared(theirs) || (earlier && JSON.stringify(upgradeArchive(earlier, files)) === ours);
        if (!isUnchanged) {
          const copy = `.espalier/${baseName(name)}.${Date.now()}`;
          await write(folder, copy, theirs);
          conflicts.push([name, copy]);
        }
      }
      if (theirs !== ours) await write(folder, name, ours);
      shared[name] = fingerprintOf(ours);
    }
  }
  return { shared, incoming, conflicts };
}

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
