import { describe, expect, test } from 'vitest';
import { hasReference, readReference } from '../../../test/reference';
import { pennDirectives } from '../texttree';
import { writeTreeLines } from '../treebank';
import {
  combine,
  PRESETS,
  readPrm,
  readScorable,
  type StudyOptions,
  scoresOf,
  settingsLine,
  studyOf,
  summarise,
} from '.';

function scored(gold: string, test: string, options: Partial<StudyOptions> = {}) {
  const study = studyOf({ name: 'gold', text: gold }, [{ name: 'test', text: test }], {
    directives: pennDirectives(),
    ...options,
  });
  const [system] = study.systems;
  const problems = system.unpaired.map(({ diagnostic }) => diagnostic.message);
  return { ...summarise(scoresOf(system, study.scored)), study, problems };
}

const GOLD = '(ROOT (S (VP (NP (D 0=Which) (N 1=pear)) (V 4=pick)) (V 2=did) (NP (N 3=Ada))) (Q 5=?))\n';

describe('a bracket is a set of positions', () => {
  test('a missed gap costs recall, also among the discontinuous brackets', () => {
    const test = '(ROOT (S (NP (D 0=Which) (N 1=pear)) (V 2=did) (NP (N 3=Ada)) (V 4=pick)) (Q 5=?))\n';
    expect(scored(GOLD, test)).toMatchObject({
      precision: 1,
      recall: 3 / 4,
      crossing: 0,
      discontinuous: { goldBrackets: 1, testBrackets: 0, precision: 0, recall: 0, f1: 0 },
    });
  });

  test('the same first and last word are not enough', () => {
    const test = '(ROOT (S (VP (NP (D 0=Which) (N 1=pear)) (V 2=did) (V 4=pick)) (NP (N 3=Ada))) (Q 5=?))\n';
    const score = scored(GOLD, test);
    expect(score).toMatchObject({ f1: 3 / 4, crossing: 0, discontinuous: { testBrackets: 1, matched: 0 } });
    // Only "did" has another lineage: "VP S" for "S".
    expect(score.leafAncestor).toBeCloseTo((4 + (1 - 1 / 3)) / 5);
  });

  test('a bracket in a gap crosses nothing, and one that reaches out of it does', () => {
    const inGap = '(ROOT (S (D 0=Which) (N 1=pear) (X (V 2=did) (N 3=Ada)) (V 4=pick)) (Q 5=?))\n';
    const across = '(ROOT (S (D 0=Which) (N 1=pear) (V 2=did) (X (N 3=Ada) (V 4=pick))) (Q 5=?))\n';
    expect([inGap, across].map((test) => scored(GOLD, test).crossing)).toEqual([0, 1]);
  });

  test('a gap of punctuation is no gap', () => {
    const score = scored(
      '(ROOT (NP (N 0=figs) (N 2=pears)) (P 1=–))\n',
      '(ROOT (NP (N 0=figs) (P 1=–) (N 2=pears)))\n',
    );
    expect([score.f1, score.discontinuous]).toEqual([1, undefined]);
  });

  test('a vote keeps the gap that most members have', () => {
    const flat = '(ROOT (S (NP (D 0=Which) (N 1=pear)) (V 2=did) (NP (N 3=Ada)) (V 4=pick)) (Q 5=?))\n';
    const trees = readScorable({ name: 'members', text: flat + GOLD + GOLD }).entries.map(({ tree }) => tree);
    expect(writeTreeLines([combine('vote', trees).tree]).text).toBe(GOLD);
  });
});

describe('pairing by id', () => {
  const sentence = (id: number, word: string, label = 'NP') =>
    `#BOS ${id}\n${word}\tN\t--\t--\t500\n#500\t${label}\t--\t--\t0\n#EOS ${id}\n`;
  const gold = sentence(4, 'figs') + sentence(7, 'yes', 'A') + sentence(9, 'yes', 'B');

  test('finds sentences in any order, and tells equal words apart', () => {
    const score = scored(gold, sentence(9, 'yes', 'B') + sentence(4, 'figs') + sentence(7, 'yes', 'A'));
    expect([score.f1, score.problems]).toEqual([1, []]);
  });

  test('names a missing sentence and a strange one', () => {
    const score = scored(gold, sentence(4, 'figs') + sentence(5, 'plums') + sentence(9, 'yes', 'B'));
    expect([score.precision, score.recall]).toEqual([1, 2 / 3]);
    expect(score.problems).toEqual([expect.stringContaining('sentence 2 (id 7)'), expect.stringContaining('no such')]);
  });

  test('gives way to the words when a parser has numbered its output anew', () => {
    const numbered = (first: number) =>
      ['figs', 'pears', 'plums'].map((word, at) => sentence(first + at, word)).join('');
    expect(scored(numbered(0), numbered(1))).toMatchObject({ f1: 1, problems: [] });
  });
});

