import { expect, test } from 'vitest';
import { espalier, scratchFile } from '../../../test/cli';

test('what is ignored is named before the counts and after them, and never among them', () => {
  const grammar = scratchFile('a.cfg', "S -> 'a'");
  const forms = scratchFile('a.mph', 'a a [pos = n]');
  const { stdout, stderr } = espalier(
    ['parse', '-g', grammar, '-m', forms, '-z', '3', '--tokenized', '--format', 'ptb'],
    'a\na\n',
  );
  expect(stdout).toBe('(S a)\n(S a)\n');
  expect(stderr).toMatch(/-z is ignored.*\n.*a.mph:1:1: warning: this file is ignored.*\n.*the grammar has a warning/);
});

test('-rrg is refused by name', () => {
  const { status, stderr } = espalier(['-g', scratchFile('a.cfg', "S -> 'a'"), '-rrg', '-s', 'a']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('wrapping substitution, which is not supported')]);
});
