import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const root = resolve(import.meta.dirname, '..');

// `npm test` builds first and tests what users run; a bare `vitest` tests the source as it stands.
export const isBuilt = process.env.npm_lifecycle_event === 'test';
export const ENTRY = isBuilt ? [join(root, 'bin/espalier.js')] : ['--import', 'tsx', join(root, 'src/cli/main.ts')];

export function espalier(args: string[], input: string | Uint8Array = '') {
  const options = { input, cwd: root, encoding: 'utf8', maxBuffer: 1 << 28 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [...ENTRY, ...args], options);
  return { status, stdout, stderr };
}

/** Writes a file in a fresh temporary folder and returns its path. */
export function scratchFile(name: string, content: string | Uint8Array) {
  const path = join(mkdtempSync(join(tmpdir(), 'espalier-')), name);
  writeFileSync(path, content);
  return path;
}
