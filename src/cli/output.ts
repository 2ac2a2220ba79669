import { createWriteStream, openSync, rmSync } from 'node:fs';
import { type FileHandle, open, readlink, realpath, rename, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { fileError, print } from './io';

export type Write = (text: string | Uint8Array) => Promise<unknown>;

interface Target {
  path: string;
  mode?: number;
}

/** Where `/dev/stdout` leads: a file that the shell has opened. */
const DESCRIPTOR = /^\/(?:dev|proc\/[^/]+)\/fd\/\d+$/;
const MAX_LINKS = 40;

/** The file to replace, behind any symbolic links. A device, a pipe or an open descriptor cannot be replaced. */
async function replaceable(given: string): Promise<Target | undefined> {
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

async function openUnnamed(folder: string): Promise<FileHandle> {
  const path = join(folder, `.espalier-${crypto.randomUUID()}`);
  const file = await open(path, 'wx+', 0o600);
  await rm(path);
  return file;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Fills a new file beside the target, and puts it in the target's place. A signal takes the new file away. */
async function replace(target: Target, fill: (file: Writable) => Promise<void>): Promise<void> {
  const partial = `${target.path}.${process.pid}.part`;
  function abandon(signal: NodeJS.Signals) {
    rmSync(partial, { force: true });
    process.kill(process.pid, signal);
  }
  for (const signal of SIGNALS) process.once(signal, abandon);
  try {
    await fill(createWriteStream(partial, { fd: openSync(partial, 'w', target.mode) }));
    await rename(partial, target.path);
  } finally {
    await rm(partial, { force: true });
    for (const signal of SIGNALS) process.off(signal, abandon);
  }
}

/**
 * Writes to standard output or, given a path, to a file that is replaced only once the new one is whole. A path that
 * ends in `.gz` gets gzip.
 */
export async function withOutput(path: string | undefined, produce: (write: Write) => Promise<unknown>): Promise<void> {
  if (path === undefined || path === '-') {
    await produce(print);
    return;
  }
  const fail = (error: unknown) => Promise.reject(fileError(path, error));
  const target = await replaceable(path);
  const isPacked = /\.gz$/i.test(path);
  if (!target && !isPacked) {
    const device = await open(path, 'a').catch(fail);
    await produce((text) => device.appendFile(text).catch(fail)).finally(() => device.close());
    return;
  }
  // A handler for signals would make Ctrl-C wait for a long parse. So the job writes to a file without a name.
  const draft = await openUnnamed(target ? dirname(target.path) : tmpdir()).catch(fail);
  function copyTo(file: Writable) {
    const content = draft.createReadStream({ start: 0 });
    return isPacked ? pipeline(content, createGzip(), file) : pipeline(content, file);
  }
  try {
    await produce((text) => draft.appendFile(text).catch(fail));
    await (target ? replace(target, copyTo) : copyTo(createWriteStream(path, { flags: 'a' }))).catch(fail);
  } finally {
    await draft.close();
  }
}

export const writeOutput = (path: string | undefined, text: string) => withOutput(path, (write) => write(text));

const BUFFER_CHARACTERS = 1 << 16;

/** Like `withOutput`, but gathers many short texts into fewer writes. */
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
