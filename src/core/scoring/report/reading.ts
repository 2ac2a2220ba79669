import { greatest } from 'd3';
import { showValue } from '../../text';
import type { ScoreTable } from './cells';

// The reports as the workspace shows them. The command line prints them whole, since programs read it.

const headingsOf = ({ columns }: ScoreTable) => columns.map(({ group, title }) => `${group} ${title}`);

/** Whether every column of a table stands in the other too, with the same values. */
function repeats(table: ScoreTable, other: ScoreTable): boolean {
  const headings = headingsOf(other);
  const places = headingsOf(table).map((heading) => headings.indexOf(heading));
  const isSame = (row: ScoreTable['rows'][number], at: number) =>
    row.every(({ value }, column) => Object.is(value, other.rows[at][places[column]]?.value));
  return table.rows.length > 0 && table.rows.length === other.rows.length && table.rows.every(isSame);
}

const countsNoFailure = ({ id, rows }: ScoreTable) =>
  id.startsWith('failures-') && rows.every((row) => row.slice(2).every(({ value }) => value === 0));

/** The last column, which says the row in plain words, goes to this place. */
function withWordsAt(table: ScoreTable, place: number): ScoreTable {
  const moved = <T>(all: T[]) => all.slice(0, -1).toSpliced(place, 0, ...all.slice(-1));
  const chart = table.chart && { ...table.chart, columns: table.chart.columns.map((at) => (at < place ? at : at + 1)) };
  const note = table.note?.replace('; the last column says what it is', '').replace(' Shares are in percent.', '');
  return { ...table, note, chart, columns: moved(table.columns), rows: table.rows.map(moved) };
}

const PLAIN_TITLES = new Map([
  ['P', 'precision'],
  ['R', 'recall'],
  ['LA', 'leaf-ancestor'],
]);

/** Leaves out the tables that say nothing new, and puts plain words before codes. */
export function simplifyTables(tables: readonly ScoreTable[]): ScoreTable[] {
  return tables
    .filter((table, at) => !countsNoFailure(table) && !tables.slice(0, at).some((earlier) => repeats(table, earlier)))
    .map((table) => {
      if (table.id === 'errors') return withWordsAt(table, 2);
      if (table.id.startsWith('significance-')) return withWordsAt(table, 1);
      // Its few figures are read at a glance, and a chart would push the causes out of sight.
      return table.id === 'summary' ? { ...table, chart: undefined } : table;
    })
    .map((table) => ({
      ...table,
      columns: table.columns.map((column) => ({ ...column, title: PLAIN_TITLES.get(column.title) ?? column.title })),
    }));
}

const TOP_CAUSES = 5;

/** The first causes, and each system's own costliest, with only what each takes from the score. */
export function topCauses(table: ScoreTable): ScoreTable {
  const kept = [...table.columns.keys()].filter((at) => table.columns[at].format !== 'count');
  const costliest = kept.slice(1).map((at) => greatest(table.rows, (row) => row[at].value));
  const rows = table.rows.filter((row, at) => at < TOP_CAUSES || costliest.includes(row));
  return {
    id: 'top-causes',
    title: `The costliest causes, by ${table.columns[1]?.title}`,
    note: table.rows.length === 0 ? table.note : undefined,
    columns: kept.map((at) => {
      const { group, title, ...rest } = table.columns[at];
      return { ...rest, title: group ?? title };
    }),
    rows: rows.map((row) => kept.map((at) => row[at])),
  };
}

/** Who leads, and whether that is more than chance. */
export interface Verdict {
  measure: string;
  best: { name: string; score: number };
  /** A sentence for each kind of lead. */
  leads: string[];
}

const LEADS = {
  worse: (names: string) => `It is significantly better than ${names}.`,
  'the tests disagree': (names: string) => `The two tests disagree on whether it is better than ${names}.`,
  'could be chance': (names: string) => `Its lead over ${names} could be chance.`,
};

/** `tableAgainst` gives the significance table of the leading measure, for a baseline. */
export function verdictOf(tableAgainst: (baseline: number) => ScoreTable): Verdict {
  const first = tableAgainst(0);
  const scores = first.rows.map((row) => Number(row[1].value) || 0);
  const best = scores.indexOf(Math.max(...scores));
  const { rows } = best === 0 ? first : tableAgainst(best);
  const others = [...rows.keys()].filter((at) => at !== best).sort((a, b) => scores[b] - scores[a]);
  const listed = (names: string[]) => new Intl.ListFormat('en-GB').format(names);
  const leads = Object.entries(LEADS).flatMap(([verdict, say]) => {
    const named = others
      .filter((at) => scores[at] < scores[best] && rows[at].at(-1)?.value === verdict)
      .map((at) => `${rows[at][0].value} (by ${showValue(scores[best] - scores[at], 'share')} points)`);
    return named.length > 0 ? say(listed(named)) : [];
  });
  const equals = others.filter((at) => scores[at] === scores[best]).map((at) => String(rows[at][0].value));
  return {
    measure: first.columns[1].group ?? '',
    best: { name: String(rows[best][0].value), score: scores[best] },
    leads: [...(equals.length > 0 ? [`It ties with ${listed(equals)}.`] : []), ...leads],
  };
}
