import { describe, expect, test } from 'vitest';
import { hasReference, readReference } from '../../../../test/reference';
import { conllu } from '../../../../test/short-conllu';
import { formatDiagnostic } from '../../text';
import { directivesFor } from '../../texttree';
import type { ReportName } from '../report';
import { studyOf as bracketStudyOf } from '../study';
import {
  arcsBehind,
  areDependencyFiles,
  DEPENDENCY_REPORTS,
  dependenciesBehind,
  dependencyStudyOf,
  summariseDependencies,
} from '.';
import { totalCounts } from './metrics';
import { officialOutput } from './official';

const studyOf = (gold: string, systems: string[], options = {}) =>
  dependencyStudyOf(
    { name: 'gold', text: gold },
    systems.map((text, at) => ({ name: `system${at + 1}`, text })),
    options,
  );

type Study = ReturnType<typeof studyOf>;

const summaryOf = ({ systems }: Study, system = 0) => summariseDependencies(systems[system].sentences);
const problemsOf = ({ systems }: Study) => systems[0].unpaired.map(formatDiagnostic);
const cellsIn = (study: Study, name: ReportName, id: string) =>
  DEPENDENCY_REPORTS[name]?.(study, {}).find((table) => table.id === id)?.rows ?? [];
const rowsIn = (study: Study, name: ReportName, id: string) =>
  cellsIn(study, name, id).map((row) => row.map(({ value }) => value));

const FIGS = 'We/2/nsubj sent/0/root Ida/2/iobj figs/2/obj ./2/punct';
const WRONG_FIGS = 'We/2/obl sent/0/root Ida/4/compound figs/2/obj ./4/punct';
const OWLS = 'Owls/2/nsubj hoot/0/root';
const RAIN = 'It/2/expl rains/0/root today/2/obl';

test('attachment scores, with and without punctuation', () => {
  expect(summaryOf(studyOf(conllu(FIGS, OWLS), [conllu(WRONG_FIGS, OWLS)]))).toMatchObject({
    las: 4 / 7,
    uas: 5 / 7,
    dependencies: { exactMatch: 0.5, withoutPunctuation: { las: 4 / 6, uas: 5 / 6 } },
  });
});

test('leaf-ancestor compares the chains of heads, so a wrong arc costs the words under it', () => {
  const study = studyOf(conllu('a/2/det b/3/obj c/0/root'), [conllu('a/2/det b/3/obl c/0/root')]);
  // "det b obj c root" and "obj c root" each have one symbol replaced.
  expect(summaryOf(study).leafAncestor).toBeCloseTo((1 - 1 / 10 + (1 - 1 / 6) + 1) / 3);
  const twins = studyOf(conllu('a/2/det b/0/root b/2/obj'), [conllu('a/3/det b/0/root b/2/obj')]);
  // "det b₂ root" against "det b₃ obj b₂ root".
  expect(summaryOf(twins).leafAncestor).toBeCloseTo((1 - 2 / 8 + 2) / 3);
});

test('the gold and a system may be in different formats of dependencies', () => {
  const gold = { name: 'gold', text: conllu(OWLS) };
  const malt = { name: 'malt', text: 'Owls\tNNS\t2\tobj\nhoot\tVBP\t0\troot\n\n' };
  expect(areDependencyFiles(gold, [malt])).toBe(true);
  expect(areDependencyFiles(gold, [malt, { name: 'penn', text: '(S (NP Owls) (VP hoot))' }])).toBe(false);
  expect(summaryOf(dependencyStudyOf(gold, [malt]))).toMatchObject({ las: 0.5, uas: 1 });
});

describe('files that do not pair', () => {
  const gold = conllu(FIGS, OWLS, RAIN);

  test('a missing sentence costs recall, or is left out for every system', () => {
    const systems = [conllu(FIGS, RAIN), gold];
    const study = studyOf(gold, systems);
    expect(summaryOf(study).dependencies.metrics.LAS).toMatchObject({ precision: 1, recall: 0.8 });
    expect(problemsOf(study)).toEqual([expect.stringMatching(/^system1:7:1: expected sentence 2 .*missing$/)]);
    const rest = studyOf(gold, systems, { skipsUnpaired: true });
    expect([rest.scored, summaryOf(rest).las, summaryOf(rest, 1).dependencies.sentences]).toEqual([[0, 2], 1, 2]);
  });

  test('sentences that are split differently still pair beside one with other text', () => {
    const joined = 'Owls/2/nsubj hoot/0/root It/4/expl rains/2/conj today/4/obl';
    const study = studyOf(gold, [conllu(FIGS.replace('Ida', 'Ada'), joined)]);
    expect(summaryOf(study).dependencies.metrics.LAS).toMatchObject({ correct: 4, gold: 10, predicted: 5 });
    expect(problemsOf(study)).toEqual([expect.stringContaining('expected “Idafigs.”, but found “Adafigs.”')]);
  });

  test('a cycle fails its own sentence alone, and in the gold leaves that unscored', () => {
    const broken = conllu(FIGS, 'Owls/2/nsubj hoot/1/dep', RAIN);
    const study = studyOf(gold, [broken]);
    expect(summaryOf(study).dependencies.metrics.UAS).toMatchObject({ correct: 8, gold: 10, predicted: 8 });
    expect(problemsOf(study)).toEqual([expect.stringContaining('sentence 2 is cut off or broken')]);
    const reversed = studyOf(broken, [gold]);
    expect([reversed.scored, summaryOf(reversed).las, problemsOf(reversed)]).toEqual([[0, 2], 1, []]);
  });

  test('a surplus sentence is named, and an empty file scores 0', () => {
    expect(problemsOf(studyOf(conllu(FIGS, RAIN), [gold]))).toEqual([expect.stringContaining('no such sentence')]);
    expect(summaryOf(studyOf(gold, ['']))).toMatchObject({ las: 0, dependencies: { unpaired: 3 } });
  });

  test('ids pair sentences in another order', () => {
    const [a, b, c] = [FIGS, OWLS, RAIN].map((sentence, at) => `# sent_id = ${at}\n${conllu(sentence)}`);
    expect(summaryOf(studyOf(a + b + c, [c + a + b])).las).toBe(1);
  });

  test('a parser need not have the sentences past the cut-off', () => {
    const study = studyOf(gold, [conllu(OWLS, RAIN)], { settings: { maxLength: 3 } });
    expect([study.scored, problemsOf(study)]).toEqual([[1, 2], []]);
  });
});