describe('punctuation', () => {
  const gold = '(IP (NP (NN 猫)) (VP (VV 吃) (NP (NN 鱼))) (PU ！))\n';
  const parse = '(IP (NP (NN 猫)) (VP (VV 吃) (NP (NN 鱼) (PU ！))))\n';

  test('is found from the gold, and named', () => {
    const { f1, study } = scored(gold, parse);
    expect(f1).toBe(1);
    expect(settingsLine(study)).toContain('punctuation tags found in the gold: PU;');
  });

  test('is not looked for where the settings list it', () => {
    const prm = readPrm({ name: 'prm', text: 'DELETE_LABEL ,\nDELETE_LABEL .\n' });
    expect([PRESETS['all-tokens'], prm].map((settings) => scored(gold, parse, { settings }).f1)).toEqual([0.5, 0.5]);
  });

  test('of Penn trees is Penn’s', () => {
    const penn = "(S (NP (NP (NNS cats) (POS ')) (NN fish) (HYPH -) (-LRB- -LRB-) (CC /) (NN %)) (. .))\n";
    expect(scored(penn, penn)).toMatchObject({ words: 7, study: { settings: { punctuationTags: [] } } });
  });

  test('a parameter file of disco-dop deletes words', () => {
    const settings = readPrm({ name: 'prm', text: 'DELETE_WORD ！\nDISC_ONLY 0\n' }, true);
    expect(scored(gold, parse, { settings }).f1).toBe(1);
    expect(() => readPrm({ name: 'prm', text: 'DISC_ONLY 1\n' })).toThrow(/prm:1:1: .*always stand beside/);
  });
});

describe.skipIf(!hasReference).each(['by default', 'with proper.prm'])('disco-dop’s scores, %s', (way) => {
  const read = (path: string) => readReference(`discontinuous/${path}`);
  const options = () => ({
    skipsUnpaired: true,
    settings: way === 'by default' ? undefined : readPrm({ name: 'prm', text: read('settings/proper.prm') }),
  });
  /** Where disco-dop has no figure, we have 0. */
  function expectFigures(recorded: Record<string, string>, own: Record<string, number | undefined>) {
    for (const [name, value = 0] of Object.entries(own))
      expect((100 * value).toFixed(2), name).toBe(/^[\d.]+$/.test(recorded[name]) ? recorded[name] : '0.00');
  }
  function expectScores(score: ReturnType<typeof scored>, all: Record<string, string>, gapped: Record<string, string>) {
    for (const [recorded, own] of [
      [all, score],
      [gapped, score.discontinuous],
    ] as const) {
      expectFigures(recorded, {
        'labeled recall': own?.recall,
        'labeled precision': own?.precision,
        'labeled f-measure': own?.f1,
        'exact match': own?.exactMatch,
        'pos accuracy': score.tagging,
      });
      expect(own?.sentences ?? 0).toBe(Number(recorded['number of sentences']));
    }
  }

  test.each(['pruned-tags', 'pruned-words', 'exact-tags'])('of the run %s', (run) => {
    const [all, gapped] = ['eval', 'eval-disconly'].map((kind) => {
      const summary = read(`results/dev.${run}.${kind}.txt`).split('Summary (ALL)')[1];
      return Object.fromEntries([...summary.matchAll(/^(.+): +(\S+)/gm)].map(([, name, value]) => [name, value]));
    });
    expectScores(scored(read('dev.export'), read(`results/dev.${run}.export`), options()), all, gapped);
  });

  test('of the edge cases', () => {
    const cases = JSON.parse(read('scorer-edge-cases.json'));
    expect(cases).toHaveLength(18);
    for (const { gold, parses, all, disconly } of cases) {
      const [goldText, testText] = [gold, parses].map((lines) => `${lines.join('\n')}\n`);
      if (all.error) expect(scored(goldText, testText)).toMatchObject({ mismatches: 1, f1: 0 });
      else expectScores(scored(goldText, testText, options()), all, disconly);
    }
  });
});
