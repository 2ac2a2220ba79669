import { sum } from 'd3';
import { type Breakdown, excessOf } from '../causes/breakdown';
import type { ParseError } from '../causes/explain';
import { cellsOf, columnsOf, type ScoreCell, type ScoreTable, Tallies } from './cells';

function talliesOf(scored: readonly number[], errorsAt: (sentence: number) => readonly ParseError[]) {
  const costs = new Tallies();
  const counts = new Tallies();
  for (const at of scored) {
    for (const { cause, cost } of errorsAt(at)) {
      costs.add(cause, at, cost);
      counts.add(cause, at);
    }
  }
  return { costs, counts };
}

/** The causes that any of these has, by their sum. What is unexplained comes last. */
function rankCauses(tallies: readonly Tallies[]): string[] {
  const total = (cause: string) => (cause === 'other' ? 0 : sum(tallies, (each) => each.amount(cause)));
  return [...new Set(tallies.flatMap((each) => each.keys()))].sort((a, b) => total(b) - total(a));
}

function nameCell({ describe }: Breakdown, cause: string, cells: readonly ScoreCell[]): ScoreCell {
  const { title, meaning } = describe(cause);
  return { value: title, hint: meaning, behind: cells.find(({ behind }) => behind?.sentences.length)?.behind };
}

/** For each system, the errors of each cause and what they cost. The costliest come first. */
export const causeTotals = ({ systems, scored, unit }: Breakdown) =>
  systems.map(({ errorsAt }) => {
    const { costs, counts } = talliesOf(scored, errorsAt);
    const totals = costs.keys().map((cause) => [cause, { errors: counts.amount(cause), [unit]: costs.amount(cause) }]);
    return Object.fromEntries(totals) as Record<string, Record<string, number>>;
  });

export function causeTable(breakdown: Breakdown): ScoreTable {
  const { systems, scored, measure, unit, method } = breakdown;
  const tallies = systems.map(({ errorsAt }) => talliesOf(scored, errorsAt));
  // A wrong arc is one error, so a column of each would say the same.
  const width = unit === 'arcs' ? 2 : 3;
  const rows = rankCauses(tallies.map(({ costs }) => costs)).map((cause) => {
    const cells = tallies.flatMap(({ costs, counts }, system) => {
      const values = [costs.amount(cause) / systems[system].whole, costs.amount(cause), counts.amount(cause)];
      return cellsOf(values.slice(0, width), { system, cause, sentences: costs.sentences(cause) });
    });
    return [nameCell(breakdown, cause, cells), ...cells];
  });
  return {
    id: 'causes',
    title: 'Causes of the errors, costliest first',
    note: method,
    columns: [
      ...columnsOf('text', ['Cause']),
      ...systems.flatMap(({ name }) => [
        { title: `${measure} lost`, format: 'share', group: name, hasBars: true } as const,
        ...columnsOf('count', [unit, 'errors'].slice(0, width - 1), name),
      ]),
    ],
    rows,
  };
}

const MAX_CHARACTERS = 48;

const startOf = (text: string) =>
  text.length > MAX_CHARACTERS ? `${[...text].slice(0, MAX_CHARACTERS - 1).join('')}…` : text;

/** What each other system has fixed and broken of the baseline: by cause, and by sentence. */
export function changeTables(breakdown: Breakdown, baseline: number): ScoreTable[] {
  const { systems, scored, unit, describe, textAt } = breakdown;
  const others = [...systems.keys()].filter((system) => system !== baseline);
  if (others.length === 0) return [];
  const only = (system: number, rival: number) => (at: number) =>
    excessOf(systems[system].errorsAt(at), systems[rival].errorsAt(at));
  const changes = others.map((system) => ({
    system,
    fixed: talliesOf(scored, only(baseline, system)).costs,
    broken: talliesOf(scored, only(system, baseline)).costs,
  }));
  const byCause = rankCauses(changes.flatMap(({ fixed, broken }) => [fixed, broken])).map((cause) => {
    const cells = changes.flatMap(({ system, fixed, broken }): ScoreCell[] => [
      {
        value: fixed.amount(cause),
        behind: { system: baseline, rival: system, cause, sentences: fixed.sentences(cause) },
      },
      { value: broken.amount(cause), behind: { system, rival: baseline, cause, sentences: broken.sentences(cause) } },
      { value: fixed.amount(cause) - broken.amount(cause) },
    ]);
    return [nameCell(breakdown, cause, cells), ...cells];
  });

  const costOf = (errors: ParseError[]) => sum(errors, ({ cost }) => cost);
  const mainCause = (errors: ParseError[]) => {
    const [cause] = talliesOf([0], () => errors).costs.keys();
    return cause === undefined ? '' : describe(cause).title;
  };
  const bySentence = (system: number): ScoreTable => {
    const rows = scored.flatMap((at) => {
      const fixed = only(baseline, system)(at);
      const broken = only(system, baseline)(at);
      if (fixed.length + broken.length === 0) return [];
      const ofFixed = fixed.length > 0 ? { system: baseline, rival: system, sentences: [at] } : undefined;
      const ofBroken = broken.length > 0 ? { system, rival: baseline, sentences: [at] } : undefined;
      const gain = costOf(fixed) - costOf(broken);
      return [
        [
          ...cellsOf([at + 1, startOf(textAt(at)), gain], gain > 0 ? ofFixed : ofBroken),
          ...cellsOf([costOf(fixed), mainCause(fixed)], ofFixed),
          ...cellsOf([costOf(broken), mainCause(broken)], ofBroken),
        ],
      ];
    });
    const gains = rows.map((row) => Number(row[2].value));
    const [better, worse] = [1, -1].map((sign) => gains.filter((gain) => gain * sign > 0).length);
    return {
      id: `changed-sentences-${system + 1}`,
      title: `Sentences that ${systems[system].name} changes: ${better} for the better, ${worse} for the worse`,
      columns: [
        ...columnsOf('count', ['No.']),
        ...columnsOf('text', ['Sentence']),
        ...columnsOf('count', ['Net gain']),
        ...['Fixed', 'Broken'].flatMap((group) => [
          ...columnsOf('count', [unit], group),
          ...columnsOf('text', ['mostly'], group),
        ]),
      ],
      rows: rows.sort((a, b) => Math.abs(Number(b[2].value)) - Math.abs(Number(a[2].value))),
    };
  };
  return [
    {
      id: 'changes',
      title: `Fixed and broken since ${systems[baseline].name}, in ${unit}`,
      note:
        scored.length === 0
          ? breakdown.method
          : 'An error is fixed if only the baseline makes it, and broken if only the other system does. Two errors are the same if they have the same cause and the same words. Where one of the two has no parse, only that counts.',
      columns: [
        ...columnsOf('text', ['Cause']),
        ...others.flatMap((system) => columnsOf('count', ['fixed', 'broken', 'net gain'], systems[system].name)),
      ],
      rows: byCause,
    },
    ...(scored.length === 0 ? [] : others.map(bySentence)),
  ];
}
