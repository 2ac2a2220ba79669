import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import * as v from 'valibot';
import { InputError, refusal, type SourceFile } from '../text';
import { ARCHIVE_FORMAT, type Archive, archiveSchema, type SavedArchive } from './archive-schema';

export const MANIFEST = '.espalier/project.json';
const MAX_BYTES = 1 << 30;
/** Of a zip or a folder. */
export const MAX_FILES = 10_000;

/** A project's files stand in the zip as they are, so that the command line can use them. */
export function packArchive(files: readonly SourceFile[], archive: Archive): Uint8Array {
  const entries = [...files, { name: MANIFEST, text: JSON.stringify(archive) }];
  return zipSync(Object.fromEntries(entries.map(({ name, text }) => [safePath(name), strToU8(text)])), { level: 3 });
}

export const isZip = (bytes: Uint8Array) => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] <= 5;

/** A path that stays inside the project. */
export const safePath = (path: string) =>
  path
    .split(/[\\/]/)
    .filter((part) => !/^(?:\.{0,2}|\w:)$/.test(part))
    .join('/');

/** A file of a zip or a folder. */
export interface Entry {
  path: string;
  bytes: Uint8Array;
}

export function unpackZip(bytes: Uint8Array, name: string): Entry[] {
  let [size, count] = [0, 0];
  try {
    // Sizes are summed before anything is unpacked, and no entry grows past its stated size.
    unzipSync(bytes, {
      filter({ originalSize }) {
        size += originalSize;
        count++;
        return false;
      },
    });
    if (size > MAX_BYTES) throw refusal(name, 'this zip unpacks to more than the limit of 1 GB');
    if (count > MAX_FILES) throw refusal(name, `this zip has more than the limit of ${MAX_FILES} files`);
    const entries = Object.entries(unzipSync(bytes, { filter: (entry) => !entry.name.endsWith('/') }));
    return entries.map(([path, content]) => ({ path: safePath(path), bytes: content }));
  } catch (error) {
    throw error instanceof InputError ? error : refusal(name, 'this zip is damaged or cut off');
  }
}

export const isManifest = (path: string) => path === MANIFEST;

export function readManifest(bytes: Uint8Array, name: string): SavedArchive {
  let content: { format?: unknown } | null;
  try {
    content = JSON.parse(strFromU8(bytes));
  } catch {
    throw refusal(name, `${MANIFEST} is damaged or cut off`);
  }
  if (Number(content?.format) > ARCHIVE_FORMAT)
    throw refusal(name, 'this project is from a newer Espalier; update, and open it again');
  const result = v.safeParse(archiveSchema, content, { abortEarly: true });
  if (!result.success)
    throw refusal(name, `${MANIFEST} is damaged at ${v.getDotPath(result.issues[0]) ?? 'its start'}`);
  return result.output;
}
