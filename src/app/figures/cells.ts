import { type Cell, type CellValue, type Column, showValue, type Table } from '../../core/text';

/** On screen, a percentage has its sign. */
export const showFigure = (value: CellValue, format: Column['format']) =>
  showValue(value, format) + (format === 'share' && Number.isFinite(value) ? '%' : '');

/** More columns than this do not fit a laptop's screen. */
const MAX_COLUMNS = 16;

/** The figures that a table which is too wide repeats for each group, such as each system. Empty for other tables. */
export function repeatedTitles({ columns }: Table): string[] {
  const grouped = columns.filter(({ group }) => group);
  const titles = [...new Set(grouped.map(({ title }) => title))];
  const isRegular = grouped.every(({ title }, at) => title === titles[at % titles.length]);
  return columns.length > MAX_COLUMNS && titles.length > 1 && isRegular ? titles : [];
}

/** Names a figure by its column and by the texts of its row. */
export function titleOfCell({ columns, rows }: Table, row: number, column: number): string {
  const { group, format, title } = columns[column];
  const names = rows[row].flatMap(({ value }, at) =>
    columns[at].format === 'text' && (!columns[at].group || columns[at].group === group) ? [value] : [],
  );
  return [group, ...names, format !== 'text' && title].filter(Boolean).join(' · ');
}

/** Each part between commas must stand in one cell. So must each half of a part that was typed without its comma. */
export function filterRows<Row extends Cell[]>(rows: Row[], filter: string): Row[] {
  const having = (some: Row[], part: string) =>
    some.filter((row) => row.some(({ value }) => typeof value === 'string' && value.toLowerCase().includes(part)));
  const narrowed = (some: Row[], part: string): Row[] => {
    let kept = having(some, part);
    for (const { index } of part.matchAll(/ /g)) {
      if (kept.length === 0) kept = having(having(some, part.slice(0, index)), part.slice(index + 1));
    }
    return kept;
  };
  const parts = filter.toLowerCase().replaceAll('->', '→').split(',');
  return parts.map((part) => part.trim()).reduce(narrowed, rows);
}
