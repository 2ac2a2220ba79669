import { expect, test } from 'vitest';
import { espalier, scratchFile } from '../../../test/cli';
import { conllu } from '../../../test/short-conllu';

const GOLD = conllu('Old/2/amod owls/3/nsubj hoot/0/root !/3/punct');

test('udeval takes the official flags', () => {
  const system = conllu('Old/0/root owls/3/obj hoot/0/root !/3/punct');
  const flags = ['-c', '--multiple-roots-okay', '--no-enhanced'];
  const { status, stdout } = espalier(['udeval', ...flags, scratchFile('gold', GOLD), '-'], system);
  expect(stdout).toContain('LAS        |         2 |         4 |         4 |         4\n');
  expect(stdout).not.toContain('ELAS');
  expect(status).toBe(0);
});

test.each([
  [Buffer.from(`\uFEFF${GOLD}`), '<stdin>:1:1: expected UTF-8 without a byte-order mark\n'],
  [Buffer.from(GOLD.replace('owls', 'öwls'), 'latin1'), '<stdin>:2:3: expected UTF-8, but found other bytes\n'],
])('udeval mends no encoding (%#)', (system, stderr) => {
  expect(espalier(['udeval', scratchFile('gold', GOLD)], system)).toEqual({ status: 2, stdout: '', stderr });
});
