import { createReadStream, readFileSync, statSync } from 'node:fs';
import { pipeline } from 'node:stream';
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { createGunzip, gunzipSync } from 'node:zlib';
import {
  type Diagnostic,
  damagedGzipError,
  decodeFile,
  errorAt,
  formatDiagnostic,
  InputError,
  isGzip,
  LineDecoder,
  MAX_FILE_BYTES,
  type SourceFile,
  tooLargeError,
} from '../core/text';
import { announceLongStep, noteProgress, pauseProgress, printMessage } from './progress';

/** A command that takes a longer file whole may need seconds for it. */
const MAX_QUIET_LENGTH = 4e6;

/** Bad usage, or a file that cannot be had: one line on standard error, and exit status 2. */
export class UsageError extends Error {}

const REASONS: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'expected a file, but this is a folder',
  EACCES: 'permission denied',
};

export function fileError(path: string, error: unknown): UsageError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new UsageError(`${path}: ${REASONS[code] ?? message}`);
}

/** `-` means standard input. */
export const nameOf = (path: string) => (path === '-' ? '<stdin>' : path);

async function* partsOf(path: string): AsyncGenerator<Buffer> {
  try {
    yield* path === '-' ? process.stdin : createReadStream(path);
  } catch (error) {
    throw fileError(path, error);
  }
}

/** Tells how much of the file has been taken. A pipe has no size. */
async function* withProgress(path: string, parts: AsyncGenerator<Buffer>): AsyncGenerator<Buffer> {
  let size: number | undefined;
  let taken = 0;
  for await (const part of parts) {
    size ??= path === '-' ? 0 : statSync(path).size;
    if (size > 0) noteProgress(`reading ${path}`, taken / size);
    else if (taken >= 1e6) noteProgress(`reading ${nameOf(path)}: ${Math.floor(taken / 1e6)} MB`);
    taken += part.length;
    yield part;
  }
}

export async function readBytes(path = '-'): Promise<Buffer> {
  try {
    const known = path === '-' ? undefined : statSync(path);
    if (known && known.size > MAX_FILE_BYTES) throw tooLargeError(path);
    if (known?.isFile()) return readFileSync(path);
  } catch (error) {
    throw error instanceof InputError ? error : fileError(path, error);
  }
  const parts: Buffer[] = [];
  let size = 0;
  for await (const part of partsOf(path)) {
    size += part.length;
    if (size > MAX_FILE_BYTES) throw tooLargeError(nameOf(path));
    parts.push(part);
  }
  return Buffer.concat(parts);
}

/** Node unpacks several times as fast as core does. What it refuses is left to core, which words the error. */
function tryGunzip(bytes: Buffer): Buffer {
  try {
    return isGzip(bytes) ? gunzipSync(bytes, { maxOutputLength: MAX_FILE_BYTES, chunkSize: 1 << 20 }) : bytes;
  } catch {
    return bytes;
  }
}

export async function readSource(path = '-'): Promise<SourceFile> {
  const name = nameOf(path);
  const { doubt, ...texts } = decodeFile(tryGunzip(await readBytes(path)), name);
  if (doubt) report([doubt]);
  if (texts.text.length > MAX_QUIET_LENGTH) announceLongStep(`working on ${name}`);
  return { name, ...texts };
}

/** The longest line allowed in a file that is read line by line. */
const MAX_LINE_BYTES = 64 << 20;

/** The text of a file of any size, a few whole lines at a time. */
export async function* readLines(path: string, { verbatim = false, isQuiet = false } = {}): AsyncGenerator<string> {
  const name = nameOf(path);
  const parts = withProgress(path, partsOf(path));
  const { value: first = Buffer.alloc(0) } = await parts.next();
  async function* all() {
    yield first;
    yield* parts;
  }
  const decoder = new LineDecoder(name);
  const decode = (part: Uint8Array, isLast?: boolean) =>
    verbatim ? decoder.pushVerbatim(part, isLast) : decoder.push(part, isLast);
  let waiting = 0;
  try {
    const unzipped = isGzip(first) ? pipeline(all(), createGunzip(), () => {}) : all();
    for await (const part of unzipped) {
      const text = decode(part);
      waiting = text ? 0 : waiting + part.length;
      if (waiting > MAX_LINE_BYTES) {
        const message = `this line is longer than the limit of ${MAX_LINE_BYTES >> 20} MB; break it up`;
        throw new InputError(errorAt({ file: name, line: decoder.line, column: 1 }, message));
      }

      if (text) yield text;
    }
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code?.startsWith('Z_') ? damagedGzipError(name) : error;
  }
  yield decode(new Uint8Array(), true);
  if (decoder.doubt && !isQuiet) report([decoder.doubt]);
}

export function checkOneInput(paths: readonly string[]): void {
  if (paths.indexOf('-') !== paths.lastIndexOf('-'))
    throw new UsageError('espalier: only one of the files can be standard input');
}

export function readSources(paths: readonly string[]): Promise<SourceFile[]> {
  checkOneInput(paths);
  return Promise.all(paths.map((path) => readSource(path)));
}

/** For a job that keeps little and makes much garbage. */
export function keepHeapSmall(): void {
  // By default the heap grows to four times what is in use.
  setFlagsFromString('--heap-growing-percent=30');
  // The first trees are kept as a sample, from which V8 would conclude that all later ones belong in the old generation.
  setFlagsFromString('--no-allocation-site-pretenuring');
}

const MAX_HEAP_SHARE = 0.7;

/** Stops a job with `advice` while it still can, since Node ends one that runs out of memory with a native trace. */
export function checkMemory(advice: string): void {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  if (used < limit * MAX_HEAP_SHARE) return;
  const remedy = `raise the limit with NODE_OPTIONS=--max-old-space-size=${2 * Math.round(limit / 2 ** 20)}`;
  throw new UsageError(`espalier: this needs more memory than Node may use; ${advice}, or ${remedy}`);
}

let isOutputClosed = false;

/**
 * Writes a result, and waits while the reader is behind. Once the reader has gone, a job that has more to print ends with
 * the exit status that it has so far, and one that has printed its last runs to its end.
 */
export async function print(text: string | Uint8Array): Promise<void> {
  if (isOutputClosed) process.exit();
  pauseProgress();
  const error = await new Promise((resolve) => process.stdout.write(text, resolve));
  if (error) isOutputClosed = true;
}

const MAX_WARNINGS = 20;

/** Prints every error and the first warnings. An error makes the exit status 2, though the job may go on. */
export function reporter() {
  let warnings = 0;
  return {
    add(diagnostic: Diagnostic) {
      if (diagnostic.severity === 'error') process.exitCode = 2;
      if (diagnostic.severity === 'warning') warnings++;
      if (diagnostic.severity !== 'warning' || warnings <= MAX_WARNINGS) printMessage(formatDiagnostic(diagnostic));
    },
    end() {
      if (warnings > MAX_WARNINGS) printMessage(`and ${warnings - MAX_WARNINGS} more warnings`);
    },
  };
}

export function report(diagnostics: readonly Diagnostic[]): void {
  const { add, end } = reporter();
  diagnostics.forEach(add);
  end();
}

/** Shows progress, but only to a person who is watching, and whose screen does not fill with results. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY && !process.stdout.isTTY) process.stderr.write(`\x1b[K${text}`);
}
