import { sum } from 'd3';
import { expect, test } from 'vitest';
import { conllu } from '../../../../test/short-conllu';
import { tableAsData } from '../../text';
import { pennDirectives } from '../../texttree';
import { movesBehind, REPORTS, simplifyTables, studyOf, tagsBehind, topCauses, verdictOf, vocabularyOf } from '..';
import { arcsBehind, DEPENDENCY_REPORTS, dependencyStudyOf, summariseDependencies } from '../dependencies';

const RIGHT = '(S (NP-SBJ (PRP We)) (VP (VBD ate) (NP (NNS figs)) (PP-TMP (IN at) (NP (NN noon)))))';
const LOW = '(S (NP-SBJ (PRP We)) (VP (VBD ate) (NP (NP (NNS figs)) (PP-LOC (IN at) (NP (NN noon))))))';
const RELABELLED = '(S (NP (PRP We)) (VP (VBN ate) (NP (NNS figs)) (SBAR (IN at) (NP (JJ noon)))))';
const fileOf = (name: string, ...trees: string[]) => ({ name, text: trees.join('\n') });
const studyOfFiles = (gold, ...tests) => studyOf(gold, tests, { directives: pennDirectives() });
const rowsOf = (table) => tableAsData(table).rows;

// Each gold tree has 6 brackets. The old system has 7 + 7 + 6 of its own, and the new one 6 + 6 + 0.
const GOLD = fileOf('gold', RIGHT, RIGHT, RIGHT);
const STUDY = studyOfFiles(GOLD, fileOf('old', LOW, LOW, RELABELLED), fileOf('new', RIGHT, RELABELLED, '(())'));

test('the causes are ranked, and what they cost adds up to what F1 lacks', () => {
  const [table] = REPORTS.causes(STUDY);
  expect(rowsOf(table)).toEqual([
    ['No parse', 0, 0, 0, 6 / 30, 6, 1],
    ['Wrong label', 2 / 38, 2, 1, 2 / 30, 2, 1],
    ['PP attachment', 2 / 38, 2, 2, 0, 0, 0],
  ]);
  const f1s = rowsOf(REPORTS.summary(STUDY)[0]).map((row) => row[4]);
  expect([1, 4].map((at) => 1 - sum(rowsOf(table), (row) => row[at]))).toEqual(f1s.map((f1) => expect.closeTo(f1)));
  expect(table.rows[2][0].behind).toMatchObject({ system: 0, cause: 'pp-attachment', sentences: [0, 1] });
  expect(tableAsData(topCauses(table))).toMatchObject({ columns: ['Cause', 'old', 'new'] });
});

test('what is fixed and broken is told by cause and by sentence, and a failure fixes nothing', () => {
  const [byCause, bySentence] = REPORTS.changes(STUDY, {});
  expect(rowsOf(byCause)).toEqual([
    ['No parse', 0, 6, -6],
    ['PP attachment', 2, 0, 2],
    ['Wrong label', 0, 2, -2],
  ]);
  expect(rowsOf(bySentence).map((row) => row.toSpliced(1, 1))).toEqual([
    [3, -6, 0, '', 6, 'No parse'],
    [1, 1, 1, 'PP attachment', 0, ''],
    [2, -1, 1, 'PP attachment', 2, 'Wrong label'],
  ]);
  const { system, errors } = movesBehind(STUDY, 1, byCause.rows[2][2].behind);
  expect([system, errors[0].advice]).toEqual(['new', 'Relabel the SBAR “at noon” as PP.']);
  expect(rowsOf(REPORTS.changes(studyOfFiles(GOLD, fileOf('a', LOW), fileOf('b', LOW)), {})[0])).toEqual([]);
});

test('tags are confused, and scored for the words that training lacks', () => {
  const vocabulary = vocabularyOf([
    fileOf('train.ptb', '(S (PRP We) (VBD ate))'),
    fileOf('more.txt', 'Figs, at last.'),
  ]);
  const [unknown, confused] = REPORTS.tags(STUDY, { vocabulary });
  // "figs" and "noon" are unknown.
  expect(rowsOf(unknown)[0].slice(0, 6)).toEqual(['old', 9, 8 / 9, 6, 5 / 6, 0]);
  expect(rowsOf(confused)).toEqual([
    ['VBD', 'VBN', 'ate', 1, 0.5, 1, 0.5],
    ['NN', 'JJ', 'noon', 1, 0.5, 1, 0.5],
  ]);
  const faults = [{ positions: [4], text: 'noon', gold: 'NN', test: 'JJ' }];
  expect(tagsBehind(STUDY, 2, confused.rows[1][3].behind).faults).toEqual(faults);
  expect(tagsBehind(STUDY, 2, unknown.rows[0][4].behind, vocabulary).faults).toEqual(faults);
  expect(() => vocabularyOf([fileOf('empty', '')])).toThrow('found no word');
});

