import { cellsOf, columnsOf, everyNth, type ScoreTable, Tallies } from '../report/cells';
import { ARC_CLASSES, type ArcClass, type Confusion, confusionOf, focusOn, RANGES } from './classes';
import { isCorrect } from './metrics';
import type { DependencyStudy, DependencySystem } from './study';

/** For each class, the arcs of each side, and how many of them are right. */
function talliesOf({ sentences }: DependencySystem, kind: ArcClass) {
  const [gold, found, attached, predicted, confirmed, either] = Array.from({ length: 6 }, () => new Tallies());
  for (const sentence of sentences) {
    const { index } = sentence;
    for (const word of sentence.gold) {
      const key = ARC_CLASSES[kind](word);
      gold.add(key, index);
      either.add(key, index);
      if (isCorrect('LAS', word)) found.add(key, index);
      if (isCorrect('UAS', word)) attached.add(key, index);
    }
    for (const word of sentence.system) {
      const key = ARC_CLASSES[kind](word);
      predicted.add(key, index);
      either.add(key, index);
      if (word.partner && isCorrect('LAS', word.partner)) confirmed.add(key, index);
    }
  }
  return { gold, found, attached, predicted, confirmed, either };
}

const FIGURES = ['precision', 'recall', 'F1', 'UAS'];

function classTable({ systems }: DependencyStudy, kind: ArcClass, heading: string, order?: readonly string[]) {
  const tallies = systems.map((system) => talliesOf(system, kind));
  const [{ gold }] = tallies;
  const keys = new Set([...gold.keys(), ...tallies.flatMap(({ predicted }) => predicted.keys())]);
  const rows = (order?.filter((key) => keys.has(key)) ?? [...keys]).map((key) => {
    const behind = (system: number, side: Tallies) => ({
      system,
      sentences: side.sentences(key),
      focus: focusOn(kind, key),
    });
    return [
      ...cellsOf([key, gold.amount(key)], behind(0, gold)),
      ...tallies.flatMap(({ found, attached, predicted, confirmed, either }, system) => {
        const precision = confirmed.amount(key) / predicted.amount(key);
        const recall = found.amount(key) / gold.amount(key);
        const isOnNeitherSide = either.amount(key) === 0;
        const f1 = isOnNeitherSide ? Number.NaN : (2 * precision * recall) / (precision + recall) || 0;
        return [
          { value: precision, behind: behind(system, predicted) },
          { value: recall, behind: behind(system, gold) },
          { value: f1, behind: behind(system, either) },
          { value: attached.amount(key) / gold.amount(key), behind: behind(system, gold) },
        ];
      }),
    ];
  });
  const columns = [
    ...columnsOf('text', [heading]),
    ...columnsOf('count', ['Gold arcs']),
    ...systems.flatMap(({ name }) => columnsOf('share', FIGURES, name)),
  ];
  return { columns, rows };
}

const NOTE =
  'Precision is over the system’s arcs of a row, and recall over the gold’s; both need the right head and relation. UAS is the share of the gold’s that have the right head.';

export const relationTable = (study: DependencyStudy): ScoreTable => ({
  id: 'relations',
  title: 'Scores by relation',
  note: `${NOTE} Subtypes are ignored.`,
  ...classTable(study, 'relation', 'Relation'),
});

export function shapeTables(study: DependencyStudy): ScoreTable[] {
  const f1Columns = everyNth(2 + FIGURES.indexOf('F1'), FIGURES.length, study.systems.length);
  const chart = { kind: 'lines', columns: f1Columns, axis: 'F1' } as const;
  return [
    {
      id: 'arc-length',
      title: 'Scores by arc length',
      note: `An arc between neighbours has the length 1. ${NOTE}`,
      ...classTable(study, 'length', 'Length', RANGES),
      chart,
    },
    {
      id: 'depth',
      title: 'Scores by depth',
      note: 'A word’s depth is the number of heads above it.',
      ...classTable(study, 'depth', 'Depth', RANGES),
      chart,
    },
    {
      id: 'projectivity',
      title: 'Scores by projectivity',
      note: 'An arc is projective if its head dominates every word between its ends.',
      ...classTable(study, 'projectivity', 'Arc', ['projective', 'non-projective']),
    },
  ];
}

const CONFUSION_TABLES: { kind: Confusion; title: string; headings: string[] }[] = [
  { kind: 'relations', title: 'Confused relations', headings: ['Gold relation', 'System relation', 'Head'] },
  { kind: 'heads', title: 'Wrong heads', headings: ['Gold relation', 'Gold head', 'System head'] },
  { kind: 'tags', title: 'Confused tags', headings: ['Gold tag', 'System tag'] },
];

/** The commonest come first. */
export function confusionTables({ systems }: DependencyStudy): ScoreTable[] {
  return CONFUSION_TABLES.map(({ kind, title, headings }) => {
    const all = new Tallies();
    const tallies = systems.map(({ sentences }) => {
      const own = new Tallies();
      for (const { gold, index } of sentences) {
        for (const key of gold.flatMap((word) => confusionOf(kind, word) ?? [])) {
          own.add(key, index);
          all.add(key, index);
        }
      }
      return own;
    });
    const sums = tallies.map((own) => own.sum());
    const rows = all.keys().map((key) => {
      const behind = (system: number) => ({
        system,
        sentences: tallies[system].sentences(key),
        focus: focusOn(kind, key),
      });
      return [
        ...cellsOf(key.split('\t'), behind(tallies.findIndex((own) => own.amount(key) > 0))),
        ...tallies.flatMap((own, system) => cellsOf([own.amount(key), own.amount(key) / sums[system]], behind(system))),
      ];
    });
    return {
      id: `confused-${kind}`,
      title,
      columns: [
        ...columnsOf('text', headings),
        ...systems.flatMap(({ name }) => [
          ...columnsOf('count', ['words'], name),
          ...columnsOf('share', ['share'], name),
        ]),
      ],
      rows,
    };
  });
}
