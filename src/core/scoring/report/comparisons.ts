import { bootstrapP, correlation, interval95, pairedTTest, RESAMPLES, resample } from '../statistics';
import { type Study, scoresOf } from '../study';
import { type SentenceFigures, sentenceF1, summarise } from '../summary';
import { cellsOf, columnsOf, everyNth, type ScoreTable } from './cells';

const MEASURES = {
  F1: {
    ofSentence: sentenceF1,
    part: (score: SentenceFigures) => 2 * score.matched,
    whole: (score: SentenceFigures) => score.goldBrackets + score.testBrackets,
  },
  'Leaf-ancestor': {
    ofSentence: (score: SentenceFigures) => score.leafAncestor,
    part: (score: SentenceFigures) => score.leafAncestor * score.length,
    whole: (score: SentenceFigures) => score.length,
  },
};

const LEVEL = 0.05;

function verdictOf(difference: number, ps: number[]): string {
  const passed = ps.filter((p) => p < LEVEL).length;
  if (passed === 0) return 'could be chance';
  if (passed < ps.length) return 'the tests disagree';
  return difference > 0 ? 'better' : 'worse';
}

/** A system's figures for each scored sentence: its share in the pooled score, and its own score. */
interface Measured {
  name: string;
  parts: number[];
  wholes: number[];
  values: number[];
}

/** Each system against the baseline, over all scored sentences. */
export function significanceTables({ systems, scored }: Study, baseline: number, seed: number): ScoreTable[] {
  return Object.entries(MEASURES).map(([name, { ofSentence, part, whole }]) => {
    const measured = systems.map((system) => {
      const scores = scoresOf(system, scored);
      return { name: system.name, parts: scores.map(part), wholes: scores.map(whole), values: scores.map(ofSentence) };
    });
    return significanceTable(name, measured, scored, { baseline, seed });
  });
}

export function significanceTable(
  name: string,
  systems: readonly Measured[],
  scored: readonly number[],
  { baseline, seed }: { baseline: number; seed: number },
): ScoreTable {
  const pooled = systems.map(
    ({ parts, wholes }) => parts.reduce((a, b) => a + b, 0) / wholes.reduce((a, b) => a + b, 0),
  );
  const samples = resample(systems, seed);
  const values = systems.map((system) => system.values);
  const rows = systems.map((member, system) => {
    const differences = samples[system].map((value, at) => value - samples[baseline][at]);
    const { difference, t, p } = pairedTTest(values[system], values[baseline]);
    const gain = pooled[system] - pooled[baseline];
    const resampledP = bootstrapP(differences);
    const compared = [gain, ...interval95(differences), resampledP, difference, t, p, verdictOf(gain, [resampledP, p])];
    return [
      ...cellsOf([member.name, pooled[system], ...interval95(samples[system])], { system, sentences: scored }),
      ...(system === baseline
        ? cellsOf(compared.map((value) => (typeof value === 'string' ? '' : Number.NaN)))
        : cellsOf(compared, {
            system,
            sentences: scored.filter((_, at) => values[system][at] !== values[baseline][at]),
          })),
    ];
  });
  return {
    id: `significance-${name.toLowerCase()}`,
    title: `${name} against ${systems[baseline]?.name}`,
    note: `The paired bootstrap draws ${RESAMPLES} samples of the sentences, with the seed ${seed}, and gives 95% intervals of the pooled score; its p is never below ${(2 / (RESAMPLES + 1)).toFixed(4)}. The paired t-test is on the sentences’ own scores, so its difference is that of their means. Both are two-tailed.`,
    columns: [
      ...columnsOf('text', ['System']),
      ...columnsOf('share', ['pooled', 'from', 'to'], name),
      ...columnsOf('share', ['difference', 'from', 'to'], 'Bootstrap'),
      ...columnsOf('probability', ['p'], 'Bootstrap'),
      ...columnsOf('share', ['difference'], 't-test'),
      ...columnsOf('decimal', ['t'], 't-test'),
      ...columnsOf('probability', ['p'], 't-test'),
      ...columnsOf('text', [`At p < ${LEVEL}`]),
    ],
    rows,
    chart: { kind: 'intervals', columns: [1, 2, 3], axis: name },
  };
}

const TRUST_BANDS = 5;

/** Section 7: whether agreement among the members tells how good their parse is. */
export function trustTables({ systems, scored }: Study): ScoreTable[] {
  const ensembles = [...systems.entries()].flatMap(([system, { trust, name }]) =>
    trust ? [{ system, trust, name }] : [],
  );
  if (ensembles.length === 0) return [];
  const bestAlone = Math.max(...systems.flatMap((each) => (each.trust ? [] : summarise(scoresOf(each, scored)).f1)));
  const correlations = ensembles.map(({ system, trust, name }) => {
    const scores = scoresOf(systems[system], scored);
    const measures = Object.values(MEASURES).map(({ ofSentence }) =>
      correlation(
        scored.map((at) => trust[at]),
        scores.map(ofSentence),
      ),
    );
    const { f1 } = summarise(scores);
    return cellsOf([name, f1, ...measures, f1 - bestAlone], { system, sentences: scored });
  });
  const bands = Array.from({ length: TRUST_BANDS }, (_, band) => [
    { value: `${(band / TRUST_BANDS).toFixed(1)}–${((band + 1) / TRUST_BANDS).toFixed(1)}` },
    ...ensembles.flatMap(({ system, trust }) => {
      const sentences = scored.filter((at) => Math.min(TRUST_BANDS - 1, Math.floor(trust[at] * TRUST_BANDS)) === band);
      return cellsOf(
        [sentences.length > 0 ? summarise(scoresOf(systems[system], sentences)).f1 : Number.NaN, sentences.length],
        { system, sentences },
      );
    }),
  ]);
  return [
    {
      id: 'trust',
      title: 'How trust correlates with a sentence’s true scores',
      columns: [
        ...columnsOf('text', ['Ensemble']),
        ...columnsOf('share', ['F1']),
        ...columnsOf('decimal', ['r with F1', 'r with leaf-ancestor']),
        ...columnsOf('share', ['F1 over the best single system']),
      ],
      rows: correlations,
    },
    {
      id: 'trust-bands',
      title: 'F1 by trust',
      columns: [
        ...columnsOf('text', ['Trust']),
        ...ensembles.flatMap(({ name }) => [
          ...columnsOf('share', ['F1'], name),
          ...columnsOf('count', ['sentences'], name),
        ]),
      ],
      rows: bands,
      chart: { kind: 'lines', columns: everyNth(1, 2, ensembles.length), axis: 'F1' },
    },
  ];
}
