import {
  closeSync,
  lstatSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { withOutput, writeOutput } from './output';

function folder() {
  const path = mkdtempSync(join(tmpdir(), 'espalier-'));
  writeFileSync(join(path, 'real'), 'old');
  return (name = '') => join(path, name);
}

test('a job that fails leaves the old file, and nothing beside it', async () => {
  const at = folder();
  const job = withOutput(at('real'), (write) => write('half').then(() => Promise.reject(new Error('cut off'))));
  await expect(job).rejects.toThrow('cut off');
  expect(readFileSync(at('real'), 'utf8')).toBe('old');
  expect(readdirSync(at())).toEqual(['real']);
});

test.each(['', 'pears\n'])('a file whose name ends in .gz is packed: %j', async (text) => {
  const at = folder();
  await withOutput(at('trees.GZ'), (write) => write(text).then(() => write(text)));
  expect(gunzipSync(readFileSync(at('trees.GZ'))).toString()).toBe(text + text);
});

describe.skipIf(process.platform === 'win32')('a symbolic link', () => {
  test.each(['real', 'missing'])('stays, and its %s target is written', async (name) => {
    const at = folder();
    symlinkSync(name, at('near'));
    symlinkSync(at('near'), at('far'));
    await writeOutput(at('far'), 'new');
    expect(readFileSync(at(name), 'utf8')).toBe('new');
    expect(['near', 'far'].map((link) => lstatSync(at(link)).isSymbolicLink())).toEqual([true, true]);
  });

  test('to an open descriptor adds to what the shell has opened', async () => {
    const at = folder();
    const descriptor = openSync(at('real'), 'a');
    symlinkSync(`/dev/fd/${descriptor}`, at('link'));
    await writeOutput(at('link'), ' and new');
    closeSync(descriptor);
    expect(readFileSync(at('real'), 'utf8')).toBe('old and new');
    expect(lstatSync(at('link')).isSymbolicLink()).toBe(true);
  });

  test('to itself is refused', async () => {
    const at = folder();
    symlinkSync('loop', at('loop'));
    await expect(writeOutput(at('loop'), 'new')).rejects.toThrow(/loop: .*symbolic links/);
  });
});
