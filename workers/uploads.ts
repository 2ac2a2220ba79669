import { type FileKind, kindOf } from '../src/core/files';
import { includedBy } from '../src/core/grammars';
import { isManifest, isZip, packArchive, readManifest, unpackZip } from '../src/core/project/archive';
import type { Archive } from '../src/core/project/archive-schema';
import { decodeFile, formatDiagnostic, InputError, MAX_FILE_BYTES, type SourceFile, tooLarge } from '../src/core/text';

export interface Upload {
  /** With its folders, if it came in one. */
  name: string;
  content: Blob;
}

export interface OpenedFile extends SourceFile {
  kind: FileKind;
}

export interface Opened {
  files: OpenedFile[];
  /** The name of the folder or zip that they came in. */
  bundle?: string;
  /** The grammar to put to use. */
  grammar?: string;
  /** The rest of a saved project. */
  archive?: Archive;
  /** A file that cannot be read does not cost the others. */
  failures: string[];
}

export const isHiddenPath = (path: string) => /(?:^|\/)(?:\.|__MACOSX\/|node_modules\/)/.test(path);

async function openUploads(given: Upload[]): Promise<Opened> {
  const opened: Opened = { files: [], failures: [] };
  const attempt = async (name: string, work: () => unknown) => {
    try {
      await work();
    } catch (error) {
      opened.failures.push(error instanceof InputError ? error.message : `${name}: the file could not be read`);
    }
  };
  const entries: { path: string; bytes: Uint8Array }[] = [];
  for (const { name, content } of given) {
    await attempt(name, async () => {
      if (content.size > MAX_FILE_BYTES) throw tooLarge(name);
      const bytes = new Uint8Array(await content.arrayBuffer());
      if (!isZip(bytes)) return entries.push({ path: name, bytes });
      opened.bundle = name.replace(/\.zip$/i, '');
      return entries.push(...unpackZip(bytes, name).filter(({ path }) => !path.startsWith('__MACOSX')));
    });
  }
  const folder = /^(?!\.espalier)[^/]+\//.exec(entries[0]?.path ?? '')?.[0];
  if (folder && entries.every(({ path }) => path.startsWith(folder))) {
    opened.bundle = folder.slice(0, -1);
    for (const entry of entries) entry.path = entry.path.slice(folder.length);
  }
  const manifest = entries.find(({ path }) => isManifest(path));
  // A project that cannot be opened whole is not opened in part.
  if (manifest) opened.archive = readManifest(manifest.bytes, opened.bundle ?? manifest.path);
  for (const { path, bytes } of entries.filter(
    (entry) => entry !== manifest && (opened.archive?.files.includes(entry.path) || !isHiddenPath(entry.path)),
  )) {
    await attempt(path, () => {
      const { text, doubt } = decodeFile(bytes, path);
      if (doubt) opened.failures.push(formatDiagnostic(doubt));
      const file = { name: path.replace(/\.gz$/i, ''), text };
      opened.files.push({ ...file, kind: kindOf(file) });
    });
  }
  return { ...opened, grammar: mainGrammar(opened.files) };
}

/** Of the grammars that no other includes: a source before what was compiled from it, and the one with most families. */
function mainGrammar(files: OpenedFile[]): string | undefined {
  const included = includedBy(files, files);
  const weight = ({ text, kind }: OpenedFile) =>
    kind.format === 'xmg' ? (text.match(/^\s*value\s/gm)?.length ?? -1) : 0;
  return files
    .filter((file) => file.kind.role === 'grammar' && !included.includes(file))
    .sort((a, b) => weight(b) - weight(a))[0]?.name;
}

export const uploads = { openUploads, packArchive };
