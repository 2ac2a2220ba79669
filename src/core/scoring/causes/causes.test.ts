import { sum } from 'd3';
import { describe, expect, test } from 'vitest';
import { hasReference, readReference } from '../../../../test/reference';
import { directivesFor } from '../../texttree';
import { breakdownOf, causeTotals, movesBehind, studyOf } from '..';

const studyOfTexts = (gold: string, parse: string, directives?: string) =>
  studyOf({ name: 'gold', text: gold }, [{ name: 'parse', text: parse }], {
    directives: directivesFor(directives === undefined ? undefined : { name: 'own', text: directives }),
  });

/** `TAG:word` is short for a tagged word. */
const tree = (short: string) => short.replace(/([^\s()]+):([^\s()]+)/g, '($1 $2)');

const causesOf = (gold: string, parse: string, directives?: string) =>
  breakdownOf(studyOfTexts(tree(gold), tree(parse), directives))
    .systems[0].errorsAt(0)
    .map(({ cause, cost }) => `${cause} ${cost}`);

const HIGH = '(VP VB:tie (NP NNS:shoots) (PP IN:to (NP NNS:wires)) (PP IN:with (NP NN:twine)))';
const LOW = '(VP VB:tie (NP NNS:shoots) (PP IN:to (NP (NP NNS:wires) (PP IN:with (NP NN:twine)))))';

test.each([
  // The outer PP is too long, the right one is missing, and an NP is surplus.
  ['pp-attachment 3', HIGH, LOW],
  ['pp-attachment 3', LOW, HIGH],
  [
    'pp-attachment 1',
    '(VP VB:eat (NP NNS:figs) (PP IN:at NN:noon))',
    '(VP VB:eat (NP (NP NNS:figs) (PP IN:at NN:noon)))',
  ],
  [
    'coordination 4',
    '(NP (NP NNS:jars (PP IN:of (NP NN:jam))) CC:and (NP NNS:figs))',
    '(NP NNS:jars (PP IN:of (NP (NP NN:jam) CC:and (NP NNS:figs))))',
  ],
  [
    'clause-attachment 2',
    '(S NN:she (VP VBD:left) (SBAR IN:as NN:night VBD:fell))',
    '(S NN:she (VP VBD:left (SBAR IN:as NN:night VBD:fell)))',
  ],
  ['np-attachment 2', '(VP VB:go (PP IN:to NN:bed) (NP NN:today))', '(VP VB:go (PP IN:to NN:bed (NP NN:today)))'],
  ['vp-attachment 2', '(S (NP NNS:trees) (VP VBN:cut))', '(S (NP NNS:trees (VP VBN:cut)))'],
  ['modifier-attachment 2', '(S NN:it (VP VBD:fell RB:late))', '(S NN:it (VP VBD:fell) RB:late)'],
  ['np-internal 1', '(NP (NML NN:south NN:wall) NN:pear)', '(NP NN:south NN:wall NN:pear)'],
  ['single-word-phrase 2', '(VP VB:be (ADJP JJ:late))', '(VP VB:be (ADVP JJ:late))'],
  ['unary 1', '(VP VB:try (S (VP TO:to VB:go)))', '(VP VB:try (VP TO:to VB:go))'],
  ['label 2', '(VP VB:go (PP IN:after NN:dark))', '(VP VB:go (SBAR IN:after NN:dark))'],
  ['other 1', '(S (INTJ UH:oh UH:dear) VB:go)', '(S UH:oh UH:dear VB:go)'],
  ['no-parse 2', '(S (NP NN:it) VBD:fell)', '(())'],
])('%s', (expected, gold, parse) => expect(causesOf(gold, parse)).toEqual([expected]));

test('a conjunction that opens a clause is no coordination', () => {
  const causesAfter = (before: string) =>
    causesOf(`(S ${before} CC:and (NP NN:hail) (VP VBD:fell))`, `(S ${before} CC:and (VP (NP NN:hail) VBD:fell))`);
  expect(causesAfter('NN:rain')).toEqual(['coordination 2']);
  expect(causesAfter('')).toEqual(['np-attachment 2']);
});

