import { open, rename, rm, stat } from 'node:fs/promises';
import { fileError, print } from './io';

type Write = (text: string) => Promise<unknown>;

/** Writes to standard output or, given a path, to a file that is replaced only once the new one is whole. */
export async function withOutput(path: string | undefined, produce: (write: Write) => Promise<unknown>): Promise<void> {
  if (path === undefined || path === '-') {
    await produce(print);
    return;
  }
  const fail = (error: unknown) => Promise.reject(fileError(path, error));
  const old = await stat(path).catch(() => undefined);
  // A device or a pipe cannot be replaced.
  const partial = old && !old.isFile() ? path : `${path}.${process.pid}.part`;
  const file = await open(partial, 'w', old?.mode).catch(fail);
  try {
    await produce((text) => file.appendFile(text).catch(fail));
    await file.close();
    if (partial !== path) await rename(partial, path).catch(fail);
  } finally {
    await file.close();
    if (partial !== path) await rm(partial, { force: true });
  }
}

export const writeOutput = (path: string | undefined, text: string) => withOutput(path, (write) => write(text));
