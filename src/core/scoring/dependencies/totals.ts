import { UNIVERSAL_RELATIONS } from '../../treebank';
import { binsOf, cellsOf, columnsOf, everyNth, type ScoreTable } from '../report/cells';
import { significanceTable } from '../report/comparisons';
import { alignedAccuracy, f1Of, METRICS, type Metric, type MetricCounts, sharesOf, totalCounts } from './metrics';
import type { DependencyStudy, ScoredSentence } from './study';
import { isPerfect, summariseDependencies } from './summary';

const indicesOf = (sentences: readonly ScoredSentence[]) => sentences.map(({ index }) => index);

const CONTENT_METRICS: readonly Metric[] = ['CLAS', 'MLAS', 'BLEX'];

/** Other schemes share a few names with UD, such as `root` and `dep`. */
function hasUniversalRelations({ systems }: DependencyStudy): boolean {
  const relations = systems[0].sentences.flatMap(({ gold }) => gold.map(({ relation }) => relation));
  return relations.filter((name) => UNIVERSAL_RELATIONS.has(name)).length >= 0.9 * relations.length;
}

/** The official figures, without those that the gold gives no ground for. */
function metricsOf(study: DependencyStudy, totals: MetricCounts) {
  const hasEdges = totals.ELAS.gold > 0;
  const isUniversal = hasUniversalRelations(study);
  const metrics = METRICS.filter(
    (metric) => (hasEdges || !/^EU?LAS$/.test(metric)) && (isUniversal || !CONTENT_METRICS.includes(metric)),
  );
  const reasons = [
    !hasEdges && 'The gold has no enhanced edges, so there is no ELAS or EULAS.',
    !isUniversal && 'The gold’s relations are not those of UD, so there is no CLAS, MLAS or BLEX.',
  ];
  return { metrics, reasons: reasons.filter(Boolean) };
}

export function summaryTables(study: DependencyStudy): ScoreTable[] {
  const { systems, scored } = study;
  const totals = systems.map(({ sentences }) => totalCounts(sentences));
  const { metrics, reasons } = metricsOf(study, totals[0]);
  const leading = (['LAS', 'UAS', 'CLAS', 'MLAS', 'BLEX', 'ELAS'] as const).filter((name) => metrics.includes(name));
  const hasFailures = systems.some(({ sentences }) => sentences.some(({ isPaired }) => !isPaired));
  const rows = systems.map(({ name, sentences }, system) => {
    const { leafAncestor, dependencies } = summariseDependencies(sentences);
    const { las, uas } = dependencies.withoutPunctuation;
    const all = { system, sentences: scored };
    const where = (test: (sentence: ScoredSentence) => boolean) => ({
      system,
      sentences: indicesOf(sentences.filter(test)),
    });
    return [
      ...cellsOf([name], all),
      ...leading.map((metric) => ({ value: f1Of(totals[system][metric]), behind: { ...all, focus: metric } })),
      { value: leafAncestor, behind: all },
      { value: dependencies.exactMatch, behind: where(isPerfect) },
      ...cellsOf(
        hasFailures ? [dependencies.unpaired] : [],
        where(({ isPaired }) => !isPaired),
      ),
      { value: las, behind: { ...all, focus: 'LAS' } },
      { value: uas, behind: { ...all, focus: 'UAS' } },
    ];
  });
  const official = metrics.map((metric) => [
    { value: metric },
    ...totals.flatMap((counts, system) => {
      const { precision, recall, f1 } = sharesOf(counts[metric]);
      const values = [precision, recall, f1, alignedAccuracy(metric, counts) ?? ''];
      return cellsOf(values, { system, sentences: scored, focus: metric });
    }),
  ]);
  return [
    {
      id: 'attachment',
      title: 'Attachment scores',
      note: hasFailures ? 'A failed or unpaired sentence costs recall, and its words score 0.' : undefined,
      columns: [
        ...columnsOf('text', ['System']),
        ...columnsOf('share', [...leading, 'Leaf-ancestor', 'Perfect']),
        ...columnsOf('count', hasFailures ? ['Failed'] : []),
        ...columnsOf('share', ['LAS', 'UAS'], 'No punctuation'),
      ],
      rows,
    },
    {
      id: 'official',
      title: 'The official figures',
      note: ['“Aligned” is the accuracy on the words that both sides have.', ...reasons].join(' '),
      columns: [
        ...columnsOf('text', ['Metric']),
        ...systems.flatMap(({ name }) => columnsOf('share', ['precision', 'recall', 'F1', 'aligned'], name)),
      ],
      rows: official,
    },
  ];
}

export function sentenceLengthTable({ systems, scored }: DependencyStudy): ScoreTable {
  const bins = binsOf(systems[0].sentences.map(({ gold }) => gold.length)).filter(({ members }) => members.length > 0);
  const rows = bins.map(({ title, members }) => {
    const sentences = members.map((at) => scored[at]);
    return [
      ...cellsOf([title, members.length], { system: 0, sentences }),
      ...systems.flatMap((member, system) => {
        const totals = totalCounts(members.map((at) => member.sentences[at]));
        return (['LAS', 'UAS'] as const).map((focus) => ({
          value: f1Of(totals[focus]),
          behind: { system, sentences, focus },
        }));
      }),
    ];
  });
  return {
    id: 'sentence-length',
    title: 'Scores by sentence length',
    columns: [
      ...columnsOf('text', ['Words']),
      ...columnsOf('count', ['Sentences']),
      ...systems.flatMap(({ name }) => columnsOf('share', ['LAS', 'UAS'], name)),
    ],
    rows,
    chart: { kind: 'lines', columns: everyNth(2, 2, systems.length), axis: 'LAS' },
  };
}

export function significanceTables({ systems, scored }: DependencyStudy, baseline: number, seed: number): ScoreTable[] {
  return (['LAS', 'UAS'] as const).map((metric) => {
    const measured = systems.map(({ name, sentences }) => {
      const counts = sentences.map((sentence) => sentence.counts[metric]);
      return {
        name,
        parts: counts.map(({ correct }) => 2 * correct),
        wholes: counts.map(({ gold, predicted }) => gold + predicted),
        values: counts.map(f1Of),
      };
    });
    return significanceTable(metric, measured, scored, { baseline, seed });
  });
}
