import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { samplePath } from '../../test/samples';
import { conllu } from '../../test/short-conllu';
import * as espalier from '.';

const starter = (name) => ({ name, content: readFileSync(samplePath('starters', name)) });

test('exports what is promised, and no more', () => {
  expect(Object.keys(espalier).sort()).toEqual([
    'InputError',
    'applyTextTrees',
    'brackets',
    'loadEnglish',
    'loadGrammar',
    'readTreebank',
    'readTrees',
    'score',
    'textTree',
    'writeTree',
    'writeTreebank',
  ]);
});

test('takes a tree grammar from its files to a score', () => {
  const grammar = espalier.loadGrammar(starter('starter.mg'), {
    lemmas: [starter('starter.lex')],
    morphs: [starter('starter.mph')],
  });
  const [first, second] = grammar
    .sentences('Ada often sleeps.\r\nAda sleep')
    .map((sentence) => grammar.parse(sentence));
  expect([first.count, second.status, second.analyses(1)]).toEqual([1n, 'no-parse', []]);
  const written = espalier.writeTree(first.best());
  expect(written).toBe('(s (np (n Ada)) (vp (adv often) (vp (v sleeps))))');
  expect(espalier.readTrees(`${written}\n(())`)).toEqual([first.analyses(5)[0].derived, undefined]);
  expect(espalier.brackets(espalier.textTree(first.best(), 's Align\nvp Align'))).toEqual([
    expect.stringContaining('(X (W Ada))'),
  ]);
  expect(espalier.score(written, '(s (np (n Ada)) (vp (adv often) (v sleeps)))')).toMatchObject({
    precision: 1,
    recall: 0.75,
  });
});

test('bad input throws an error with its places', () => {
  for (const [work, line] of [
    [() => espalier.loadGrammar("S -> A\nA -> 'a"), 2],
    [() => espalier.readTrees('(S (A a))\n(S (A a)'), 2],
    [() => espalier.brackets('[a'), 1],
    [() => espalier.score('', '(S (A a))'), 1],
    [() => espalier.readTrees(Uint8Array.of(40, 0, 0, 0)), 1],
  ]) {
    expect(work).toThrow(espalier.InputError);
    expect(work).toThrow(new RegExp(`^\\w+:${line}:\\d+: `));
  }
});

test('dependencies get attachment scores, however their sentences are split', () => {
  const gold = conllu('Owls/2/nsubj hoot/0/root', 'Mice/2/nsubj hide/0/root');
  const system = conllu('Owls/2/obj hoot/0/root Mice/4/nsubj hide/2/conj');
  expect(espalier.score(gold, system)).toMatchObject({ las: 0.5, uas: 0.75 });
});
