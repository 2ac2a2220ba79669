import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasReference, readReference } from '../../../test/reference';
import { tableAsData } from '../text';
import { pennDirectives } from '../texttree';
import { wordsOf } from '../tree';
import { readPenn, writePenn } from '../treebank';
import { combine } from './ensembles';
import { labelledKey, unmatched } from './prepare';
import { readPrm } from './prm';
import { closestMatches, productionKey } from './productions';
import { REPORTS } from './report';
import { scoreSentence } from './sentence';
import { LABELLED_SETTINGS, PRESETS } from './settings';
import { interval95, pairedTTest, resample } from './statistics';
import { studyOf } from './study';
import { sentenceF1 } from './summary';

const treeOf = (text) => readPenn({ name: 't', text }).entries[0].tree;

describe('the closest match to NP → DT NN over the words 2 and 3', () => {
  const production = (start, end, rule) => {
    const [label, ...daughters] = rule.split(' ');
    return { start, end, label, daughters };
  };
  const wide = production(0, 6, 'NP NP PP');
  const extended = production(2, 5, 'NP DT NN');
  it.each([
    [1, [production(2, 4, 'NP DT NNS'), production(2, 4, 'X DT NN')], { 'NP → DT NNS': 1 }],
    [2, [production(2, 4, 'X DT NN'), production(2, 4, 'Y X')], { 'X → DT NN': 1 }],
    [3, [production(2, 4, 'X A B'), production(2, 4, 'Y X'), extended], { 'X → A B': 0.5, 'Y → X': 0.5 }],
    [
      4,
      [extended, production(3, 4, 'NP DT NN'), production(0, 4, 'NP DT NN')],
      { EXT_ALLMATCH: 0.5, TRUNC_ALLMATCH: 0.5 },
    ],
    [5, [wide, production(3, 4, 'NP NN')], { TRUNC_PARENTMATCH: 1 }],
    [5, [wide, production(3, 5, 'NP NN NN')], { EXT_PARENTMATCH: 0.5, TRUNC_PARENTMATCH: 0.5 }],
    [6, [production(4, 6, 'NP DT NN'), production(1, 4, 'PP DT NN')], { 'nothing near': 1 }],
  ])('is found at stage %i', (stage, parse, weights) => {
    expect(closestMatches(production(2, 4, 'NP DT NN'), parse)).toEqual(
      Object.entries(weights).map(([built, weight]) => ({ stage, built, weight })),
    );
  });
});

