import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { type Diagnostic, decodeFile, formatDiagnostic, type SourceFile } from '../core/text';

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

/** `-` or no path means standard input. */
export async function readBytes(path = '-'): Promise<Buffer> {
  if (path === '-') return buffer(process.stdin);
  try {
    return await readFile(path);
  } catch (error) {
    throw fileError(path, error);
  }
}

export async function readSource(path = '-'): Promise<SourceFile> {
  const name = path === '-' ? '<stdin>' : path;
  return { name, text: decodeFile(await readBytes(path), name).text };
}

export function readSources(paths: readonly string[]): Promise<SourceFile[]> {
  if (paths.indexOf('-') !== paths.lastIndexOf('-'))
    throw new UsageError('espalier: only one of the files can be standard input');
  return Promise.all(paths.map((path) => readSource(path)));
}

/** Writes a result, and waits while the reader is behind. */
export async function print(text: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

const MOST_WARNINGS = 20;

/** Prints every error and the first warnings. An error makes the exit status 2, though the job may go on. */
export function reporter() {
  let warnings = 0;
  return {
    add(diagnostic: Diagnostic) {
      if (diagnostic.severity === 'error') process.exitCode = 2;
      if (diagnostic.severity !== 'warning' || ++warnings <= MOST_WARNINGS) console.error(formatDiagnostic(diagnostic));
    },
    end() {
      if (warnings > MOST_WARNINGS) console.error(`and ${warnings - MOST_WARNINGS} more warnings`);
    },
  };
}

export function report(diagnostics: readonly Diagnostic[]): void {
  const { add, end } = reporter();
  diagnostics.forEach(add);
  end();
}
