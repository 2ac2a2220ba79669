import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { crc32 } from 'node:zlib';
import type { PackedEstimates } from '../../core/formalisms/induced/packed';
import { estimatesOf } from '../../core/formalisms/induced/read';
import { decodeFile, type SourceFile } from '../../core/text';
import { readBytes } from '../io';
import { BUNDLE_FOLDER, IS_BUNDLED, SAMPLES_FOLDER } from '../paths';

// The built-in English grammar. The build saves what is estimated from its counts, under the checksum of its file.

const estimatesPathOf = (grammar: Uint8Array) => join(BUNDLE_FOLDER, `english-${crc32(grammar)}.estimates`);

/** Reads the grammar's saved estimates. Without them, the grammar is read as any other is. */
function readEstimates(grammar: Uint8Array): PackedEstimates | undefined {
  try {
    return IS_BUNDLED ? deserialize(readFileSync(estimatesPathOf(grammar))) : undefined;
  } catch {
    return undefined;
  }
}

export async function readEnglish(): Promise<{ file: SourceFile; estimates?: PackedEstimates }> {
  const name = join(SAMPLES_FOLDER, 'english/english.grammar');
  const bytes = await readBytes(name);
  return { file: { name, text: decodeFile(bytes, name).text }, estimates: readEstimates(bytes) };
}

/** For the build, which names the grammar's file. */
export function saveEstimates(path: string): void {
  const bytes = readFileSync(path);
  const estimates = estimatesOf({ name: path, text: decodeFile(bytes, path).text });
  if (estimates) writeFileSync(estimatesPathOf(bytes), serialize(estimates));
}
