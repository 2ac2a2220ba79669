import { describe, expect, test } from 'vitest';
import { treeFrom } from '../../../test/trees';
import { LABELLED_SETTINGS, PRESETS, scoreSentence, sentenceF1, summarise } from '.';
import { lineageScore } from './leaf-ancestor';
import { bootstrapP, correlation, interval95 } from './statistics';

const score = (gold: string, candidate?: string, settings = {}) =>
  scoreSentence(treeFrom(gold), candidate ? treeFrom(candidate) : undefined, { ...LABELLED_SETTINGS, ...settings });

const HOOTS = '(S (NP (D the) (N owl)) (VP (V hoots)) (. .))';
const EAT = '(S (NP (N owls)) (VP (V eat) (NP (A small) (N mice))))';
const EAT_WRONGLY = '(S (X (N owls) (V eat)) (ADJP (N small) (N mice)))';

describe('brackets', () => {
  test('match by span and label, and cross where they overlap', () => {
    // S matches, ADJP has the span of an NP, and X 0–2 crosses VP 1–4.
    const result = score(EAT, EAT_WRONGLY);
    expect(result).toMatchObject({ goldBrackets: 4, testBrackets: 3, matched: 1, matchedUnlabelled: 2, crossing: 1 });
    expect(result.correctTags).toBe(3);
    expect(sentenceF1(result)).toBeCloseTo(2 / 7);
    expect(score(EAT, EAT_WRONGLY, PRESETS.unlabelled).matched).toBe(2);
  });

  test('are matched once each, and one too many or too few is no exact match', () => {
    const [single, double] = ['(S (NP (N a)) (V b))', '(S (NP (NP (N a))) (V b))'];
    expect(score(single, double)).toMatchObject({ matched: 2, testBrackets: 3, exact: false });
    expect(score(double, single)).toMatchObject({ matched: 2, goldBrackets: 3, exact: false });
    expect(score(double, single, PRESETS['clegg-shepherd']).exact).toBe(true);
  });

  test('that cross are counted on the side of the test', () => {
    const [pairs, middle] = ['(S (A (W a) (W b)) (B (W c) (W d)))', '(S (W a) (C (W b) (W c)) (W d))'];
    expect([score(pairs, middle).crossing, score(middle, pairs).crossing]).toEqual([1, 2]);
  });

  test.each([
    ['(S (NP-SBJ (N a)) (V b))', '(S (NP (N a)) (V b))', { keepFunctionTags: true }],
    ['(S (NP (-NONE- *)) (V b))', '(S (V b))', { keepTraces: true }],
    ['(ROOT (S (N a) (V b)))', '(S (N a) (V b))', PRESETS.collins],
    ['(S (VP (V a) (. .)))', '(S (VP (V a)) (. .))', PRESETS['all-tokens']],
    ['(S (V a) (. .))', '(S (V a) (N .))', PRESETS.collins],
    ['(S (V a) (PRT (R b)))', '(S (V a) (ADVP (R b)))', PRESETS['clegg-shepherd']],
  ])('of %s and %s agree by default, and not under other settings', (gold, candidate, settings) => {
    expect([score(gold, candidate).exact, score(gold, candidate, settings).exact]).toEqual([true, false]);
  });

  test('count as equal through a chain of equal labels, and over equal words', () => {
    const settings = { equalLabels: ['A B', 'C B'].map((pair) => pair.split(' ')), equalWords: [['grey', 'gray']] };
    expect(score('(S (A (J grey)) (N b))', '(S (C (J gray)) (N b))', settings).exact).toBe(true);
  });
});

describe('leaf-ancestor', () => {
  test('compares each word’s lineages', () => {
    const { words, leafAncestor } = score(EAT, EAT_WRONGLY);
    expect(words.map(({ goldLineage }) => goldLineage.join(' '))).toEqual([
      'NP ] [ S',
      '[ VP S',
      '[ NP VP S',
      'NP VP S ]',
    ]);
    expect(words.map(({ testLineage }) => testLineage.join(' '))).toEqual(['X [ S', 'X ] S', '[ ADJP S', 'ADJP S ]']);
    // Each word needs two edits, and its lineages have 7, 6, 7 and 7 symbols.
    expect(leafAncestor).toBeCloseTo((5 / 7 + 4 / 6 + 5 / 7 + 5 / 7) / 4);
  });

  test('charges less between near labels, and only if both are near', () => {
    const near = [{ labels: ['S', 'SBAR'], cost: 0.5 }];
    expect(lineageScore(['NP', 'S'], ['NP', 'SBAR'], near)).toBe(1 - 0.5 / 4);
    expect(lineageScore(['NP', 'S'], ['NP', 'VP'], near)).toBe(1 - 1 / 4);
  });
});

test('a corpus is pooled and averaged, with its failures', () => {
  // Matched, gold and test brackets: 3 3 3, then 1 4 3, then 0 3 0. Scored words: 3, 4 and 3.
  const summary = summarise([score(HOOTS, HOOTS), score(EAT, EAT_WRONGLY), score(HOOTS)]);
  const near = (value: number) => expect.closeTo(value, 9);
  const lineageSum = 15 / 7 + 4 / 6;
  expect(summary).toMatchObject({
    precision: near(4 / 6),
    recall: near(4 / 10),
    f1: near(8 / 16),
    unlabelled: { precision: near(5 / 6), recall: near(5 / 10) },
    bySentence: { precision: near((1 + 1 / 3) / 3), recall: near((1 + 1 / 4) / 3), f1: near((1 + 2 / 7) / 3) },
    exactMatch: near(1 / 3),
    averageCrossing: 1 / 2,
    noCrossing: near(1 / 3),
    tagging: near(6 / 10),
    leafAncestor: near((3 + lineageSum) / 10),
    leafAncestorBySentence: near((1 + lineageSum / 4) / 3),
    noParses: 1,
    mismatches: 0,
  });
});

test('Pearson’s r, the interval and the bootstrap’s p', () => {
  // Centred, they are −1 0 1 and −1 1 0, so r = 1 / √(2 × 2).
  expect(correlation([1, 2, 3], [11, 13, 12])).toBeCloseTo(0.5);
  expect(interval95(Array.from({ length: 201 }, (_, at) => at))).toEqual([5, 195]);
  // Two of nine are not above 0: p = 2 × (2 + 1) / (9 + 1).
  expect(bootstrapP([-1, 0, 1, 1, 1, 1, 1, 1, 1])).toBeCloseTo(0.6);
  expect(bootstrapP([0, 0, 0])).toBe(1);
});
