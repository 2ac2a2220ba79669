import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { espalier, scratchFile } from '../../../test/cli';
import { conllu } from '../../../test/short-conllu';

const TREE = '(S (NP (PRP It)) (VP (VBZ snows)))\n';

test('score reports unequal files and still prints its figures', () => {
  const { status, stdout, stderr } = espalier(['score', scratchFile('gold', TREE + TREE), '-', '--json'], TREE);
  expect(JSON.parse(stdout)).toMatchObject({ precision: 1, recall: 0.5, leafAncestor: 0.5 });
  expect(stderr).toContain('expected sentence 2 of');
  expect(status).toBe(2);
});

test('evalb applies its flags in order', () => {
  const prm = scratchFile('prm', 'CUTOFF_LEN 7\n');
  const { status, stdout } = espalier(['evalb', '-p', prm, '-c3', scratchFile('gold', TREE), '-'], TREE);
  expect(stdout).toContain('-- len<=3 --');
  expect(status).toBe(0);
});

test('combine votes, falls back past a blank line, and score tables the ensembles', () => {
  const other = '(S (NP (PRP It) (VBZ snows)))\n';
  const files = [`\n${other}`, other + TREE, TREE + TREE].map((text, at) => scratchFile(`p${at}`, text));
  expect(espalier(['combine', '--method', 'fallback', ...files]).stdout).toBe(other + other);
  expect(espalier(['combine', '--method', 'vote', ...files]).stdout.split('\n')[1]).toBe(`(ROOT ${TREE.trim()})`);
  const { stdout, status } = espalier([
    'score',
    files[2],
    files[0],
    files[1],
    '--ensemble',
    'oracle',
    '--report',
    'all',
  ]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/oracle\(1,2\) +2 +80\.00 +66\.67/);
  expect(stdout).toContain('Settings: labelled;');
});

test('a run of missing sentences is one error', () => {
  const [long, short] = [scratchFile('long', TREE.repeat(30)), scratchFile('short', TREE)];
  const errors = (args) => espalier(args).stderr.match(/^.*:\d+:\d+: .*/gm);
  expect(errors(['score', long, short])).toEqual([expect.stringContaining('missing, with the next 28')]);
  expect(errors(['combine', '--method', 'vote', long, short])).toEqual([expect.stringContaining('sentences 2 to 30')]);
});

test('a baseline that is no system is refused', () => {
  const file = scratchFile('gold', TREE);
  const { status, stderr } = espalier(['score', file, file, '--baseline', '2']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('from 1 to 1')]);
});

test('dependency files lead with LAS, and their brackets stand only under a heading or in JSON', () => {
  const gold = scratchFile('gold', conllu('Owls/2/nsubj/NOUN eat/0/root/VERB field/4/compound/NOUN mice/2/obj/NOUN'));
  const system = conllu('Owls/2/nsubj/NOUN eat/0/root/VERB field/2/obj/NOUN mice/3/nmod/NOUN');
  const output = (...flags: string[]) => espalier(['score', gold, '-', ...flags], system).stdout;
  const [own, derived] = output('--brackets').split('Brackets of phrases derived from the arcs\n');
  expect(own).toMatch(/^Attachment scores\n.*\nSystem +LAS +UAS.*\n<stdin> +50\.00 +50\.00/);
  expect(derived).toContain('All sentences, pooled (brackets of derived phrases)');
  expect(output().trim()).toBe(own.trim());
  const json = JSON.parse(output('--json'));
  expect(json).toMatchObject({ las: 0.5, uas: 0.5, f1: 1, derivedPhrases: { leafAncestor: 1 } });
  // "field" has 2 edits in 8 symbols, and so has "mice".
  expect(json.leafAncestor).toBeCloseTo((2 + 2 * (1 - 2 / 8)) / 4);
});

test('causes are printed when they are named, and each table can be a file of its own', () => {
  const [gold, parse] = [scratchFile('gold', TREE), scratchFile('parse', TREE.replace('(NP', '(ADVP'))];
  const json = (report: string) => JSON.parse(espalier(['score', gold, parse, '--json', '--report', report]).stdout);
  expect(json('causes').causes).toEqual({ 'single-word-phrase': { errors: 1, brackets: 2 } });
  expect(JSON.stringify(json('all'))).not.toContain('causes');
  const options = ['--report', 'causes,tags', '--train', gold, '--format', 'csv', '--out-dir', `${gold}-tables`];
  const paths = espalier(['score', gold, parse, ...options])
    .stdout.trim()
    .split('\n');
  expect(paths.map((path) => basename(path))).toEqual(['causes.csv', 'unknown-words.csv', 'confused-tags.csv']);
  expect(readFileSync(paths[0], 'utf8')).toMatch(/^Cause,.*\r\nOne-word phrase,0\.333\d+,2,1,"Gold/);
});
