import { expect, test } from 'vitest';
import { espalier, scratchFile } from '../../../test/cli';

const TREE = '(S (NP (PRP It)) (VP (VBZ snows)))\n';

test('score reports unequal files and still prints its figures', () => {
  const { status, stdout, stderr } = espalier(['score', scratchFile('gold', TREE + TREE), '-', '--json'], TREE);
  expect(JSON.parse(stdout)).toMatchObject({ precision: 1, recall: 0.5, leafAncestor: 0.5 });
  expect(stderr).toContain('gold:2:1: expected equally many sentences');
  expect(status).toBe(2);
});

test('evalb applies its flags in order', () => {
  const prm = scratchFile('prm', 'CUTOFF_LEN 7\n');
  const { status, stdout } = espalier(['evalb', '-p', prm, '-c3', scratchFile('gold', TREE), '-'], TREE);
  expect(stdout).toContain('-- len<=3 --');
  expect(status).toBe(0);
});
