import { type FileKind, kindOf, roleAmong } from '../files';
import { includedBy } from '../grammars';
import {
  decodeFile,
  formatDiagnostic,
  InputError,
  MAX_FILE_BYTES,
  type SourceFile,
  tooLargeError,
  wholeFileError,
} from '../text';
import { ALPINO, alpinoCollection, dialectOf } from '../treebank';
import { type Entry, isManifest, isZip, MANIFEST, readManifest, safePath, unpackZip } from './archive';
import type { Archive } from './archive-schema';
import { upgradeArchive } from './upgrade-archive';

export interface Upload {
  /** The file's name, with its folders if it came in one. */
  name: string;
  /** A `Blob` will do. */
  content: { size: number; arrayBuffer(): Promise<ArrayBuffer> };
}

export interface OpenedFile extends SourceFile {
  kind: FileKind;
}

export interface OpenedUploads {
  files: OpenedFile[];
  /** The name of the folder or zip that they came in. */
  bundle?: string;
  /** The grammar to put to use. */
  grammar?: string;
  /** The rest of a saved project, in the present format. */
  archive?: Archive;
  /** A file that cannot be read does not cost the others. */
  failures: string[];
}

export const isHiddenPath = (path: string) => /(?:^|\/)(?:\.|__MACOSX\/|node_modules\/)/.test(path);

const describeFailure = (error: unknown, name: string) =>
  error instanceof InputError ? error.message : `${name}: the file could not be read`;

const entriesOfZip = (bytes: Uint8Array, name: string) =>
  unpackZip(bytes, name).filter(({ path }) => !path.startsWith('__MACOSX'));

/** Unpacks and decodes files, and tells what each is. */
export async function openUploads(uploads: Upload[]): Promise<OpenedUploads> {
  const entries: Entry[] = [];
  const failures: string[] = [];
  let zipName: string | undefined;
  for (const { name, content } of uploads) {
    try {
      if (content.size > MAX_FILE_BYTES) throw tooLargeError(name);
      const bytes = new Uint8Array(await content.arrayBuffer());
      if (isZip(bytes)) {
        zipName = name.replace(/\.zip$/i, '');
        entries.push(...entriesOfZip(bytes, name));
      } else entries.push({ path: name, bytes });
    } catch (error) {
      failures.push(describeFailure(error, name));
    }
  }
  const opened = openEntries(entries, zipName);
  const files = opened.archive ? opened.files : withAlpinoFilesJoined(opened);
  return { ...opened, files, grammar: mainGrammar(files), failures: [...failures, ...opened.failures] };
}

/** Alpino has a file for each tree, so those that come together are one document. */
function withAlpinoFilesJoined({ files, bundle }: OpenedUploads): OpenedFile[] {
  const isAlpino = ({ kind }: OpenedFile) => kind.title === ALPINO.title;
  const trees = files.filter(isAlpino);
  if (trees.length < 2) return files;
  const collection = alpinoCollection(`${bundle ?? `${trees.length} Alpino files`}.xml`, trees);
  return [...files.filter((file) => !isAlpino(file)), { ...collection, kind: trees[0].kind }];
}

/** The files and the records of a saved project of any released format. `failures` names the files that are doubtful. */
export function readProjectZip(
  bytes: Uint8Array,
  name: string,
): { files: SourceFile[]; archive: Archive; failures: string[] } {
  if (!isZip(bytes)) throw wholeFileError(name, 'expected a project that was saved as a zip');
  const { files, archive, failures } = openEntries(entriesOfZip(bytes, name), name);
  if (!archive) throw wholeFileError(name, `this zip is no saved project: it has no ${MANIFEST}`);
  return { files: files.map((file) => ({ name: file.name, text: file.text })), archive, failures };
}

function openEntries(given: Entry[], zipName?: string): OpenedUploads {
  const folder = commonFolder(given);
  const entries = given.map((entry) => ({ ...entry, path: entry.path.slice(folder.length) }));
  const bundle = folder ? folder.slice(0, -1) : zipName;
  const manifest = entries.find(({ path }) => isManifest(path));
  // A project that cannot be opened whole is not opened in part.
  const saved = manifest && readManifest(manifest.bytes, bundle ?? manifest.path);
  const files: OpenedFile[] = [];
  const failures: string[] = [];
  for (const { path, bytes, isNameDoubtful } of entries) {
    if (isManifest(path) || (isHiddenPath(path) && !saved?.files.includes(path))) continue;
    if (isNameDoubtful) failures.push(`${path}: this name may be garbled, since the zip does not say its code page`);
    try {
      const { doubt, ...texts } = decodeFile(bytes, path);
      if (doubt) failures.push(formatDiagnostic(doubt));
      const file = { name: path.replace(/\.gz$/i, ''), ...texts };
      const kind = kindOf(file);
      // The start of a long treebank is read by itself, and must be read as the whole is.
      const dialect = kind.format === 'trees' ? dialectOf(file) : undefined;
      files.push({ ...file, ...(dialect && { dialect }), kind });
    } catch (error) {
      failures.push(describeFailure(error, path));
    }
  }
  const paths = new Set(entries.map(({ path }) => path));
  for (const name of saved?.files ?? []) {
    if (!paths.has(safePath(name))) failures.push(`${name}: the project had this file, but it is missing`);
  }
  return { files, bundle, archive: saved && upgradeArchive(saved, files), failures };
}

/** The folder that holds all the entries, with its slash. Empty if there is none. */
function commonFolder(entries: Entry[]): string {
  const folder = /^(?!\.espalier)[^/]+\//.exec(entries[0]?.path ?? '')?.[0] ?? '';
  return entries.every(({ path }) => path.startsWith(folder)) ? folder : '';
}

/** Picks among the grammars that no other includes. A metagrammar wins over the rest, and more families over fewer. */
function mainGrammar(files: OpenedFile[]): string | undefined {
  const included = includedBy(files, files);
  const weight = ({ text, kind }: OpenedFile) =>
    kind.format === 'xmg' ? (text.match(/^\s*value\s/gm)?.length ?? -1) : 0;
  return files
    .filter((file) => roleAmong(file, files, file.kind) === 'grammar' && !included.includes(file))
    .sort((a, b) => weight(b) - weight(a))[0]?.name;
}
