import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pennTree, treeFrom } from '../../../test/trees';
import { pennDirectives, readTextTree } from '../texttree';
import { taggedWords, wordsOf } from '../tree';
import { changesBetween, describeChange, findMovedLines } from './changes';

function said(before: string, after: string) {
  const tree = treeFrom(after);
  return changesBetween(treeFrom(before), tree, pennDirectives()).map((change) =>
    describeChange(change, wordsOf(tree)),
  );
}

const KNIFE = '(PP (IN with) (NP (DT a) (NN knife)))';
const sliced = (object: string) => `(S (NP-SBJ (PRP She)) (VP (VBD sliced) ${object}) (. .))`;
const LOW = sliced(`(NP (NP (NNS plums)) ${KNIFE})`);
const HIGH = sliced(`(NP (NNS plums)) ${KNIFE}`);

test('a new attachment is one move, without the layer that comes or goes with it', () => {
  expect(said(LOW, HIGH)).toEqual(['“with a knife” moved from “plums” to “sliced”']);
  expect(said(HIGH, LOW)).toEqual(['“with a knife” moved from “sliced” to “plums”']);
});

test('a function tag that stays on the largest phrase has not changed', () => {
  const [low, high] = [LOW.replace('(NP (NP', '(NP-PRD (NP'), HIGH.replace('(NP (NNS', '(NP-PRD (NNS')];
  expect(said(low, high)).toHaveLength(1);
  expect(said(high, low)).toHaveLength(1);
  expect(said(low, HIGH)).toHaveLength(2);
});

test('neighbours that go the same way are one move', () => {
  const both = `${KNIFE} (PP (IN at) (NP (NN noon)))`;
  expect(said(sliced(`(NP (NP (NNS plums)) ${both})`), sliced(`(NP (NNS plums)) ${both}`))).toEqual([
    '“with a knife at noon” moved from “plums” to “sliced”',
  ]);
});

test.each([
  ['(PP ', '(ADVP ', '“with a knife” is ADVP, not PP'],
  ['(PP ', '(PP-MNR ', '“with a knife” is PP-MNR, not PP'],
  ['VBD', 'VBN', '“sliced” is tagged VBN, not VBD'],
  ['plums', 'pears', '“pears” for “plums”'],
  ['(NN knife)', '(NX (NN knife))', 'new NX over “knife”'],
  ['(NP (NNS plums))', '(NNS plums)', 'no NP over “plums”'],
  ['(VBD sliced)', '(VBD sliced) (NP (-NONE- *))', 'new (NP *) in the VP after “sliced”'],
  [') (. .))', ' (. .)))', '“.” moved into the VP “sliced plums with a knife.”'],
  [KNIFE, '(PP (IN with) (NP (DT a) (NN knife) (NN blade)))', '8 tokens, not 7'],
])('%s to %s', (old, replacement, change) => {
  expect(said(HIGH, HIGH.replace(old, replacement))).toEqual([change]);
});

test('a phrase that leaves its verb phrase for the clause is named, though its head is the same', () => {
  const outside = `(S (NP-SBJ (PRP She)) (VP (VBD sliced) (NP (NNS plums))) ${KNIFE} (. .))`;
  expect(said(HIGH, outside)).toEqual(['“with a knife” moved out of the VP “sliced plums”']);
  expect(said(outside, HIGH)).toEqual(['“with a knife” moved into the VP “sliced plums”']);
});

test('an edge that moves in several phrases is told once', () => {
  const will = (inside: string, outside: string) =>
    `(S (NP (PRP We)) (VP (MD will) (VP (VB eat) ${inside})) ${outside})`;
  expect(said(will(KNIFE, ''), will('', KNIFE))).toEqual(['“with a knife” moved out of the VP “will eat”']);
});

test('an edge label is told as a function', () => {
  const tree = treeFrom(HIGH);
  const [subject, ...others] = tree.children;
  const withEdge = (edge: string) => ({ ...tree, children: [{ ...subject, label: 'NP', edge }, ...others] });
  const [change] = changesBetween(withEdge('OA'), withEdge('SB'), pennDirectives());
  expect(describeChange(change, wordsOf(tree))).toBe('“She” is NP-SB, not NP-OA');
});

test('a tree does not differ from itself, with or without a root around it', () => {
  expect(said(LOW, `(ROOT ${LOW})`)).toEqual([]);
});

test('without labels, a line moves from one line to another', () => {
  const [low, high] = ['          ', '     '].map(
    (indent) => readTextTree(`She\nsliced\n     plums\n${indent}with a knife.`).textTree,
  );
  expect(findMovedLines(low, high).map((change) => describeChange(change, high.tokens))).toEqual([
    '“with a knife” moved from “plums” to “sliced”',
  ]);
});

test('the changes between any two trees of some words name only those words, and a tree has none from itself', () => {
  fc.assert(
    fc.property(pennTree, pennTree, (tree, other) => {
      const { length } = wordsOf(tree);
      const flat = { label: 'FLAT', children: taggedWords(tree) };
      expect(changesBetween(tree, tree, pennDirectives())).toEqual([]);
      expect(changesBetween(flat, tree, pennDirectives())).not.toEqual([]);
      for (const before of [flat, other]) {
        const parts = changesBetween(before, tree, pennDirectives()).flatMap(({ wording }) => wording);
        const spans = parts.filter((part) => typeof part !== 'string');
        expect(spans.filter(({ start, end }) => !(start >= 0 && start < end && end <= length))).toEqual([]);
      }
    }),
  );
});
