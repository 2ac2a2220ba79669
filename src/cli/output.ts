import { open, readlink, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { fileError, print } from './io';

type Write = (text: string) => Promise<unknown>;

/** Where `/dev/stdout` leads: a file that the shell has opened. */
const DESCRIPTOR = /^\/(?:dev|proc\/[^/]+)\/fd\/\d+$/;
const MAX_LINKS = 40;

/** The file to replace, behind any symbolic links. A device, a pipe or an open descriptor cannot be replaced. */
async function replaceable(given: string): Promise<{ path: string; mode?: number } | undefined> {
  let path = resolve(given);
  for (let links = 0; links < MAX_LINKS && !DESCRIPTOR.test(path); links++) {
    const target = await readlink(path).catch(() => undefined);
    if (target === undefined) {
      const old = await stat(path).catch(() => undefined);
      return old && !old.isFile() ? undefined : { path, mode: old?.mode };
    }
    path = resolve(await realpath(dirname(path)), target);
  }
  return undefined;
}

/** Writes to standard output or, given a path, to a file that is replaced only once the new one is whole. */
export async function withOutput(path: string | undefined, produce: (write: Write) => Promise<unknown>): Promise<void> {
  if (path === undefined || path === '-') {
    await produce(print);
    return;
  }
  const fail = (error: unknown) => Promise.reject(fileError(path, error));
  const target = await replaceable(path);
  const partial = `${target?.path}.${process.pid}.part`;
  const file = await (target ? open(partial, 'w', target.mode) : open(path, 'a')).catch(fail);
  try {
    await produce((text) => file.appendFile(text).catch(fail));
    await file.close();
    if (target) await rename(partial, target.path).catch(fail);
  } finally {
    await file.close();
    if (target) await rm(partial, { force: true });
  }
}

export const writeOutput = (path: string | undefined, text: string) => withOutput(path, (write) => write(text));

const BUFFER_CHARACTERS = 1 << 16;

/** As `withOutput`, for many short texts. */
export function withBufferedOutput(
  path: string | undefined,
  produce: (write: (text: string) => Promise<void>) => Promise<unknown>,
): Promise<void> {
  return withOutput(path, async (write) => {
    let buffer = '';
    await produce(async (text) => {
      buffer += text;
      if (buffer.length < BUFFER_CHARACTERS) return;
      await write(buffer);
      buffer = '';
    });
    await write(buffer);
  });
}
