import type { Column } from '../../text';
import { parsedBy, type Study, scoresOf } from '../study';
import { type SentenceFigures, summarise } from '../summary';
import { binsOf, cellsOf, columnsOf, everyNth, type FigureSource, type ScoreCell, type ScoreTable } from './cells';

const NAMES = columnsOf('text', ['System']);

const failureNote = (isParsedOnly: boolean) =>
  isParsedOnly
    ? 'Each system’s failures are left out, which raises its scores. The rows are over different sentences.'
    : 'A failed or unpaired sentence costs recall, and its words score 0.';

function totals(study: Study, isParsedOnly: boolean, isPooled: boolean): ScoreTable {
  const hasGaps = study.systems.some((system) => scoresOf(system, study.scored).some((score) => score.discontinuous));
  const rows = study.systems.map((member, system) => {
    const sentences = isParsedOnly ? parsedBy(member, study.scored) : study.scored;
    const summary = summarise(scoresOf(member, sentences));
    const where = (test: (score: SentenceFigures) => boolean): FigureSource => ({
      system,
      sentences: sentences.filter((at) => {
        const score = member.scores.get(at);
        return !score || test(score);
      }),
    });
    const { precision, recall, f1 } = isPooled ? summary : summary.bySentence;
    const leading = cellsOf(
      [
        member.name,
        sentences.length,
        precision,
        recall,
        f1,
        isPooled ? summary.leafAncestor : summary.leafAncestorBySentence,
      ],
      { system, sentences },
    );
    if (!isPooled) return leading;
    return [
      ...leading.slice(0, -1),
      ...(hasGaps
        ? [
            {
              value: summary.discontinuous?.f1 ?? Number.NaN,
              behind: where((score) => score.discontinuous !== undefined),
            },
          ]
        : []),
      ...leading.slice(-1),
      { value: summary.unlabelled.f1, behind: { system, sentences } },
      { value: summary.tagging, behind: where((score) => score.correctTags < score.length) },
      { value: summary.exactMatch, behind: where((score) => score.exact) },
      { value: summary.averageCrossing, behind: where((score) => score.crossing > 0) },
      ...(isParsedOnly
        ? []
        : [{ value: summary.noParses + summary.mismatches, behind: where((score) => score.status !== 'scored') }]),
    ];
  });
  const hasFailures = study.systems.some((system) => parsedBy(system, study.scored).length < study.scored.length);
  return {
    id: `${isParsedOnly ? 'parsed' : 'summary'}${isPooled ? '' : '-by-sentence'}`,
    title: `${isParsedOnly ? 'Parsed sentences only' : 'All sentences'}, ${isPooled ? 'pooled' : 'averaged by sentence'}`,
    note: hasFailures ? failureNote(isParsedOnly) : undefined,
    columns: [
      ...NAMES,
      ...columnsOf('count', ['Sentences']),
      ...columnsOf('share', [
        'Precision',
        'Recall',
        'F1',
        ...(hasGaps && isPooled ? ['Discontinuous F1'] : []),
        'Leaf-ancestor',
      ]),
      ...(isPooled
        ? [...columnsOf('share', ['Unlabelled F1', 'Tagging', 'Perfect']), ...columnsOf('decimal', ['Crossings'])]
        : []),
      ...columnsOf('count', isPooled && !isParsedOnly ? ['Failed'] : []),
    ],
    rows,
    chart:
      isPooled && !isParsedOnly
        ? { kind: 'bars', columns: hasGaps ? [2, 3, 4, 5, 6] : [2, 3, 4, 5], axis: 'Score' }
        : undefined,
  };
}

/** Section 6.2. */
function byTagging({ systems, scored }: Study): ScoreTable {
  const rows = systems.map((member, system) => {
    const sentences = parsedBy(member, scored);
    const scores = scoresOf(member, sentences);
    const total = (of: (score: SentenceFigures) => number) => scores.reduce((sum, score) => sum + of(score), 0);
    const right = total((score) => score.correctTags);
    const wrong = total((score) => score.length - score.correctTags);
    const mistagged = sentences.filter((_, at) => scores[at].correctTags < scores[at].length);
    return [
      ...cellsOf([member.name, right, total((score) => score.rightlyTagged) / right], { system, sentences }),
      ...cellsOf(
        [
          wrong,
          wrong > 0 ? total((score) => score.leafAncestor * score.length - score.rightlyTagged) / wrong : Number.NaN,
        ],
        { system, sentences: mistagged },
      ),
    ];
  });
  const columns = ['Rightly tagged', 'Wrongly tagged'].flatMap((group) => [
    ...columnsOf('count', ['words'], group),
    ...columnsOf('share', ['leaf-ancestor'], group),
  ]);
  return {
    id: 'tagging',
    title: 'Leaf-ancestor for rightly and wrongly tagged words, in parsed sentences',
    columns: [...NAMES, ...columns],
    rows,
  };
}

export const totalsTables = (study: Study): ScoreTable[] => [
  totals(study, false, true),
  totals(study, true, true),
  totals(study, false, false),
  totals(study, true, false),
  byTagging(study),
];

/** Figure 5, and the scores along the same axes. Complexity is the number of gold phrases. */
export function sizeTables({ systems, scored }: Study): ScoreTable[] {
  const golds = systems[0] ? scoresOf(systems[0], scored) : [];
  return (['length', 'complexity'] as const).flatMap((measure) => {
    const bins = binsOf(golds.map((score) => (measure === 'length' ? score.length : score.goldBrackets)))
      .filter(({ members }) => members.length > 0)
      .map(({ title, members }) => ({ title, sentences: members.map((at) => scored[at]) }));
    const table = (
      id: string,
      title: string,
      columns: (name: string) => Column[],
      cells: (system: number, sentences: number[]) => ScoreCell[],
    ): ScoreTable => ({
      id,
      title: `${title} by ${measure}`,
      columns: [
        ...columnsOf('text', [measure === 'length' ? 'Words' : 'Gold phrases']),
        ...columnsOf('count', ['Sentences']),
        ...systems.flatMap(({ name }) => columns(name)),
      ],
      rows: bins.map(({ title: range, sentences }) => [
        ...cellsOf([range, sentences.length], { system: 0, sentences }),
        ...systems.flatMap((_, system) => cells(system, sentences)),
      ]),
      chart: {
        kind: id === measure ? 'lines' : 'bars',
        columns: everyNth(2, columns('').length, systems.length),
        axis: id === measure ? 'F1' : 'Failed sentences',
      },
    });
    return [
      table(
        measure,
        'Scores',
        (name) => columnsOf('share', ['F1', 'LA'], name),
        (system, sentences) => {
          const { f1, leafAncestor } = summarise(scoresOf(systems[system], sentences));
          return cellsOf([f1, leafAncestor], { system, sentences });
        },
      ),
      table(
        `failures-by-${measure}`,
        'Failures',
        (name) => columnsOf('count', ['failed'], name),
        (system, all) => {
          const sentences = all.filter((at) => systems[system].scores.get(at)?.status !== 'scored');
          return cellsOf([sentences.length], { system, sentences });
        },
      ),
    ];
  });
}
