import { expect, test } from 'vitest';
import { CCGBANK_SAMPLE, SINICA_SAMPLE } from '../../../test/dialects';
import { kindOf } from '../files';
import { readSentences } from '../review/importing';
import { readTreebank, treeOf, whyNotPlainText, writePenn, writeSentence } from '.';

const read = (text: string) => readTreebank({ name: 't', text });
const treesIn = (text: string) => read(text).sentences.map((each) => each.analysis && writePenn(treeOf(each)));

test.each([
  ['HTML', '<!DOCTYPE html>\n<html>\n  <body>\n    <p>Figs fell.</p>\n  </body>\n</html>'],
  ['TEI', '<?xml version="1.0"?>\n<TEI xmlns="x">\n  <text>\n    <s>Figs fell.</s>\n  </text>\n</TEI>'],
  ['XML', '<doc><s><w pos="N">Figs</w> <w pos="V">fell</w></s></doc>'],
  ['JSON', '{"tokens": ["Figs", "fell"]}\n{"tokens": ["Yes"]}'],
  ['LaTeX', '\\documentclass{article}\n\\begin{document}\nFigs fell.\n\\end{document}'],
  ['AMR', '# ::snt Figs fell\n(f / fall-01\n      :ARG1 (g / fig))'],
  ['typed dependencies', 'nsubj(fell-2, Figs-1)\nroot(ROOT-0, fell-2)'],
  ['Constraint Grammar', '"<Figs>"\n\t"fig" N PL\n"<fell>"\n\t"fall" V'],
  ['CoNLL columns', '1\tFigs\tNNS\t2\tnsubj\n2\tfell\tVBD\t0\troot'],
  ['CoNLL columns', 'Ada NNP B-NP B-PER\npicks VBZ B-VP O\nfigs NNS B-NP O'],
  ['tab-separated', 'Figs\tNNS\nfell\tVBD'],
  ['CSV', 'id,sentence\n1,"Figs, at last, fell."\n2,Pears did not.'],
])('%s is refused by name, and opens as text on request', (name, text) => {
  const file = { name: 'given', text };
  expect(read(text)).toMatchObject({ sentences: [], diagnostics: [{ message: expect.stringContaining(name) }] });
  expect(kindOf(file).fault).toContain(name);
  expect(() => readSentences(file)).toThrow(name);
  expect(readSentences({ ...file, asText: true })).toMatchObject({ kind: 'text', problems: [] });
});

test.each([
  ['word/TAG', 'The/DT figs/NNS fell/VBD ./.'],
  ['labelled brackets', '[NP The figs] [VP fell] [PP in] [NP Kent]'],
  ['treebank', '(S (NP the ripe (N figs)) (V fell))'],
])('%s is no running text', (name, text) => expect(whyNotPlainText(text)).toContain(name));

test.each([
  'If x < y and y > z, write <b> before it.',
  '1.\tPick the figs.\n2.\tDry them.',
  'Figs, pears, plums.\nOaks, elms, limes.',
  'It cost 1,200 in all.\nThat is 3,400 less.',
  '[1] Bell, Figs [online]. [2] Lee, Pears.',
  '(An aside (with another) in it.)\nThen prose goes on for a while.\nAnd on.',
  '1 cup of flour 2\n3 eggs',
  '\tFigs fell.\n\tPears did not.',
])('%j is text', (text) => expect(whyNotPlainText(text)).toBeUndefined());

test.each(['', '\n\n', '# only a comment\n', '( (CODE <P_1>))\n'])('%j has no sentence, which is an error', (text) => {
  expect(read(text).diagnostics).toMatchObject([{ severity: 'error', line: 1 }]);
});

test('a tree without words is named', () => {
  expect(read('(S (NP (DT) (NN)) (VP))\n(S (N a))').diagnostics).toMatchObject([{ line: 1, severity: 'warning' }]);
});

const GOOD = '(S (NP (N figs)) (V fell))';
const [OPEN, OVER] = [GOOD.slice(0, -1), `${GOOD})`];

test.each([
  [`${OPEN}\n\n  ${GOOD}\n\n${GOOD}`, [undefined, GOOD, GOOD]],
  [`${OPEN}\n  ${GOOD}\n${GOOD}`, [undefined, GOOD, GOOD]],
  [`(S figs\n# 2\n  ${GOOD}\n`, [undefined, GOOD]],
  [`(N figs\n# 2\n  (N pears\n${GOOD}`, [undefined, undefined, GOOD]],
  [`${OVER}\n\n  ${GOOD}\n`, [undefined, GOOD]],
  [`${GOOD}\n\n  ${OVER}\n`, [GOOD, undefined]],
  [`( ${GOOD}\n  ( ${GOOD})\n`, [undefined, `( ${GOOD})`]],
  [`(S (N a)\n   ${GOOD}\n(S\n  (N a))`, [undefined, '(S (N a))']],
  [`${GOOD}\n${GOOD}\n(S\n  (NP (N figs))\n(V fell))`, [GOOD, GOOD, GOOD]],
])('a broken tree leaves its neighbours alone: %j', (text, trees) => {
  expect(treesIn(text)).toEqual(trees);
  const { sentences, diagnostics } = read(text);
  expect(diagnostics).toHaveLength(trees.filter((tree) => !tree).length);
  expect(sentences.map((sentence) => writeSentence(sentence, 'ptb')).join('')).toBe(text);
});

test('thousands of like warnings become one', () => {
  expect(read(`${GOOD}\nsome text\n`.repeat(9000)).diagnostics).toMatchObject([
    { line: 2, message: expect.stringContaining('8,999 more like it, the last on line 18000') },
  ]);
});

test.each([
  [
    CCGBANK_SAMPLE,
    'wall.1',
    '(ROOT (S[dcl] (NP (N (NNS Figs))) (S[dcl]\\NP (-LRB-S[dcl]\\NP-RRB-/NP (VBP need)) (NP (NN sun)))))',
  ],
  [SINICA_SAMPLE, '1:1.[7]', '(ROOT (S (NP (Nab 梨)) (VH11 熟) (Ta 了)) (PERIODCATEGORY 。))'],
])('reads %j, in parts too', (sample, id, tree) => {
  const broken = sample.replace(')', '');
  const text = broken + sample.repeat(2500);
  const { sentences, diagnostics } = read(text);
  expect(diagnostics).toMatchObject([{ severity: 'error' }]);
  expect(sentences.filter((each) => each.id === id && writePenn(treeOf(each)) === tree)).toHaveLength(2500);
  expect(sentences.map(({ written }) => written.before + written.text + written.after).join('')).toBe(text);
});

test('Sinica’s roles are edge labels', () => {
  const [sentence] = read(SINICA_SAMPLE).sentences;
  expect(treeOf(sentence).children[0]).toMatchObject({ children: [{ edge: 'theme' }, { edge: 'Head' }, {}] });
});