describe('tables', () => {
  const gold = conllu(FIGS, OWLS);
  const study = studyOf(gold, [conllu(WRONG_FIGS, OWLS)]);

  test('by relation', () => {
    const rows = rowsIn(study, 'errors', 'relations');
    expect(rows).toContainEqual(['nsubj', 2, 1, 0.5, 2 / 3, 1]);
    expect(rows).toContainEqual(['compound', 0, 0, Number.NaN, 0, Number.NaN]);
  });

  test('each side’s own tree gives the length, depth and projectivity of its arcs', () => {
    // Of length 1, the gold has We, Ida and Owls, and the system also the full stop. Only Owls is right.
    expect(rowsIn(study, 'sizes', 'arc-length')[1]).toEqual(['1', 3, 1 / 4, 1 / 3, expect.closeTo(2 / 7), 2 / 3]);
    expect(rowsIn(study, 'sizes', 'depth').map((row) => row.slice(0, 4))).toEqual([
      ['root', 2, 1, 1],
      ['1', 5, 2 / 3, 2 / 5],
      ['2', 0, 0, Number.NaN],
    ]);
    const crossing = conllu('a/3/amod b/0/root c/2/obj');
    expect(rowsIn(studyOf(crossing, [crossing]), 'sizes', 'projectivity').map((row) => row[1])).toEqual([2, 1]);
  });

  test('confusions', () => {
    expect(rowsIn(study, 'errors', 'confused-relations')).toEqual([
      ['nsubj', 'obl', 'right', 1, 0.5],
      ['iobj', 'compound', 'wrong', 1, 0.5],
    ]);
    expect(rowsIn(study, 'errors', 'confused-heads')[0]).toEqual(['iobj', 'X to the left', 'X to the right', 1, 0.5]);
  });

  test('a system that is better on every sentence is significantly better', () => {
    const [right, wrong] = [FIGS, WRONG_FIGS].map((sentence) => conllu(sentence).repeat(8));
    const [, row] = rowsIn(studyOf(right, [wrong, right]), 'significance', 'significance-las');
    expect([row[1], row[4], row.at(-1)]).toEqual([1, 0.6, 'better']);
  });

  test('figures that the gold gives no ground for are left out', () => {
    const other = conllu('Owls/2/SBJ hoot/0/ROOT');
    expect(rowsIn(studyOf(other, [other]), 'summary', 'official').at(-1)?.[0]).toBe('LAS');
    expect(rowsIn(study, 'summary', 'official').at(-1)?.[0]).toBe('BLEX');
  });

  test('a figure lists its sentences with the errors first, and marks their words', () => {
    const [{ behind = { system: 0, sentences: [] } }] = cellsIn(study, 'errors', 'relations')[0];
    expect(dependenciesBehind(study, behind)).toMatchObject([
      { index: 0, faults: 1, score: 0.4 },
      { index: 1, faults: 0 },
    ]);
    const [{ lit, differences }] = arcsBehind(study, 0, behind);
    expect([lit, differences[0]]).toEqual([[0], { column: 0, aspect: 'relation', gold: 'nsubj', system: 'obl' }]);
  });
});

test('words of one side, and a head in another sentence, have columns of their own', () => {
  const system = conllu('Owls/2/nsubj hoot/0/root It/4/expl rains/2/conj to/6/case day/4/obl');
  const [{ columns, systemArcs }] = arcsBehind(studyOf(conllu(OWLS, RAIN), [system]), 1, { system: 0, sentences: [] });
  expect(columns.map(({ form, side }) => `${form} ${side}`).join(', ')).toBe(
    'hoot elsewhere, It both, rains both, today gold, to system, day system',
  );
  expect(systemArcs.slice(0, 2)).toEqual([
    { head: 2, dependent: 1, label: 'expl', differs: false },
    { head: 0, dependent: 2, label: 'conj', differs: true },
  ]);
});

describe.skipIf(!hasReference)('the reference treebanks', () => {
  const read = (name: string) => readReference('dependencies', name);

  test.each(['en_ewt', 'fr_gsd', 'la_circse'])('%s has the official counts', (bank) => {
    const names = ['labels', 'segmentation'].map((kind) => `${bank}.sys-${kind}`);
    const study = studyOf(
      read(`${bank}.gold.conllu`),
      names.map((name) => read(`${name}.conllu.gz`)),
    );
    for (const [at, { sentences, unpaired }] of study.systems.entries()) {
      expect(officialOutput(totalCounts(sentences), 'counts')).toBe(read(`scores/${names[at]}.counts.txt`));
      expect(unpaired).toEqual([]);
    }
  });
});

test('the derived brackets keep their settings, whatever tag the gold has for punctuation', () => {
  const file = { name: 'gold', text: conllu('Owls/2/nsubj/NOUN hoot/0/root/VERB !/2/punct/PUNCT') };
  const { settings } = bracketStudyOf(file, [file], { directives: directivesFor(undefined) });
  expect(settings.deletedLabels).not.toContain('PUNCT');
});
