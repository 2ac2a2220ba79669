import { expect, it } from 'vitest';
import { hasReference, readReference } from '../../../test/reference';
import { alignSentences } from '../text';
import { generateTextTree, pennDirectives, readDirectives, readTextTree, tintsOf, writeTextTree } from '../texttree';
import { readTreeEntries } from '.';

const textTreesOf = (text, directives = pennDirectives()) =>
  readTreeEntries({ name: 'f', text }).entries.map(
    ({ tree }) => tree && writeTextTree(generateTextTree(tree, directives)),
  );

const conllu = (...rows) =>
  `${rows
    .map((row) => row.split(' '))
    .map(([id, form, upos = '_', head = '_', relation = '_']) =>
      [id, form, '_', upos, '_', '_', head, relation, '_', '_'].join('\t'),
    )
    .join('\n')}\n\n`;

const HEARING = conllu(
  '1 A DET 2 det',
  '2 hearing NOUN 4 nsubj',
  '3 is AUX 4 aux',
  '4 planned VERB 0 root',
  '5 on ADP 7 case',
  '6 the DET 7 det',
  '7 issue NOUN 2 nmod',
);

it('makes TextTrees of dependencies, past multiword tokens and empty nodes', () => {
  const text = conllu(
    '1 Il PRON 2 nsubj',
    '2 parle VERB 0 root',
    '2.1 x',
    '3-4 du',
    '3 de ADP 5 case',
    '4 le DET 5 det',
    '5 pain NOUN 2 obl',
    '6 et CCONJ 7 cc',
    '7 vin NOUN 5 conj',
  );
  expect(textTreesOf(text)).toEqual(['Il\nparle\n     de [{le pain} et vin]']);
});

it('marks a non-projective arc, and moves no word', () => {
  const [{ tree, metadata }] = readTreeEntries({ name: 'f', text: HEARING }).entries;
  expect(textTreesOf(HEARING)).toEqual(['A hearing\nis planned\n     on the issue']);
  expect(metadata['non-projective']).toBe('hearing > issue');
  const { directives } = readDirectives({ name: 'd', text: 'colour nsubj blue' });
  expect(tintsOf(tree, directives)).toMatchObject([
    { start: 4, end: 7, title: expect.stringContaining('hearing') },
    { start: 0, end: 2, colour: 'blue' },
  ]);
});

it('reports a circle of heads where it stands, and reads on', () => {
  const { entries, diagnostics } = readTreeEntries({ name: 'f', text: conllu('1 a X 2 dep', '2 b X 1 dep') + HEARING });
  expect(diagnostics).toMatchObject([{ line: 1, message: expect.stringContaining('circle') }]);
  expect(entries.map(({ tree }) => Boolean(tree))).toEqual([false, true]);
});

it('reads ParseTrees among other text, by their own marks', () => {
  const text = `Report <b>one</b>
<parsetree cat="S"><node cat="Subj" coord="true"><node cat="n">Ada</node><node cat="c">&amp;</node><node cat="n">Ben</node></node>
<node cat="Pred"><node cat="v" head="true">left</node><node cat="n" multiword="true">New York</node></node></parsetree>
Next: <parsetree><node>x</node></parsetree>`;
  const { entries, diagnostics } = readTreeEntries({ name: 'f', text });
  expect(textTreesOf(text)).toEqual(['[Ada & Ben]\nleft\n     |New York|', undefined]);
  expect(entries[0].comments).toEqual(['# Report <b>one</b>']);
  expect(diagnostics).toMatchObject([{ line: 4, column: 19 }]);
});

it.skipIf(!hasReference)('gives every sentence of dev.conllu a TextTree with its words in order', () => {
  const text = readReference('treebank/dev.conllu');
  const forms = text
    .trim()
    .split('\n\n')
    .map((sentence) => [...sentence.matchAll(/^\d+\t([^\t]*)/gm)].map((match) => match[1]));
  const readings = textTreesOf(text).map((written, at) => readTextTree(written, forms[at]));
  expect(readings).toHaveLength(438);
  expect(readings.flatMap(({ diagnostics }) => diagnostics)).toEqual([]);
});

it('pairs sentences around a missing one, other tokens and a failed parse', () => {
  const split = (text) => text.split('|').map((sentence) => sentence.split(' ').filter(Boolean));
  expect(
    alignSentences(split("a b|do n't go|c d e|f g|h"), split("don't go|c d x||h|i")).map(
      ({ left, right }) => `${left ?? '-'}${right ?? '-'}`,
    ),
  ).toEqual(['0-', '10', '21', '32', '43', '-4']);
});
