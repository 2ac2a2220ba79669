import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { espalier, scratchFile } from '../../../test/cli';
import { hasReference, readReference, referencePath } from '../../../test/reference';
import { wordsOf } from '../../core/tree';
import { readPenn } from '../../core/treebank';

const readOwn = (path: string) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');

it('reports a broken tree, and induces a grammar from the rest', () => {
  const { status, stdout, stderr } = espalier(['induce'], '(S (N figs) (V ripen)\n(S (N pears) (V grow))\n');
  expect([status, stderr]).toEqual([2, expect.stringContaining('<stdin>:1:')]);
  const parsed = espalier(['parse', '-g', scratchFile('g', stdout), '--format', 'ptb', '-s', 'pears grow']);
  expect(parsed.stdout).toBe('(ROOT (S (N pears) (V grow)))\n');
});

it('parses with the additions beside a grammar, or with those that are named', () => {
  const grammar = scratchFile('own.grammar', espalier(['induce'], '(S (N figs) (V grow))\n').stdout);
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

describe.skipIf(!hasReference)('the built-in English grammar', () => {
  it('is what the documented command makes', () => {
    const [, note] = /espalier induce train\.ptb\.gz --note "(.*)"/.exec(readOwn('docs/english.md')) ?? [];
    const { stdout } = espalier(['induce', referencePath('treebank/train.ptb.gz'), '--note', note]);
    expect(stdout === readOwn('public/samples/english/english.grammar')).toBe(true);
  }, 240_000);

  it('reaches labelled F1 77 from words alone', () => {
    const { entries } = readPenn({ name: 'dev.ptb', text: readReference('treebank/dev.ptb') });
    const words = entries.map(({ tree }) => (tree ? wordsOf(tree).join(' ') : '')).join('\n');
    const parsed = scratchFile('parsed.ptb', espalier(['parse', '--tokenized', '--format', 'ptb'], words).stdout);
    const { stdout } = espalier(['score', referencePath('treebank/dev.ptb'), parsed, '--json']);
    expect(JSON.parse(stdout).f1).toBeGreaterThan(0.77);
  }, 180_000);
});
