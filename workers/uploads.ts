import { type FileKind, kindOf } from '../src/core/files';
import { decodeFile, InputError, type SourceFile } from '../src/core/text';

export interface Upload {
  name: string;
  content: Blob;
}

export interface OpenedFile extends SourceFile {
  kind: FileKind;
}

export interface Opened {
  files: OpenedFile[];
  /** A file that cannot be read does not cost the others. */
  failures: string[];
}

async function openUploads(given: Upload[]): Promise<Opened> {
  const opened: Opened = { files: [], failures: [] };
  for (const { name, content } of given) {
    try {
      const { text } = decodeFile(new Uint8Array(await content.arrayBuffer()), name);
      const file = { name: name.replace(/\.gz$/i, ''), text };
      opened.files.push({ ...file, kind: kindOf(file) });
    } catch (error) {
      opened.failures.push(error instanceof InputError ? error.message : `${name}: the file could not be read`);
    }
  }
  return opened;
}

export const uploads = { openUploads };
