import { strFromU8, strToU8, type UnzipFileInfo, unzipSync, zipSync } from 'fflate';
import * as v from 'valibot';
import { InputError, type SourceFile, wholeFileError } from '../text';
import { ARCHIVE_FORMAT, type Archive, archiveSchema, type SavedArchive } from './archive-schema';
import { crc32, readZipDirectory } from './zip-directory';

export const MANIFEST = '.espalier/project.json';
const MAX_BYTES = 1 << 30;
/** How many files a zip or a folder may have. */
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
  isNameDoubtful?: boolean;
}

const STORED = 0;
const DEFLATED = 8;

/** The files of a zip. If one of them cannot be had, the zip is refused whole. */
export function unpackZip(bytes: Uint8Array, name: string): Entry[] {
  try {
    const files = listZip(bytes);
    // Sizes are summed before anything is unpacked, and no entry grows past its stated size.
    const size = files.reduce((sum, { originalSize }) => sum + originalSize, 0);
    if (size > MAX_BYTES) throw wholeFileError(name, 'this zip unpacks to more than the limit of 1 GB');
    if (files.length > MAX_FILES) throw wholeFileError(name, `this zip has more than the limit of ${MAX_FILES} files`);
    const records = readZipDirectory(bytes);
    const refused = (at: number, fault: string) =>
      wholeFileError(name, `the file ${records[at].name} in this zip ${fault}`);
    for (const [at, { compression }] of files.entries()) {
      if (records[at].isEncrypted)
        throw refused(at, 'is encrypted; unpack the zip with its password, and open the files');
      if (compression !== STORED && compression !== DEFLATED)
        throw refused(at, 'is packed by a method other than Deflate; unpack the zip, and open the files');
    }
    const contents = unzipSync(bytes);
    // Of two entries with one name, the later counts.
    const places = new Map(files.map((file, at) => [file.name, at]));
    return [...places]
      .filter(([key]) => !/[\\/]$/.test(key))
      .map(([key, at]) => {
        const { name: path, checksum, isNameDoubtful } = records[at];
        if (crc32(contents[key]) !== checksum) throw refused(at, 'is damaged');
        return { path: safePath(path), bytes: contents[key], isNameDoubtful };
      });
  } catch (error) {
    throw error instanceof InputError ? error : wholeFileError(name, 'this zip is damaged or cut off');
  }
}

function listZip(bytes: Uint8Array): UnzipFileInfo[] {
  const files: UnzipFileInfo[] = [];
  unzipSync(bytes, {
    filter(file) {
      files.push(file);
      return false;
    },
  });
  return files;
}

export const isManifest = (path: string) => path === MANIFEST;

export function readManifest(bytes: Uint8Array, name: string): SavedArchive {
  let content: { format?: unknown } | null;
  try {
    content = JSON.parse(strFromU8(bytes));
  } catch {
    throw wholeFileError(name, `${MANIFEST} is damaged or cut off`);
  }
  if (Number(content?.format) > ARCHIVE_FORMAT)
    throw wholeFileError(name, 'this project is from a newer Espalier; update, and open it again');
  const result = v.safeParse(archiveSchema, content, { abortEarly: true });
  if (!result.success)
    throw wholeFileError(name, `${MANIFEST} is damaged at ${v.getDotPath(result.issues[0]) ?? 'its start'}`);
  return result.output;
}
