import { expect, test } from 'vitest';
import { tableAsData } from '../../text';
import { pennDirectives } from '../../texttree';
import { lineUp, REPORTS, type ReportName, readPrm, sentencesBehind, studyOf } from '..';

const HOOTS = '(S (NP (D the) (N owl)) (VP (V hoots)) (. .))';
const EAT = '(S (NP (N owls)) (VP (V eat) (NP (A small) (N mice))))';
const EAT_WRONGLY = '(S (X (N owls) (V eat)) (ADJP (N small) (N mice)))';
const fileOf = (name: string, ...trees: string[]) => ({ name, text: trees.join('\n') });

// The poor system's matched, gold and test brackets are 1 4 3, then 3 3 3, then 0 3 0.
const GOLD = fileOf('gold', EAT, HOOTS, HOOTS);
const SYSTEMS = [fileOf('poor', EAT_WRONGLY, HOOTS, '(())'), { ...GOLD, name: 'perfect' }];
const study = (options = {}) => studyOf(GOLD, SYSTEMS, { directives: pennDirectives(), ...options });

const rowsOf = (report: ReportName, id: string, options = {}) =>
  tableAsData(REPORTS[report](study(options), {}).find((table) => table.id === id)).rows;

/** Compares the first cells of a row. */
function expectCells(row: unknown[], ...cells: (string | number)[]) {
  const expected = cells.map((cell) => (typeof cell === 'number' ? expect.closeTo(cell, 9) : cell));
  expect(row.slice(0, cells.length)).toEqual(expected);
}

test('the totals are over all sentences or the parsed ones, pooled or averaged', () => {
  // The words of the first sentence have these leaf-ancestor scores, and "small" has the wrong tag.
  const [owls, eat, small, mice] = [5 / 7, 4 / 6, 5 / 7, 5 / 7];
  const first = owls + eat + small + mice;
  const poor = (id: string) => rowsOf('summary', id)[0].slice(1);
  expectCells(poor('summary'), 3, 4 / 6, 4 / 10, 8 / 16, (first + 3) / 10, 10 / 16, 6 / 10, 1 / 3, 1 / 2, 1);
  expectCells(poor('parsed'), 2, 4 / 6, 4 / 7, 8 / 13, (first + 3) / 7);
  expectCells(poor('summary-by-sentence'), 3, (1 / 3 + 1) / 3, (1 / 4 + 1) / 3, (2 / 7 + 1) / 3, (first / 4 + 1) / 3);
  expectCells(poor('parsed-by-sentence'), 2, (1 / 3 + 1) / 2, (1 / 4 + 1) / 2);
  expectCells(poor('tagging'), 6, (owls + eat + mice + 3) / 6, 1, small);
});

test('the length cut-off counts punctuation, and keeps a sentence of just that length', () => {
  expect([3, 4].map((maxLength) => study({ settings: { maxLength } }).scored)).toEqual([[], [0, 1, 2]]);
});

test('each label has its precision, recall, F1 and share of the errors', () => {
  // Six phrases are missed and two are wrong.
  const rowFor = (label: string) => rowsOf('errors', 'labels').find(([name]) => name === label);
  expectCells(rowFor('NP'), 'NP', 4, 1, 1 / 4, 2 / 5, 3 / 8);
  expectCells(rowFor('S'), 'S', 3, 1, 2 / 3, 4 / 5, 1 / 8);
});

test('a missed rule is listed with what stands in its place', () => {
  const rows = rowsOf('errors', 'errors').filter(([, rule]) => rule === 'S → NP VP');
  expect(rows.map((row) => row.slice(2, 6))).toEqual([
    ['S → X ADJP', 1, 1, 1 / 2],
    ['no parse', 6, 1, 1 / 2],
  ]);
});

test('scores and failures are binned by length', () => {
  expectCells(rowsOf('sizes', 'length')[0], '0–4', 3, 8 / 16);
  expect(rowsOf('sizes', 'failures-by-length')).toEqual([['0–4', 3, 1, 0]]);
});

test('a system is tested against the baseline', () => {
  const [, perfect] = rowsOf('significance', 'significance-f1');
  expectCells(perfect, 'perfect', 1, 1, 1, 1 / 2);
  // The differences are 5/7, 0 and 1, with the mean 4/7 and the variance 13/49. So t² = 48/13, and p = 1 − t/√(t² + 2).
  expectCells(perfect.slice(8), 4 / 7, Math.sqrt(48 / 13), 1 - Math.sqrt(48 / 74), 'could be chance');
});

test('an ensemble is measured against the best single system', () => {
  const [fallback] = rowsOf('trust', 'trust', { ensembles: [{ method: 'fallback', members: [0, 1] }] });
  // It takes the poor parses, and the perfect one where there is none: 7 matched, of 10 gold and 9 test.
  expectCells(fallback, 'fallback(1,2)', 14 / 19);
  expectCells(fallback.slice(4), 14 / 19 - 1);
});

test('a corpus is counted in sentences, words, productions and rules', () => {
  expectCells(rowsOf('corpus', 'corpus')[0], 'gold', 3, 10, 10, 6, 10 / 3);
  expectCells(rowsOf('corpus', 'corpus-labels')[0], 'NP', 4 / 10, 1 / 6);
  expectCells(rowsOf('corpus', 'corpus-rules')[0], 1, 'S → NP VP', 3 / 10);
});

test('a parameter file gives the settings, and EVALB’s own ways only on request', () => {
  const file = { name: 'a.prm', text: 'LABELED 0\n  DELETE_LABEL .\nEQ_LABEL A B\nEQ_WORD a b' };
  const given = { labelled: false, deletedLabels: ['.'], equalLabels: [['A', 'B']], equalWords: [['a', 'b']] };
  expect(readPrm(file)).toMatchObject({ ...given, keepRoot: false, deletesByOwnTags: false });
  expect(readPrm(file, true)).toMatchObject({ ...given, keepRoot: true, deletesByOwnTags: true });
  expect(() => readPrm({ ...file, text: 'LABELED 0\nDELETE .' })).toThrow('a.prm:2:1');
});

test('the sentences behind a figure come worst first, and those behind a label shortest first', () => {
  const behind = { system: 0, sentences: [0, 1, 2] };
  expect(sentencesBehind(study(), behind).map(({ f1 }) => f1)).toEqual([0, 2 / 7, 1]);
  expect(sentencesBehind(study(), { ...behind, focus: 'NP' }).map(({ index }) => index)).toEqual([1, 2, 0]);
});

test('files are lined up, with a hole where one lacks a sentence', () => {
  expect(
    lineUp(
      [
        ['a', 'c'],
        ['a', 'b', 'c'],
        ['b', 'c'],
      ],
      (word) => [word],
    ),
  ).toEqual([
    ['a', 'a', undefined],
    [undefined, 'b', 'b'],
    ['c', 'c', 'c'],
  ]);
});