test('function tags are judged on the phrases that are right', () => {
  const [table] = REPORTS.functions(STUDY);
  // The old system has two subjects of three, and LOC for TMP twice. Its third PP is no PP.
  expect(rowsOf(table).map((row) => row.slice(0, 5))).toEqual([
    ['All functions', 2 / 4, 2 / 5, 4 / 9, 5],
    ['SBJ', 1, 2 / 3, 4 / 5, 3],
    ['TMP', Number.NaN, 0, 0, 2],
    ['LOC', 0, Number.NaN, 0, 0],
  ]);
  expect(tagsBehind(STUDY, 0, table.rows[2][2].behind).faults).toMatchObject([{ gold: 'PP-TMP', test: 'PP-LOC' }]);
  const bare = REPORTS.functions(studyOfFiles(GOLD, fileOf('bare', RELABELLED)))[0];
  expect([bare.rows, bare.note]).toEqual([[], expect.stringContaining('found in bare')]);
});

test('for reading, a table appears once, and plain words come before codes', () => {
  const ids = (study, name) => simplifyTables(REPORTS[name](study, {})).map(({ id }) => id);
  const whole = studyOfFiles(GOLD, fileOf('old', LOW, LOW, RELABELLED));
  expect(ids(whole, 'summary')).toEqual(['summary', 'summary-by-sentence', 'tagging']);
  expect(ids(whole, 'sizes')).toEqual(['length', 'complexity']);
  expect(ids(STUDY, 'summary')).toHaveLength(5);
  const errors = tableAsData(simplifyTables(REPORTS.errors(whole))[1]);
  expect([errors.columns[2], errors.rows[0][2]]).toEqual(['In other words', 'the right VP, with other parts']);
});

test('the verdict names the best system, and tells a significant lead from chance', () => {
  const many = (name: string, wrong: number) => fileOf(name, ...Array(30).fill(RIGHT).fill(LOW, 0, wrong));
  const study = studyOfFiles(many('gold', 0), many('poor', 25), many('best', 1), many('close', 2), many('twin', 1));
  const { best, leads } = verdictOf((baseline) => REPORTS.significance(study, { baseline })[0]);
  expect(best).toEqual({ name: 'best', score: 360 / 361 });
  expect(leads).toEqual([
    'It ties with twin.',
    'It is significantly better than poor (by 6.22 points).',
    'Its lead over close (by 0.28 points) could be chance.',
  ]);
});

test('dependencies have their causes by relation, which add up to what LAS lacks', () => {
  const file = (name: string, ...sentences: string[]) => ({ name, text: conllu(...sentences) });
  const study = dependencyStudyOf(
    file('gold', 'We/2/nsubj ate/0/root figs/2/obj today/2/obl:tmod', 'Go/0/root on/1/advmod'),
    [
      file('old', 'We/2/nsubj ate/0/root figs/2/obl today/3/nmod', 'Goon/0/root'),
      file('new', 'We/2/obj ate/0/root figs/2/obj today/3/nmod'),
    ],
  );
  const [table] = DEPENDENCY_REPORTS.causes(study, {});
  expect(rowsOf(table).map((row) => [row[0], row[2], row[4]])).toEqual([
    ['Oblique (obl)', 1, 1],
    ['Tokenisation', 1.5, 0],
    ['Object (obj)', 1, 0],
    ['Subject (nsubj)', 0, 1],
    ['No parse', 0, 1],
  ]);
  for (const [at, { sentences }] of study.systems.entries())
    expect(1 - sum(rowsOf(table), (row) => row[1 + 2 * at])).toBeCloseTo(summariseDependencies(sentences).las);
  const [changes] = DEPENDENCY_REPORTS.changes(study, {});
  const fixed = changes.rows.find(([{ value }]) => value === 'Object (obj)')[1];
  expect([fixed.value, arcsBehind(study, 0, fixed.behind)[0].lit]).toEqual([1, [2]]);
  const vocabulary = vocabularyOf([file('train', 'We/2/nsubj ate/0/root')]);
  expect(rowsOf(DEPENDENCY_REPORTS.tags(study, { vocabulary })[0])[0]).toEqual([
    'old',
    2,
    1,
    1,
    1,
    1,
    4,
    0.5,
    0.5,
    0.25,
    0,
  ]);
});
