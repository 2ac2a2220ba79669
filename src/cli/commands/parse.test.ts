import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { ENTRY, espalier, isBuilt, scratchFile } from '../../../test/cli';

const grammar = scratchFile('toy', "S -> S S [0.5] | N [0.5]\nN -> 'a' [0.75] | 'b' [0.25]\n");
const records = ({ stdout }) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test('jsonl has a record for each sentence, and a limit costs only its own', () => {
  const input = `a b a\na c\n${'a '.repeat(400)}\nb\n`;
  const result = espalier(
    ['parse', '-g', grammar, '--tokenized', '--format', 'jsonl', '--max', '5', '--memory', '2'],
    input,
  );
  const [first, second, third, fourth] = records(result);
  expect(first).toMatchObject({ tokens: ['a', 'b', 'a'], status: 'parsed', count: '2', parses: [{}, {}] });
  expect(second).toMatchObject({ status: 'unknown-word', count: '0', unknown: ['c'], parses: [] });
  expect(third.status).toBe('limit');
  expect(fourth.parses[0]).toMatchObject({ derived: '(S (N b))', derivation: "(S->N (N->'b'))" });
  expect(fourth.parses[0].probability).toBeCloseTo(0.125, 12);
  expect(result.stderr).toContain('<stdin>:2:1: warning: sentence 2 has words that the grammar lacks: c');
  expect(result.status).toBe(0);
});

test('the exported pivot parses alike, with a line for each sentence, parsed or not', () => {
  const pivot = scratchFile('pivot', espalier(['rcg', '-g', grammar]).stdout);
  for (const path of [grammar, pivot]) {
    expect(espalier(['parse', '-g', path, '--format', 'ptb'], 'a b.\nb c').stdout).toBe(
      '(S (S (N a)) (S (N b)))\n(ROOT (N b) (X c))\n',
    );
  }
});

test('running English goes to TextTrees that brackets reads', () => {
  const { stdout } = espalier(['parse'], 'Mr. Lee kept a map of the\nharbour. It was old.');
  expect(stdout).toContain(
    '# text = Mr. Lee kept a map of the harbour.\n# tokens = Mr. Lee kept a map of the harbour .\n|Mr. Lee|\nkept\n     a map\n          of the harbour.',
  );
  expect(espalier(['brackets'], stdout).stdout.trim().split('\n')).toHaveLength(2);
});

test.skipIf(!isBuilt)('threads give the output of one, in order', () => {
  const input = Array.from({ length: 300 }, (_, i) => 'a b '.repeat(1 + ((i * 7) % 13))).join('\n');
  const [one, three] = ['1', '3'].map((jobs) => espalier(['parse', '-g', grammar, '--jobs', jobs], input).stdout);
  expect(one).toContain('# id = 300');
  expect(three).toBe(one);
});

test('a sentence is printed before the input has ended', async () => {
  const child = spawn(process.execPath, [...ENTRY, 'parse', '-g', grammar, '--tokenized', '--format', 'ptb']);
  child.stdin.write('a\n');
  expect(String(await once(child.stdout, 'data'))).toBe('(S (N a))\n');
  child.stdin.end();
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('a long gzipped corpus keeps its line numbers, and a cut-off one is reported', () => {
  const packed = gzipSync(`${`a${' '.repeat(99)}\r\n`.repeat(2000)}c\r\n`);
  const run = (bytes) => espalier(['parse', '-g', grammar, '--format', 'ptb'], bytes);
  expect(run(packed)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('<stdin>:2001:1: warning: sentence 2001'),
  });
  expect(run(packed.subarray(0, -20))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('damaged or cut off'),
  });
});

const hasParallel = /GNU parallel/.test(spawnSync('parallel', ['--version'], { encoding: 'utf8' }).stdout ?? '');
test.skipIf(!hasParallel)('the documented recipe for GNU parallel gives the output of one run', () => {
  const [recipe] = /^parallel .*espalier parse[^<]*/m.exec(readFileSync('docs/performance.md', 'utf8'));
  const input = Array.from({ length: 700 }, (_, i) => `${'a b '.repeat(1 + (i % 5))}${i % 9 ? '' : 'c'}\n`).join('');
  const here = recipe
    .replace(/--sshlogin \S+/, '--sshlogin :')
    .replace('espalier parse', [process.execPath, ...ENTRY, 'parse -g', grammar].join(' '));
  const { stdout } = spawnSync('sh', ['-c', here], { input, encoding: 'utf8' });
  expect(stdout.split('\n')).toHaveLength(701);
  expect(stdout).toBe(espalier(['parse', '-g', grammar, '--tokenized', '--format', 'ptb'], input).stdout);
});

test('a broken grammar and bad usage exit with 2', () => {
  const broken = scratchFile('broken.cfg', "S -> 'a\n");
  expect(espalier(['parse', '-g', broken, '-s', 'a'])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(`${broken}:1:6: expected a word with its closing quote`),
  });
  expect(espalier(['parse', '--max', 'many']).status).toBe(2);
});

test.each([' ', '\n'])(
  'a text that has lost its stops is refused where it starts, after the sentences before it',
  (gap) => {
    const result = espalier(
      ['parse', '--format', 'ptb'],
      `It rained.\n\n  ${`the cat sat on a mat${gap}`.repeat(20_000)}`,
    );
    expect(result.stdout).toContain('rained');
    expect(result.stderr).toMatch(/^<stdin>:3:3: the sentence that starts here is longer than the limit/);
    expect(result.status).toBe(2);
  },
);

test('--max 0 gives a count for each sentence, parsed or not', () => {
  expect(espalier(['parse', '-g', grammar, '--max', '0'], 'a b a\na c\n').stdout).toBe(
    '# 1: 2 parses of: a b a\n\n# 2: 0 parses of: a c\n',
  );
});

test('a treebank of another grammar is no model to prune by', () => {
  const warningFor = (trees) =>
    espalier(['parse', '-g', grammar, '-s', 'a', '--prune-by', scratchFile('trees', trees)]).stderr;
  expect(warningFor('(S (N a))\n')).toBe('');
  expect(warningFor('(S (NP (D a)))\n')).toContain('only 0% of the nodes');
});
