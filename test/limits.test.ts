import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { unpackZip } from '../src/core/project/archive';
import { ENTRY, scratchFile } from './cli';
import { samplePath } from './samples';

/** Under a cap on the heap and on time, which no refusal may need more than. */
function capped(args, input = '') {
  const options = { input, encoding: 'utf8', timeout: 40_000, maxBuffer: 1 << 28 };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=400', ...ENTRY, ...args],
    options,
  );
  return { status, stdout, stderr: stderr.slice(0, 2000) };
}
const located = (text) => expect.stringMatching(new RegExp(`^\\S+:\\d+:\\d+: .*${text}`, 'm'));
const nested = (open, middle, close, depth = 100_000) => open.repeat(depth) + middle + close.repeat(depth);
const doubling = Array.from(
  { length: 40 },
  (_, at) => `class c${at + 1} { {c${at}[] | c${at}[]}; {c${at}[] | c${at}[]} }`,
).join('\n');

test('a gzip bomb is refused', () => {
  const member = gzipSync(Buffer.alloc(1 << 24, 'a'));
  const bomb = Buffer.concat(Array(200).fill(member));
  // A grammar is read whole, and sentences a line at a time.
  const asGrammar = capped(['parse', '-g', scratchFile('bomb.cfg.gz', bomb)], 'a');
  expect(asGrammar).toMatchObject({ status: 2, stderr: located('limit of 500 MB') });
  expect(capped(['texttree'], bomb)).toMatchObject({ status: 2, stderr: located('limit of 64 MB') });
  expect(capped(['parse', '-g', samplePath('starters/grammar.cfg')], bomb)).toMatchObject({
    status: 2,
    stderr: located('limit of 64 MB'),
  });
});

test.each([
  ['features', 'deep.fcfg', `S${nested('[A=', 'b', ']')} -> 'a'`, 'nesting'],
  [
    'XML',
    'deep.xml',
    `<grammar><entry name="e"><tree>${nested('<node>', '', '</node>')}</tree></entry></grammar>`,
    'nest',
  ],
  ['a class', 'deep.mg', `class c { ${nested('{', '<syn>{node}', '}')} }\nvalue c`, 'nesting'],
  ['disjunction', 'wide.mg', `class c0 { <syn>{node} }\n${doubling}\nvalue c40`, 'limit|more than'],
  ['a rule', 'long.cfg', `S -> ${'A '.repeat(100_000)}\nA -> 'a'`, '1000 symbols'],
  ['a clause', 'long.rcg', `S(${'[a]'.repeat(6000)}, [b]) --> eps`, '1000 symbols'],
  ['a class that calls itself', 'loop.mg', 'class c { c[] }\nvalue c', 'itself'],
  [
    'entities',
    'entity.xml',
    '<!DOCTYPE grammar [<!ENTITY a SYSTEM "a.txt">]>\n<grammar><entry name="&a;"/></grammar>',
    'entity',
  ],
])('too much of this is refused at its place: %s', (_, name, text, reason) => {
  expect(capped(['parse', '-g', scratchFile(name, text), '-s', 'a'])).toMatchObject({
    status: 2,
    stderr: located(`(?:${reason})`),
  });
});

test('a tree of any depth is read, and one too deep to score costs only itself', () => {
  const path = scratchFile('deep.ptb', `${nested('(S ', '(N a)', ')', 20_000)}\n(S (N b))\n`);
  expect(capped(['texttree', path])).toMatchObject({ status: 0, stdout: expect.stringContaining('# id = 2') });
  const { status, stdout, stderr } = capped(['score', path, path, '--json']);
  expect([status, stderr, JSON.parse(stdout).f1]).toEqual([2, located('1000 levels'), 1]);
});

test('a sentence past the limit on length keeps its words, and the next is parsed', () => {
  const { status, stdout, stderr } = capped(
    ['parse', '--tokenized', '--format', 'jsonl'],
    `${'the pears and '.repeat(2000)}\nPears ripen .\n`,
  );
  expect([status, stderr]).toEqual([0, located('6000 tokens')]);
  expect(stdout.match(/"status":"[\w-]+"/g)).toEqual(['"status":"limit"', '"status":"parsed"']);
});

test('a zip’s paths cannot escape, and one that claims too much is not unpacked', () => {
  const zip = zipSync({
    '../../a.cfg': new Uint8Array(1),
    '/b.cfg': new Uint8Array(1),
    'C:\\c\\..\\d.cfg': new Uint8Array(1),
  });
  expect(unpackZip(zip, 'z').map(({ path }) => path)).toEqual(['a.cfg', 'b.cfg', 'c/d.cfg']);
  const claiming = Buffer.from(zipSync({ 'a.txt': randomBytes(1 << 21) }));
  claiming.writeUInt32LE(2 ** 30 + 1, claiming.lastIndexOf('PK\x01\x02') + 24);
  expect(() => unpackZip(claiming, 'z')).toThrow(/^z:1:1: .*limit of 1 GB/);
});

test('an output file is replaced only by a whole one', () => {
  const path = scratchFile('out.ptb', 'earlier work');
  const cutOff = gzipSync('pears ripen\n'.repeat(20_000)).subarray(0, -30);
  const args = ['parse', '-g', samplePath('starters/grammar.cfg'), '--format', 'ptb', '-o', path];
  expect(capped(args, cutOff).status).toBe(2);
  expect([readFileSync(path, 'utf8'), readdirSync(dirname(path))]).toEqual(['earlier work', ['out.ptb']]);
  expect(capped(args, 'pears ripen').status).toBe(0);
  expect(readFileSync(path, 'utf8')).toBe('(S (NP pears) (VP ripen))\n');
});

test('evalb warns of what EVALB would misread', () => {
  const tree = '(S (NP (NN pâté)) (VP (VB ripen)))\n';
  const gold = scratchFile('gold', tree);
  const warning = (content) => capped(['evalb', gold, scratchFile('test', content)]).stderr;
  expect(warning(tree)).toBe('');
  expect(warning(`\uFEFF${tree}`)).toEqual(located('byte-order mark'));
  expect(warning(Buffer.from(tree, 'utf16le'))).toEqual(located('UTF-16'));
  expect(warning(Buffer.from(tree, 'latin1'))).toEqual(located('other than UTF-8'));
  expect(warning(tree.normalize('NFD'))).toEqual(located('decomposed accents'));
  expect(warning(tree.replace(' (VP', '\n  (VP'))).toEqual(located('this tree has several'));
});
