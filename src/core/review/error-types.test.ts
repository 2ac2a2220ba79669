import { expect, test } from 'vitest';
import { conllu } from '../../../test/short-conllu';
import { packTree } from '../tree';
import { readTreeEntries } from '../treebank';
import { revertReview } from './editing';
import { proposeErrors, setErrorOnLine, storeErrors } from './error-types';
import { reviewMetadata, reviewOf } from './metadata';
import type { SentenceDraft } from './schema';

const packed = (text: string) => packTree(readTreeEntries({ name: '', text }).entries[0].tree);
const corrected = (parse: string, tree: string, review = {}): SentenceDraft => ({
  text: '',
  parse: { status: 'parsed', tree: packed(parse) },
  review: { status: 'corrected', tree: packed(tree), correction: '', ...review },
});
const proposed = (sentence: SentenceDraft) =>
  proposeErrors([sentence], { against: 'correction', isLabelled: false })[0];

const LOW = '(S (, ,) (VP (VBN ate) (NP (NP (NNS figs)) (PP (IN at) (NP (NN noon))))))';
const HIGH = '(S (, ,) (VP (VBD ate) (NP (NNS figs)) (PP (IN at) (NP (NN noon)))))';
const SENTENCE = corrected(LOW, HIGH);

test('a correction proposes its causes, at the words that moved', () => {
  expect(proposed(SENTENCE)).toEqual([
    { type: 'word-class', position: 1, isProposed: true },
    { type: 'pp-attachment', position: 3, isProposed: true },
  ]);
  const arcs = (head: number) => conllu(`ate/0/root figs/1/obj today/${head}/obl`);
  expect(proposed(corrected(arcs(2), arcs(1)))).toMatchObject([{ type: 'obl', position: 2 }]);
  expect(proposed(corrected(LOW, LOW.replace('figs', 'pigs')))).toMatchObject([{ type: 'tokenisation', position: 2 }]);
});

test('nothing is proposed beside the errors that a person has set', () => {
  expect(proposed(corrected(LOW, HIGH, { errors: [{ type: 'label', position: 0 }] }))).toEqual([]);
});

test('a type that is set on a line replaces the proposal there, and keeps the others', () => {
  const { errors } = setErrorOnLine(SENTENCE, proposed(SENTENCE), 'modifier', { start: 3, end: 5 });
  expect(errors).toEqual([
    { type: 'word-class', position: 1 },
    { type: 'modifier', position: 3 },
  ]);
});

test('proposals that were taken off stay off, through a file too, until the correction is undone', () => {
  const declined = corrected(LOW, HIGH, storeErrors([]));
  expect(proposed(declined)).toEqual([]);
  expect(proposed(corrected(LOW, HIGH, reviewOf(reviewMetadata(declined.review))))).toEqual([]);
  expect({ ...declined.review, ...revertReview(declined) }.hasNoErrors).toBeUndefined();
  const noted = corrected(LOW, HIGH, { errors: [{ type: 'label', position: 3 }] });
  expect(setErrorOnLine(noted, [], 'label', { start: 3, end: 5 })).toEqual({ errors: [], hasNoErrors: true });
});
