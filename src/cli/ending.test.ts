import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ENTRY, scratchFile } from '../../test/cli';

const start = (args: string[]) => spawn(process.execPath, [...ENTRY, ...args]);

const grammar = scratchFile('g.cfg', "S -> 'a' | 'a' S\n");
const good = scratchFile('good.ptb', '(S (N a) (V b))\n');
const bad = scratchFile('bad.ptb', '(S (N a) (V b)))\n');

describe.skipIf(process.platform === 'win32')('a command that is cut off', () => {
  test.each([
    ['test', 1, ['-g', grammar, scratchFile('s.suite', 'a b\n')]],
    ['evalb', 1, ['-e', '0', ...['a', 'b'].map((word) => scratchFile('t', `(S (N ${word}))\n`.repeat(3)))]],
    ['score', 2, [good, bad]],
    ['convert', 2, [bad]],
    ['texttree', 0, [good]],
    ['generate', 0, ['-g', grammar, '--all', '--max-length', '100000']],
  ])('%s keeps its exit status %i when nobody reads its output', async (command, status, args) => {
    const child = start([command, ...args]);
    child.stdout.destroy();
    child.stderr.destroy();
    expect(await once(child, 'exit')).toEqual([status, null]);
  });

  test.each(['SIGTERM', 'SIGKILL'] as const)('leaves the old file and nothing beside it after %s', async (signal) => {
    const output = scratchFile('out.tt', 'old');
    const child = start(['parse', '-g', grammar, '--tokenized', '-o', output]);
    // The warning about this word shows that the output has begun.
    child.stdin.write('b\n'.repeat(10));
    await once(child.stderr, 'data');
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([null, signal]);
    expect(readdirSync(dirname(output))).toEqual(['out.tt']);
    expect(readFileSync(output, 'utf8')).toBe('old');
  });
});
