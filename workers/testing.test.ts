import fc from 'fast-check';
import { expect, it } from 'vitest';
import { caseKey, readSuite, resultsOf, runCase, withAdditions } from '../src/core/testing';
import { pennDirectives } from '../src/core/texttree';
import { hasReference, readReference } from '../test/reference';
import { edited, readProject, sampleFiles } from '../test/samples';
import { testing } from './testing';

const stateOf = (files) => ({
  files: files.filter(({ name }) => !name.endsWith('.suite')),
  grammar: 'english.mg',
  directives: 'english.directives',
});
const english = sampleFiles('english-tag');
const { cases } = testing.readSuites(english.filter(({ name }) => name.endsWith('.suite')));

function all(run, items) {
  const results = [];
  while (results.length < items.length) results.push(...run(items.slice(results.length)));
  return results;
}

const EDITS = [
  [
    'words.mg',
    'mode=@{base, inf, ger, ppart, pass, pred}]]; ?A >> ?F',
    'mode=@{base, inf, ger, ppart, pass, pred}]]; ?F >> ?A',
  ],
  ['verbs.mg', '{| ByAgent[] |}', 'ByAgent[]'],
  ['fragments.mg', '% ---- Subjects', '% One more line\n% ---- Subjects'],
  ['lemmas.lex', '*ENTRY: sleep ', '*ENTRY: slept '],
  ['english.mg', 'value phrasal', ''],
];

it('has after any edits the outcomes of a fresh run', () => {
  const essence = ({ ms, ...outcome }) => outcome;
  fc.assert(
    fc.property(fc.shuffledSubarray(EDITS, { minLength: 2 }), (edits) => {
      let files = english;
      for (const edit of edits) {
        files = edited(files, ...edit);
        testing.runBatch(stateOf(files), cases.slice(0, 5));
      }
      const { grammar } = readProject(files, 'english.mg');
      const fresh = cases.map((test) => essence(runCase(grammar, test, pennDirectives())));
      expect(all((batch) => testing.runBatch(stateOf(files), batch), cases).map(essence)).toEqual(fresh);
    }),
    { numRuns: 6 },
  );
});

it('blames, of five edits, the class or the entry that broke a sentence', () => {
  const files = EDITS.reduce((current, edit) => edited(current, ...edit), english);
  const blamed = (sentence) =>
    testing
      .blame(
        stateOf(english),
        stateOf(files),
        cases.find((test) => test.sentence === sentence),
      )
      .map(({ name, file }) => `${file} ${name}`);
  expect(blamed('the tree is being pruned')).toEqual(['verbs.mg class Voices']);
  expect(blamed('Ada sleeps')).toEqual(['lemmas.lex lemma slept']);
});

it('blames an edit also when the sentence has a word that is newer than the baseline', () => {
  const baseline = edited(english, 'lemmas.lex', '*ENTRY: sleep ', '*ENTRY: slept ');
  const test = cases.find(({ sentence }) => sentence === 'Ada sleeps');
  const harmless = edited(english, ...EDITS[2]);
  const broken = edited(harmless, 'english.mg', 'value intransitive', '');
  expect(testing.blame(stateOf(baseline), stateOf(broken), test).map(({ file, removed }) => [file, removed])).toEqual([
    ['english.mg', expect.stringContaining('value intransitive')],
  ]);
  expect(testing.blame(stateOf(baseline), stateOf(edited(baseline, ...EDITS[2])), test)).toEqual([]);
});

it('counts as broken what has passed since the baseline, and fails again', () => {
  const [test] = cases;
  const outcomes = (verdict) => new Map([[caseKey(test), { verdict }]]);
  const state = stateOf(english);
  const lastPasses = new Map([[caseKey(test), { state, outcome: { verdict: 'pass' } }]]);
  const resultWhen = (verdict) => resultsOf([test], outcomes('fail'), outcomes(verdict), lastPasses)[0];
  expect(resultWhen('fail')).toMatchObject({ change: 'broken', since: state });
  expect(resultWhen('pass')).toMatchObject({ change: 'fixed', before: { verdict: 'fail' } });
});

it('lists what no test uses', () => {
  const used = testing.runBatch(stateOf(english), cases.slice(0, 1))[0].uses;
  const { parts, total } = testing.unusedParts(stateOf(english), used);
  expect(total - parts.length).toBe(4);
  expect(parts.map(({ name }) => name)).not.toContain('sleep (intransitive)');
});

it('suggests the entries that make an unknown word parse', () => {
  const corpus = all(
    (batch) => testing.mineBatch(stateOf(english), batch),
    ['Ada grafts the tree', 'Ben grafts a quince'],
  );
  const [best] = testing.suggest(stateOf(english), 'grafts', corpus);
  expect(best).toMatchObject({ sentences: 2, title: expect.stringMatching(/^v: transitive/) });
  const changed = withAdditions(english, best.additions);
  const files = english.map((file) => changed.find(({ name }) => name === file.name) ?? file);
  expect(readProject(files, 'english.mg').grammar.parse(corpus[0].tokens).analysis(0).semantics.join()).toContain(
    'grafts(',
  );
});

it.skipIf(!hasReference)('puts five words that were deleted from ATIS at the top', () => {
  const deleted = ['show', 'round', 'please', 'chicago', 'detroit'];
  const rules = readReference('cfg/large/atis.cfg').split('\n');
  const kept = rules.filter((rule) => !deleted.some((word) => rule.trim().endsWith(`-> "${word}"`)));
  expect(rules.length - kept.length).toBe(5);
  const state = { files: [{ name: 'atis.cfg', text: kept.join('\n') }], grammar: 'atis.cfg' };
  const sentences = readSuite({ name: 'atis.txt', text: readReference('cfg/large/atis_sentences.txt') }).cases.map(
    ({ sentence }) => sentence,
  );
  const corpus = all((batch) => testing.mineBatch(state, batch), sentences);
  const suspects = testing.rankSuspects(corpus);
  expect(
    suspects
      .slice(0, 5)
      .map(({ words }) => words)
      .sort(),
  ).toEqual(deleted.sort());
  const [{ words, failures }] = suspects;
  expect(
    testing.suggest(
      state,
      words,
      failures.map((at) => corpus[at]),
    ).length,
  ).toBeGreaterThan(0);
});
