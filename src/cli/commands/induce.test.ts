import { writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { espalier, isBuilt, scratchFile } from '../../../test/cli';
import { hasReference, readReference, referencePath } from '../../../test/reference';
import { wordsOf } from '../../core/tree';
import { readPenn } from '../../core/treebank';

it('reports a broken tree, and induces a grammar from the rest', () => {
  const { status, stdout, stderr } = espalier(['induce'], '(S (N figs) (V ripen)\n(S (N pears) (V grow))\n');
  expect([status, stderr]).toEqual([2, expect.stringContaining('<stdin>:1:')]);
  const parsed = espalier(['parse', '-g', scratchFile('g', stdout), '--format', 'ptb', '-s', 'pears grow']);
  expect(parsed.stdout).toBe('(ROOT (S (N pears) (V grow)))\n');
});

it('parses with the additions beside a grammar, or with those that are named', () => {
  const counts = '# Espalier treebank grammar, format 1\n1 ROOT -> S\n1 S -> N V\n"figs" N 30\n"grow" V 30\n';
  const grammar = scratchFile('own.grammar', counts);
  writeFileSync(grammar.replace(/grammar$/, 'additions'), 'S -> V N\n');
  const parse = (...flags) => espalier(['parse', '-g', grammar, ...flags, '--format', 'ptb', '-s', 'grow figs']).stdout;
  expect(parse()).toBe('(ROOT (S (V grow) (N figs)))\n');
  expect(parse('--additions', scratchFile('swapped', 'grow N\nfigs V\n'))).toBe('(ROOT (S (N grow) (V figs)))\n');
});

it('refuses a file without trees', () => {
  expect(espalier(['induce'], '')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('expected'),
  });
});

const HUNDRED_TREES = Array.from({ length: 100 }, (_, at) => `(S (N fig${at}) (V ripens))\n`).join('');

// Threads run built code only.
it.skipIf(!isBuilt)('reports its accuracy, and makes the same grammar on one thread as on several', () => {
  const [one, several] = ['1', '3'].map((jobs) => espalier(['induce', '--epochs', '1', '--jobs', jobs], HUNDRED_TREES));
  expect(several.stderr).toContain('On 5 trees that were held out: labelled F1 100.0');
  expect(several.stdout).toContain('!network');
  expect(several.stdout === one.stdout).toBe(true);
});

it('locates a line of the word list that has no classes', () => {
  const { status, stderr } = espalier(['induce', '--words', scratchFile('words', 'fig N\n\nripens\n')], HUNDRED_TREES);
  expect([status, stderr]).toEqual([2, expect.stringContaining('words:3:1')]);
});

describe.skipIf(!hasReference)('the built-in English grammar', () => {
  it('reaches labelled F1 83.5 from words alone', () => {
    const { entries } = readPenn({ name: 'dev.ptb', text: readReference('treebank/dev.ptb') });
    const words = entries.map(({ tree }) => (tree ? wordsOf(tree).join(' ') : '')).join('\n');
    const parsed = scratchFile('parsed.ptb', espalier(['parse', '--tokenized', '--format', 'ptb'], words).stdout);
    const { stdout } = espalier(['score', referencePath('treebank/dev.ptb'), parsed, '--json']);
    expect(JSON.parse(stdout).f1).toBeGreaterThan(0.835);
  }, 180_000);
});