test('labels of other treebanks have their classes by name, or from the directives', () => {
  const pair = (pp: string) =>
    [`(K v:ga (Q n:huis) (${pp} p:met n:hond))`, `(K v:ga (Q n:huis (${pp} p:met n:hond)))`] as const;
  expect(causesOf(...pair('sp'))).toEqual(['pp-attachment 2']);
  expect(causesOf(...pair('Z'))).toEqual(['other 2']);
  expect(causesOf(...pair('Z'), 'Z ConcatCompHead')).toEqual(['pp-attachment 2']);
  expect(causesOf(...pair('sp'), 'modifier sp')).toEqual(['modifier-attachment 2']);
});

test('a phrase is moved across other words where branches cross', () => {
  const gold = '(S (NP (N 0=Birnen) (PP (P 2=aus) (N 3=Tirol))) (V 1=reifen))';
  const parse = '(S (NP (N 0=Birnen)) (V 1=reifen) (PP (P 2=aus) (N 3=Tirol)))';
  expect(breakdownOf(studyOfTexts(gold, parse)).systems[0].errorsAt(0)).toEqual([
    { cause: 'pp-attachment', cost: 2, positions: [2, 3] },
  ]);
});

test('a sentence past the limit is named as such, with all its wrong brackets', () => {
  const words = 'NN:leaf '.repeat(251);
  expect(causesOf(`(S (NP ${words}))`, `(S (VP ${words}))`)).toEqual(['too-large 2']);
  // Two chains of 149 phrases that branch opposite ways share only their top. The move that was found still counts.
  const leaves: string[] = Array(150).fill('NN:leaf');
  const [left, right] = [leaves.reduce((a, b) => `(NP ${a} ${b})`), leaves.reduce((a, b) => `(NP ${b} ${a})`)];
  expect(causesOf(left, right)).toEqual(['np-internal 2', 'too-large 294']);
});

test('a move is shown in words, and in the part of the tree that it changes', () => {
  const study = studyOfTexts(tree(`(S ,:, ${HIGH})`), tree(`(S ,:, ${LOW})`));
  const { errors, tokens } = movesBehind(study, 0, { system: 0, sentences: [0], cause: 'pp-attachment' });
  const [{ advice, positions, drawing }] = errors;
  expect(advice).toBe('Move the PP “with twine” from the NP “wires” to the VP “tie shoots to wires”.');
  expect(positions.map((at) => tokens[at])).toEqual(['with', 'twine']);
  expect(drawing.before.target).toBe(drawing.before.tree);
  expect(drawing.after.tree.children.map(({ label }) => label)).toEqual(['VB', 'NP', 'PP', 'PP']);
  expect(drawing.after.marked).toEqual([drawing.after.tree.children[3]]);
});

function sharesOf(totals: Record<string, Record<string, number>>): Record<string, number> {
  const all = sum(Object.values(totals), ({ brackets }) => brackets);
  return Object.fromEntries(Object.entries(totals).map(([cause, { brackets }]) => [cause, (100 * brackets) / all]));
}

describe.skipIf(!hasReference)('against the Berkeley Parser Analyser', () => {
  test.each(['h1v2-tags', 'h1v2-words'])('%s', (name) => {
    const study = studyOfTexts(readReference('treebank/dev.ptb'), readReference('scoring/dev', `${name}.tst`));
    const { other, ...named } = sharesOf(causeTotals(breakdownOf(study))[0]);
    const { other: theirOther, ...theirs } = sharesOf(JSON.parse(readReference('causes', `${name}.totals.json`)));
    expect(Object.keys(named).sort()).toEqual(Object.keys(theirs).sort());
    for (const cause in theirs) expect(Math.abs(named[cause] - theirs[cause]), cause).toBeLessThan(3);
    expect(other).toBeLessThan(Math.min(12, theirOther));
  });
});
