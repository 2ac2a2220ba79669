import { expect, it } from 'vitest';
import { dependenciesFrom, recordsOf } from '../../../../test/arcs';
import { exportSentences } from '../exporting';
import { searchSentences } from '../searching';
import { arcsByLine, findingsOf, followsUniversalDependencies } from './index';

const found = (sentence, isUniversal = true) =>
  findingsOf(sentence, isUniversal).map(({ row, column, message }) => `${row.id} ${column}: ${message}`);

it.each([
  ['a/0/root b/0/root', '2 head: It is a second root, after “a”.'],
  ['a/0/nsubj', '1 relation: A word without a head must have the relation root.'],
  ['a/0/root b/1/root', '2 relation: Only the word without a head may have the relation root.'],
  ['a/0/root b/1/object', '2 relation: object is no relation of UD.'],
  ['a/0/root b/1/obl:Agent', '2 relation: obl:Agent may have one subtype, in small letters.'],
  ['a/2/conj b/0/root', '1 relation: The head of conj must come before it.'],
  ['a/0/root/NN', '1 upos: NN is no UPOS tag.'],
  ['a/0/root/X/Number=Plur|Case=Nom', '1 morphology: The features are not in alphabetical order.'],
  ['a/0/root/X/case=nom', '1 morphology: “case=nom” is no feature. Write Name=Value, as in Number=Plur.'],
  ['go/0/root to/1/case Kent/2/nmod', '3 head: Its head “to” is case, which cannot have nmod under it.'],
  ['we/2/nsubj have/3/aux:pass/AUX gone/0/root', '1 head: Its head “have” is aux, which cannot have nsubj under it.'],
  ['the/2/det/NOUN fig/0/root', '1 relation: A word that is NOUN cannot be det.'],
  ['a/0/root ./1/dep/PUNCT', '2 relation: A word that is PUNCT cannot be dep.'],
  ['he/2/case/PRON a/0/root', '1 relation: A word that is PRON cannot be case.'],
  ['we/3/nsubj they/3/csubj go/0/root', '2 relation: “go” already has a subject, “we”.'],
  [
    'a/2/dep b/0/root ./1/punct/PUNCT',
    '3 head: Punctuation must not be attached across “b”, which is not under its head.',
  ],
  ['a/0/root/X/_/_/0:root b/1/obj', '2 enhanced: No enhanced edges lead to it from the root.'],
])('finds what is wrong in %s, under UD alone', (text, finding) => {
  expect(found(dependenciesFrom(text))).toEqual([finding]);
  expect(found(dependenciesFrom(text), false)).toEqual([]);
});

it.each([
  'point/3/nsubj:outer we/3/nsubj won/0/root',
  'at/3/advmod/ADP/ExtPos=ADV all/1/fixed/DET bad/0/root',
  'just/2/advmod/ADV after/3/case noon/0/root',
  'not/2/advmod/PART/Polarity=Neg will/3/aux/AUX go/0/root',
  'because/3/case of/1/fixed rain/0/root/NOUN/Number=Sing|Number[psor]=Plur|NumType=Card',
])('finds nothing in %s', (text) => {
  expect(found(dependenciesFrom(text))).toEqual([]);
});

it('finds a cycle in any scheme', () => {
  const sentence = dependenciesFrom('a/0/root b/1/X c/2/Y');
  sentence.analysis.arcs[1].head = 2;
  expect(found(sentence, false)).toEqual([2, 3].map((id) => `${id} head: Its heads lead back to itself.`));
});

const GOOD = 'We/2/nsubj/PRON/Case=Nom/we ate/0/root/VERB/_/eat the/4/det/DET figs/2/obj/NOUN/Case=Acc,Dat/fig';
const BAD = 'They/2/nsubj:pass/PRON went/0/root/VERB/_/go to/2/case/ADP Kent/3/nmod/PROPN';
const STANFORD = 'We/2/nsubj ate/0/root the/5/det ripe/5/amod figs/2/dobj';

it('applies UD’s rules only to a document with UD’s relations, and names its faults on export', () => {
  expect(followsUniversalDependencies(recordsOf(GOOD, BAD, 'a/0/root b/1/objj'))).toBe(true);
  expect(followsUniversalDependencies(recordsOf('Wir/2/SB essen/0/root'))).toBe(false);
  expect(exportSentences('a.conllu', recordsOf(GOOD, BAD, 'a/2/dep b/1/dep')).faulty).toEqual([2, 3]);
  expect(exportSentences('a.conllu', recordsOf(STANFORD, BAD)).faulty).toEqual([]);
});

it.each([
  ['FIGS', [[3], []]],
  ['lemma=eat|go', [[1], [1]]],
  ['tag=PRON Case!=Nom', [[], [0]]],
  ['Case=Dat', [[3], []]],
  ['Case=*', [[0, 3], []]],
  ['rel=nsubj', [[0], [0]]],
  ['rel=nsubj:pass', [[], [0]]],
  ['head=to', [[], [3]]],
  ['word=/^th/ head.head.lemma=eat', [[2], []]],
])('searches for %s', (query, positions) => {
  expect(searchSentences(recordsOf(GOOD, BAD), query, 'dependency')).toEqual(positions);
});

it.each([
  ['rel=obj colour=red', /1:9.*but found colour/],
  ['rel=', /1:5.*expected a value/],
  ['word=/(/', /1:6.*regular expression/],
])('says where the query %s goes wrong', (query, message) => {
  expect(() => searchSentences([], query, 'dependency')).toThrow(message);
});

it('gives each line the arc of its head word, whatever punctuation stands with it', () => {
  const sentence = dependenciesFrom('We/2/nsubj ate/0/root the/4/det figs/2/obj of/6/case Kent/4/nmod ./2/punct');
  const labels = (text) => [...arcsByLine(sentence, text)].map(([line, { label }]) => `${line} ${label}`);
  expect(labels('We\n  ate\n    the figs\n      of Kent.')).toEqual(['0 nsubj', '1 root', '2 obj', '3 nmod']);
  expect(labels('We ate\n  the pears of Kent.')).toEqual([]);
});