describe('ensembles', () => {
  // Each has S. Beside it, 1 has A and B; 2 has A, B, C, D and E; 3 has A, C and F. So 1 and 2 share 3 phrases and differ
  // in 3; 1 and 3 share 2 and differ in 3; 2 and 3 share 3 and differ in 4.
  const texts = [
    '(S (A (w a) (w b)) (B (w c) (w d)) (w e) (w f))',
    '(S (A (D (w a)) (E (w b))) (B (w c) (w d)) (C (w e) (w f)))',
    '(S (A (w a) (w b)) (F (w c)) (w d) (C (w e) (w f)))',
  ];
  const trees = texts.map(treeOf);
  const result = (method, members = trees, gold?) => {
    const { tree, trust } = combine(method, members, undefined, gold);
    return [writePenn(tree), trust];
  };
  it('falls back', () => expect(result('fallback', [undefined, trees[2], trees[0]])).toEqual([texts[2], 4 / 7 / 2]));
  it('votes', () =>
    expect(result('vote')).toEqual(['(ROOT (S (A (w a) (w b)) (B (w c) (w d)) (C (w e) (w f))))', 4 / 7]));
  it('switches by similarity: 5, 6 and 5 shared', () =>
    expect(result('similarity')).toEqual([texts[1], (6 / 9 + 6 / 10) / 2]));
  it('switches by distance: 6, 7 and 7 apart', () =>
    expect(result('distance')).toEqual([texts[0], (6 / 9 + 4 / 7) / 2]));
  it('switches by lineages', () => {
    // The lineages of a and b: [ S and S ]; [ S and B S ] with its own [; A ] [ S and that same b. The middle is nearest:
    // 1 - 2/6 for one word and 1 for the other, against each rival.
    const members = ['(S (w a) (w b))', '(S (w a) (B (w b)))', '(S (A (w a)) (B (w b)))'];
    const [tree, trust] = result('levenshtein', members.map(treeOf));
    expect(tree).toBe(members[1]);
    expect(trust).toBeCloseTo((1 - 2 / 6 + 1) / 2);
  });
  it('asks the oracle', () => expect(result('oracle', trees, treeOf(texts[2].replace('(F', '(G')))[0]).toBe(texts[2]));

  const TAGS = ['w', 'w', ',', 'w', 'w', '.'];
  const randomTree = fc.infiniteStream(fc.nat(11)).map((stream) => {
    const next = (most) => stream.next().value % most;
    const build = (start, end, depth) => {
      if (end - start === 1 && (depth > 4 || next(3) > 0)) return `(${TAGS[start]} t${start})`;
      const cut = start + 1 + next(end - start);
      const parts =
        cut < end || depth > 4
          ? [
              [start, Math.min(cut, end - 1)],
              [Math.min(cut, end - 1), end],
            ]
          : [[start, end]];
      const inner = parts.map(([from, to]) => build(from, to, depth + 1)).join(' ');
      return next(4) === 0 ? inner : `(${'AB'[next(2)]} ${inner})`;
    };
    return treeOf(`(ROOT ${build(0, TAGS.length, 0)})`);
  });
  const members = fc.array(randomTree, { minLength: 1, maxLength: 5 });
  const bracketsIn = (tree) => scoreSentence(tree, tree, LABELLED_SETTINGS).brackets.gold;

  it('votes a well-formed tree with exactly the majority’s brackets', () => {
    fc.assert(
      fc.property(members, (all) => {
        const keys = all.map((tree) => bracketsIn(tree).map(labelledKey));
        const copies = (key) =>
          keys.map((own) => own.filter((other) => other === key).length).sort((a, b) => b - a)[
            Math.floor(all.length / 2)
          ];
        const majority = [...new Set(keys.flat())].flatMap((key) => new Array(copies(key)).fill(key));
        const voted = treeOf(writePenn(combine('vote', all).tree));
        expect(wordsOf(voted)).toEqual(wordsOf(all[0]));
        expect(bracketsIn(voted).map(labelledKey).sort()).toEqual(majority.sort());
      }),
      { numRuns: 500 },
    );
  });

  it('has an oracle that is below no member', () => {
    fc.assert(
      fc.property(members, randomTree, (all, gold) => {
        const f1 = (tree) => sentenceF1(scoreSentence(gold, tree, LABELLED_SETTINGS));
        expect(f1(combine('oracle', all, undefined, gold).tree)).toBe(Math.max(...all.map(f1)));
      }),
    );
  });

  it('gives each missed production weights that add up to one', () => {
    fc.assert(
      fc.property(randomTree, randomTree, (gold, parse) => {
        for (const missed of unmatched(bracketsIn(gold), bracketsIn(parse), productionKey)) {
          expect(closestMatches(missed, bracketsIn(parse)).reduce((sum, { weight }) => sum + weight, 0)).toBeCloseTo(
            1,
            12,
          );
        }
      }),
    );
  });
});

it('does the paired t-test', () => {
  // Differences 1, 2, 3: t = 2√3, and with two degrees of freedom p = 1 - t/√(t² + 2).
  expect(pairedTTest([2, 4, 6], [1, 2, 3]).p).toBeCloseTo(1 - Math.sqrt(12 / 14), 12);
  // Student's sleep data of 1908.
  const { t, p } = pairedTTest(
    [0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2],
    [1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4],
  );
  expect([t.toFixed(4), p.toFixed(6)]).toEqual(['-4.0621', '0.002833']);
});

