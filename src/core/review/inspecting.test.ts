import { expect, test } from 'vitest';
import { openDocument } from '../../../test/documents';
import { treeFrom } from '../../../test/trees';
import { pennDirectives } from '../texttree';
import { packTree } from '../tree';
import { describeChange } from './changes';
import { contrastAlternatives } from './choosing';
import { reviewOfTree } from './correcting';
import { inspectSentence } from './inspecting';

const directives = pennDirectives();
const IN_KENT = '(PP (IN in) (NP (NNP Kent)))';
const LOW = `(S (NP (PRP We)) (VP (VBD ate) (NP (NP (NNS figs)) ${IN_KENT})) (. .))`;
const HIGH = `(S (NP (PRP We)) (VP (VBD ate) (NP (NNS figs)) ${IN_KENT}) (. .))`;
const RETAGGED = LOW.replace('VBD', 'VBN');
const MOVE = '“in Kent” moved from “figs” to “ate”';

const packed = (text) => packTree(treeFrom(text));
const [plain] = openDocument(`${LOW}\n`).sentences;
const ambiguous = { ...plain, parse: { ...plain.parse, more: [LOW, RETAGGED, HIGH].map(packed) } };
const withGold = { ...ambiguous, gold: { tree: packed(RETAGGED), labelled: true } };
const edited = (sentence, text) => ({
  ...sentence,
  review: { status: 'unreviewed', ...reviewOfTree(treeFrom(text), directives) },
});

function diffOf(sentence, against = 'correction') {
  const { sides, changes, offered, comparison } = inspectSentence(sentence, { against, isLabelled: true });
  const said = changes.map((change) => describeChange(change, sentence.shown.tokens));
  return { sides, said, offered, score: comparison.score?.leafAncestor };
}

test('an analysis is never scored against itself, even after edits that cancel out', () => {
  const respaced = { ...plain, review: { status: 'unreviewed', correction: `${plain.shown.text} ` } };
  for (const sentence of [plain, edited(plain, LOW), respaced]) expect(diffOf(sentence)).toEqual({ said: [] });
});

test('before any edit, the diff offers the gold, or else the best parse with another TextTree', () => {
  expect(diffOf(ambiguous)).toMatchObject({ sides: ['parse', 'runner-up'], said: [MOVE], offered: packed(HIGH) });
  expect(diffOf(ambiguous).score).toBeLessThan(1);
  expect(diffOf(withGold)).toMatchObject({ sides: ['parse', 'gold'], offered: packed(RETAGGED) });
});

test('an edit is compared with the parse or, on request, with the gold', () => {
  const sentence = edited(withGold, HIGH);
  expect(diffOf(sentence)).toMatchObject({ sides: ['parse', 'correction'], said: [MOVE], offered: undefined });
  expect(diffOf(sentence, 'gold')).toMatchObject({
    sides: ['correction', 'gold'],
    said: ['“in Kent” moved from “ate” to “figs”', '“ate” is tagged VBN, not VBD'],
  });
  expect(diffOf(sentence, 'gold').score).toBeLessThan(1);
});

test('parses are cut down to the lines that differ and their heads', () => {
  const trees = [LOW, HIGH, RETAGGED].map(treeFrom);
  const alternatives = contrastAlternatives(trees, trees[0], directives);
  expect(alternatives.map(({ excerpt }) => excerpt)).toEqual([[2, 3], [1, 3], []]);
  expect(alternatives.map(({ changes }) => changes.map(({ kind }) => kind))).toEqual([[], ['move'], ['tag']]);
});
