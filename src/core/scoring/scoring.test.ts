import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hasReference, readReference, referencePath } from '../../../test/reference';
import { pennDirectives } from '../texttree';
import { summarise } from '.';
import { applyParameterFile, defaultParameters, runEvalb } from './evalb';
import { scoreSentence } from './sentence';
import { studyOf } from './study';

function score(gold, test) {
  const study = studyOf({ name: 'g', text: gold }, [{ name: 't', text: test }], { directives: pennDirectives() });
  const [{ trees, unpaired }] = study.systems;
  const scores = study.scored.map((at) => scoreSentence(study.gold.trees[at], trees[at], study.settings));
  return { ...study, scores, diagnostics: [...study.diagnostics, ...unpaired.map(({ diagnostic }) => diagnostic)] };
}
const GOLD = '(ROOT (S (NP-SBJ (D the) (N owl)) (VP (V hoots)) (. .)))\n';

test('ignores wrappers, and lets the gold tags decide what is punctuation', () => {
  const { scores } = score(GOLD, '(S1 (S (NP (D the) (N owl)) (VP (V hoots) (N .))))');
  expect(summarise(scores)).toMatchObject({ f1: 1, leafAncestor: 1, goldBrackets: 3, words: 3 });
});

test('counts crossing brackets and aligns lineages', () => {
  const [sentence] = score(GOLD, '(S (X (D the)) (VP (N owl) (V hoots)) (. .))').scores;
  expect(sentence).toMatchObject({ matched: 1, crossing: 1, exact: false });
  expect(sentence.words[0]).toMatchObject({
    goldLineage: ['NP', '[', 'S'],
    testLineage: ['X', ']', '[', 'S'],
    score: 1 - 2 / 7,
  });
  expect(sentence.words[0].alignment.map(({ operation }) => operation)).toEqual([
    'substitute',
    'insert',
    'match',
    'match',
  ]);
});

test.each([`(())\n${GOLD}`, `\n${GOLD}`, GOLD])('a failed or missing parse costs recall: %j', (text) => {
  expect(summarise(score(GOLD + GOLD, text).scores)).toMatchObject({ precision: 1, recall: 0.5, noParses: 1 });
});

test('a changed word is located and counts as wrong', () => {
  const { scores, diagnostics } = score(GOLD + GOLD, GOLD + GOLD.replace('owl', 'cat'));
  expect(summarise(scores)).toMatchObject({ precision: 0.5, recall: 0.5, mismatches: 1 });
  expect(diagnostics).toMatchObject([{ file: 't', line: 2, message: expect.stringContaining('token 2') }]);
});

test('compares trees with TextTrees, where an uncorrected no-parse costs recall', () => {
  const result = score(GOLD, '# status = no-parse\nthe owl\nhoots.\n');
  expect(result.isConverted).toBe(true);
  expect(summarise(result.scores)).toMatchObject({ recall: 0, noParses: 1 });
});

test('a TextTree file agrees with itself, no-parses included', () => {
  const text = 'hoots\n  at night\n\n# status = no-parse\nthe owl\nhoots.\n';
  expect(summarise(score(text, text).scores)).toMatchObject({ sentences: 2, f1: 1, leafAncestor: 1 });
});

function evalb(gold, test, prm, overrides = {}) {
  const parameters = defaultParameters();
  applyParameterFile(parameters, prm);
  const [out, err] = [[], []];
  runEvalb(
    gold,
    test,
    { ...parameters, ...overrides },
    { stdout: (text) => out.push(text), stderr: (text) => err.push(text) },
  );
  return [out.join(''), err.join('')];
}

test('evalb rounds ties to even, as C does', () => {
  const line = (tag) => Buffer.from(`(S (A a)${` (${tag} b)`.repeat(31)})`);
  expect(evalb(line('B'), line('C'), '')[0]).toContain('Tagging accuracy          =   3.12');
});

describe.skipIf(!hasReference)('recorded results', () => {
  const bytes = (path) => readFileSync(referencePath('scoring', path));
  const text = (path) => bytes(path).toString('latin1');

  test.each(['sample', 'edge', 'dev'])('evalb prints what EVALB printed for %s', (folder) => {
    const outputs = readdirSync(referencePath('scoring', folder)).filter((name) => name.endsWith('.out'));
    expect(outputs).not.toEqual([]);
    for (const output of outputs) {
      const [, name, prm, limit] = /^([^.]+)(?:\.(\w+)(?:-e(\d+))?)?\.out$/.exec(output);
      const gold = bytes(folder === 'dev' ? '../treebank/dev.ptb' : `${folder}/${name}.gld`);
      const parameters = text(prm ? `prm/${prm}.prm` : 'sample/sample.prm');
      const printed = evalb(gold, bytes(`${folder}/${name}.tst`), parameters, limit ? { maxErrors: +limit } : {});
      expect(printed, output).toEqual([output, output.replace(/out$/, 'err')].map((file) => text(`${folder}/${file}`)));
    }
  });

  test.each(['plain-tags', 'h1v2-tags', 'h1v2-words', 'small-tags', 'small-tags-empty'])(
    'leaf-ancestor of %s',
    (name) => {
      const { scores } = score(readReference('treebank/dev.ptb'), readReference(`scoring/dev/${name}.tst`));
      const rows = text(`dev/${name}.la.tsv`).trim().split('\n').slice(1);
      expect(scores).toHaveLength(rows.length);
      rows.forEach((row, index) => {
        expect(scores[index].leafAncestor, row).toBeCloseTo(Number(row.split('\t')[3]), 9);
      });
    },
  );
});
