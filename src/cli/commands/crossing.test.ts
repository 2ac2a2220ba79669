import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { espalier, scratchFile } from '../../../test/cli';
import { hasReference, readReference } from '../../../test/reference';
import { samplePath } from '../../../test/samples';
import { wordsOf } from '../../core/tree';
import { readTreeEntries, sentenceOfTree, writeSentence } from '../../core/treebank';

const GRAMMAR = samplePath('crossing-branches/garten.grammar');
const SENTENCE = 'Den Rasen hat Jonas gemäht .';
const TREE = '(ROOT (S (VP (NP (ART 0=Den) (NN 1=Rasen)) (VVPP 4=gemäht)) (VAFIN 2=hat) (NE 3=Jonas)) ($. 5=.))\n';

it("induces the sample's grammar from its treebank", () => {
  const { stdout } = espalier(['induce', samplePath('crossing-branches/garten.export')]);
  expect(stdout).toBe(readFileSync(GRAMMAR, 'utf8'));
});

it('passes a test whose expected tree has a comma under the root', () => {
  const tree = '(ROOT (S (NP (N 0=Äpfel) (N 2=Birnen)) (V 3=reifen)) (C 1=,))\n';
  const grammar = scratchFile('g', espalier(['induce'], tree).stdout);
  expect(espalier(['test', scratchFile('trees', tree), '-g', grammar]).stdout).toContain('1 of 1 passed');
});

describe('parse writes crossing branches', () => {
  const parse = (format: string) =>
    espalier(['parse', '-g', GRAMMAR, '--tokenized', '--format', format], `${SENTENCE}\n${SENTENCE}\n`);

  it('as discbracket', () => {
    expect(parse('discbracket')).toEqual({ status: 0, stdout: TREE + TREE, stderr: '' });
  });

  it('as export, with numbered sentences', () => {
    const { stdout } = parse('export');
    expect(stdout.match(/#BOS \d/g)).toEqual(['#BOS 1', '#BOS 2']);
    expect(espalier(['convert', '--to', 'discbracket'], stdout).stdout.replace(/\t.*/g, '')).toBe(TREE + TREE);
  });

  it('as Penn brackets, and says what it raised', () => {
    const { stdout, stderr } = parse('ptb');
    expect(stdout).toContain('(NE Jonas) (VVPP gemäht))');
    expect(stderr).toBe('espalier: this format cannot hold crossing branches: 2 raised to a higher phrase\n');
  });
});

describe('parse --tagged', () => {
  const parse = (text: string, ...flags: string[]) =>
    espalier(['parse', '--tagged', '--format', 'ptb', ...flags], text);

  it('keeps the tags with a context-free grammar, and names one that it lacks', () => {
    const { status, stdout, stderr } = parse('The/DT the/NN fruits/VBZ 1/2/CD\nPears/PEAR grow/VBP\n');
    const words = (line: string) => line.match(/\([^()]+\)/g).join(' ');
    expect(stdout.trim().split('\n').map(words)).toEqual([
      '(DT The) (NN the) (VBZ fruits) (CD 1/2)',
      '(X Pears) (VBP grow)',
    ]);
    expect([status, stderr]).toEqual([0, '<stdin>:2:1: warning: sentence 2 has tags that the grammar lacks: PEAR\n']);
  });

  it('locates a word without a tag', () => {
    const { status, stderr } = parse('Anna/NE singt/VVFIN\n Anna/NE singt\n', '-g', GRAMMAR);
    expect([status, stderr]).toEqual([2, expect.stringContaining('<stdin>:2:10: expected a word with its tag')]);
  });

  it('refuses a grammar that has no tags', () => {
    const { status, stderr } = parse('a/A\n', '-g', samplePath('starters/grammar.cfg'));
    expect([status, stderr]).toEqual([2, expect.stringContaining('--tagged needs a treebank grammar')]);
  });
});

it("finds disco-dop's lexicon beside its rules, or where -l says", () => {
  const rules = scratchFile('g.rules.gz', gzipSync('ROOT\tX_2\tb\t010\t1\nX_2\ta\ta\t0,1\t1\n'));
  const parse = (...flags: string[]) =>
    espalier(['parse', '-g', rules, '--format', 'discbracket', '-s', 'x y x', ...flags]).stdout;
  writeFileSync(rules.replace('.rules', '.lex'), gzipSync('x\ta 1\ny\tb 1\n'));
  expect(parse()).toBe('(ROOT (X (a 0=x) (a 2=x)) (b 1=y))\n');
  expect(parse('-l', scratchFile('words', 'x\tb 1\ny\ta 1\n'))).toBe('(ROOT (b 0=x) (a 1=y) (b 2=x))\n');
});

it.skipIf(!hasReference)(
  'learns Dutch phrases with gaps from a thousand trees',
  () => {
    const trees = readReference('discontinuous/train.export.gz')
      .split(/^(?=#BOS)/m)
      .slice(1);
    const grammar = scratchFile(
      'g',
      espalier(['induce', '--rounds', '2', '--epochs', '0', '--jobs', '1'], trees.slice(0, 1000).join('')).stdout,
    );
    const { entries } = readTreeEntries({ name: 'held', text: trees.slice(-150).join('') });
    const held = entries.map(({ tree }) => tree).filter((tree) => wordsOf(tree).length <= 25);
    const gold = held.map((tree) => writeSentence(sentenceOfTree(tree), 'discbracket')).join('');
    const words = held.map((tree) => wordsOf(tree).join(' ')).join('\n');
    const parsed = espalier(['parse', '-g', grammar, '--tokenized', '--format', 'discbracket'], words).stdout;
    const { stdout } = espalier(['score', scratchFile('gold', gold), scratchFile('parsed', parsed), '--json']);
    const { f1, discontinuous } = JSON.parse(stdout);
    expect(f1).toBeGreaterThan(0.65);
    expect(discontinuous.f1).toBeGreaterThan(0.2);
  },
  120_000,
);