it('resamples alike for one seed, with the spread of a binomial', () => {
  const coin = { parts: Array.from({ length: 400 }, (_, at) => at % 2), wholes: new Array(400).fill(1) };
  const [samples] = resample([coin], 7);
  expect(resample([coin], 7)).toEqual([samples]);
  const [from, to] = interval95(samples);
  expect(to - from).toBeCloseTo(2 * 1.96 * 0.025, 2);
});

it('prepares trees as the settings say', () => {
  const gold = treeOf('(ROOT (S (NP-SBJ (NP (N a))) (VP (V b) (NP (-NONE- *)))))');
  const counts = (change) =>
    scoreSentence(gold, gold, { ...LABELLED_SETTINGS, deletedLabels: [], ...change }).goldBrackets;
  expect(
    [
      {},
      { mergeUnaries: true },
      { keepRoot: true },
      { keepTraces: true },
      { mergeUnaries: true, keepFunctionTags: true },
    ].map(counts),
  ).toEqual([4, 3, 5, 5, 4]);
  const near = { ...LABELLED_SETTINGS, nearLabels: [{ labels: ['NP', 'NX'], cost: 0.5 }] };
  expect(scoreSentence(treeOf('(NP (N a))'), treeOf('(NX (N a))'), near).leafAncestor).toBe(1 - 0.5 / 6);
});

describe.skipIf(!hasReference)('the recorded figures', () => {
  const NAMES = ['plain-tags', 'h1v2-tags', 'h1v2-words', 'small-tags', 'small-tags-empty'];
  const source = (path) => ({ name: path, text: readReference(path) });
  const study = (settings) =>
    studyOf(
      source('treebank/dev.ptb'),
      NAMES.map((name) => source(`scoring/dev/${name}.tst`)),
      { settings, directives: pennDirectives() },
    );
  const tableOf = (given, id) => tableAsData(REPORTS.summary(given, {}).find((table) => table.id === id));

  it.each(['COLLINS', 'root', 'unlabelled'])('are EVALB’s under %s.prm', (prm) => {
    const { rows } = tableOf(study(readPrm(source(`scoring/prm/${prm}.prm`), true)), 'parsed');
    for (const [at, name] of NAMES.entries()) {
      const recorded = readReference(
        `scoring/dev/${name}.${prm}${name === 'h1v2-words' && prm !== 'root' ? '-e1000' : ''}.out`,
      );
      const figures = [
        'Number of Valid sentence',
        'Bracketing Precision',
        'Bracketing Recall',
        'Bracketing FMeasure',
        'Tagging accuracy',
        'Complete match',
        'Average crossing',
      ];
      const [, sentences, precision, recall, f1, , , tagging, perfect, crossings] = rows[at];
      expect(
        [
          sentences,
          ...[precision, recall, f1, tagging, perfect, crossings / 100].map((share) =>
            Number((100 * share).toFixed(2)),
          ),
        ],
        name,
      ).toEqual(figures.map((figure) => Number(recorded.match(new RegExp(`${figure} *= *([\\d.]+)`))[1])));
    }
  });

  it('are those of la-corpus.tsv', () => {
    const recorded = readReference('scoring/dev/la-corpus.tsv')
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split('\t').slice(3).map(Number));
    const [pruned, whole] = [PRESETS.standard, PRESETS['all-tokens']].map(study);
    const columns = [
      [pruned, 'parsed-by-sentence'],
      [pruned, 'summary'],
      [pruned, 'summary-by-sentence'],
      [pruned, 'parsed'],
      [whole, 'summary'],
      [whole, 'summary-by-sentence'],
    ];
    for (const [column, [given, id]] of columns.entries()) {
      for (const [at, row] of tableOf(given, id).rows.entries()) {
        expect(row[5], `${NAMES[at]} ${id}`).toBeCloseTo(recorded[at][column], 9);
      }
    }
  });
});
