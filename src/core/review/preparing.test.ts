import { expect, test } from 'vitest';
import { directivesFor } from '../texttree';
import { readInParts, readSentences } from './importing';
import { canDeferLayout, layOutSentence, lengthOf, tokensOf } from './preparing';
import { searchSentences } from './searching';

const PENN = '( (S (NP-SBJ-1 (NNS Pears)) (VP (VBD were) (VP (VBN tied) (NP (-NONE- *-1)) (-LRB- -LRB-))) (. .)))';
const FILES = {
  'traces.mrg': PENN,
  'crossing.discbracket': '(S (VP (PP 0=Darüber) (V 2=nachgedacht)) (V 1=muss))',
  'arcs.conllu': '1\tPears\tpear\tNOUN\t_\t_\t2\tnsubj\t_\t_\n2\tripen\tripen\tVERB\t_\t_\t0\troot\t_\t_\n',
};

const read = (name: string, text: string) => readSentences({ name, text }).sentences[0];

test.each(Object.entries(FILES))('%s has the same tokens and matches before it is laid out as after', (name, text) => {
  const deferred = read(name, text);
  const ready = { ...deferred, ...layOutSentence(deferred, deferred.parse, directivesFor(undefined), '') };
  const { tokens } = ready.shown;
  expect([canDeferLayout(deferred), canDeferLayout(ready)]).toEqual([true, false]);
  expect([tokensOf(deferred), lengthOf(deferred)]).toEqual([tokens, tokens.length]);
  expect(searchSentences([deferred, ready], tokens[1], 'word')).toEqual([[1], [1]]);
});

test('a sentence that is judged, corrected, scored or not parsed is laid out at once', () => {
  const sentence = read('traces.mrg', PENN);
  const changes = [
    { review: { status: 'accepted' } },
    { review: { status: 'unreviewed', correction: 'Pears' } },
    { gold: { tree: sentence.parse.tree, labelled: true } },
    { parse: { ...sentence.parse, status: 'no-parse' } },
    { parse: undefined },
  ];
  expect(changes.filter((change) => canDeferLayout({ ...sentence, ...change }))).toEqual([]);
});

test('a long treebank comes in parts that keep every sentence, its text and its problems', () => {
  const lines = Array.from({ length: 9000 }, (_, at) => `(S (NP (CD ${at}) (NNS pears)) (VP (VBP ripen)))\n`);
  const text = `${lines.join('')}(S (NP (NNS figs)`;
  const parts = [...readInParts({ name: 'long.ptb', text })];
  expect(parts.length).toBeGreaterThan(1);
  const { sentences, problems } = readSentences({ name: 'long.ptb', text });
  expect(parts.flat()).toHaveLength(9001);
  expect(sentences.map(({ written }) => written.before + written.text + written.after).join('')).toBe(text);
  expect(problems).toMatchObject([{ line: 9001, severity: 'error' }]);
});
