import { cellsOf, columnsOf, type ScoreTable, Tallies } from '../report/cells';
import type { Vocabulary } from '../vocabulary';
import { isCorrect } from './metrics';
import type { DependencyStudy } from './study';

const METRICS = ['UPOS', 'XPOS', 'UAS', 'LAS'] as const;

export function unknownWordTable({ systems }: DependencyStudy, vocabulary: Vocabulary): ScoreTable {
  const rows = systems.map(({ name, sentences }, system) => [
    { value: name },
    ...[true, false].flatMap((areKnown) => {
      const wrong = new Tallies();
      let count = 0;
      for (const { gold, index } of sentences) {
        for (const word of gold.filter(({ token }) => vocabulary.words.has(token.form) === areKnown)) {
          count++;
          for (const metric of METRICS) if (!isCorrect(metric, word)) wrong.add(metric, index);
        }
      }
      return [
        ...cellsOf([count]),
        ...METRICS.map((focus) => ({
          value: 1 - wrong.amount(focus) / count,
          behind: { system, focus, sentences: wrong.sentences(focus) },
        })),
      ];
    }),
  ]);
  return {
    id: 'unknown-words',
    title: 'Known and unknown words',
    note: `The share of the gold’s words that are right. A word is unknown if ${vocabulary.name} does not have it, with the same capitals.`,
    columns: [
      ...columnsOf('text', ['System']),
      ...['Known', 'Unknown'].flatMap((group) => [
        ...columnsOf('count', ['words'], group),
        ...columnsOf('share', METRICS, group),
      ]),
    ],
    rows,
  };
}
