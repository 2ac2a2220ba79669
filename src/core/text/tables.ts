import { escapeLatex } from './latex';

export type CellValue = string | number;

/** A result as plain data, for the screen, the terminal and every export. */
export interface Table<Behind = unknown> {
  id: string;
  title: string;
  /** How to read it, and how it was made. */
  note?: string;
  columns: Column[];
  rows: Cell<Behind>[][];
  /** The first column is the x axis. For `intervals`, the columns are a value and its two bounds. */
  chart?: { kind: 'bars' | 'lines' | 'intervals'; columns: number[]; axis: string };
}

export interface Column {
  title: string;
  /** A heading over several columns, such as the system that they are about. */
  group?: string;
  /** A share is from 0 to 1, and is shown as a percentage. */
  format: 'text' | 'count' | 'share' | 'decimal' | 'probability';
  /** On screen, a bar behind each figure shows its size. */
  hasBars?: boolean;
}

export interface Cell<Behind = unknown> {
  value: CellValue;
  /** What it means, for a tooltip. */
  hint?: string;
  /** What the figure was worked out from. */
  behind?: Behind;
}

export function showValue(value: CellValue, format: Column['format']): string {
  if (typeof value === 'string') return value;
  if (!Number.isFinite(value)) return '–';
  if (format === 'probability') return value < 1e-4 ? '<0.0001' : value.toFixed(4);
  if (format === 'share') return (100 * value).toFixed(2);
  return format === 'decimal' ? value.toFixed(2) : String(value);
}

const headingOf = ({ title, group }: Column) => (group ? `${group} ${title}` : title);

const shownRows = ({ columns, rows }: Table) => [
  columns.map(headingOf),
  ...rows.map((row) => row.map(({ value }, at) => showValue(value, columns[at].format))),
];

/** RFC 4180. A text that a spreadsheet would run as a formula gets an apostrophe in front. */
export function writeCsv(rows: readonly (readonly CellValue[])[]): string {
  const write = (cell: CellValue) => {
    if (typeof cell === 'number') return Number.isFinite(cell) ? String(cell) : '';
    const text = /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
    return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => `${row.map(write).join(',')}\r\n`).join('');
}

export const tableAsData = ({ id, title, note, columns, rows }: Table) => ({
  id,
  title,
  note,
  columns: columns.map(headingOf),
  rows: rows.map((row) => row.map(({ value }) => value)),
});

function asText(table: Table, settings: string): string {
  const [headings, ...rows] = shownRows(table);
  const groups = table.columns.map(({ group = '' }, at, all) => (group === all[at - 1]?.group ? '' : group));
  const lines = [...(groups.some(Boolean) ? [groups, table.columns.map(({ title }) => title)] : [headings]), ...rows];
  const widths = table.columns.map((_, at) => lines.reduce((widest, line) => Math.max(widest, line[at].length), 0));
  const padded = (cell: string, at: number) =>
    table.columns[at].format === 'text' ? cell.padEnd(widths[at]) : cell.padStart(widths[at]);
  const body = lines.map((line) => line.map(padded).join('  ').trimEnd());
  return `${[table.title, ...body, table.note, settings].filter(Boolean).join('\n')}\n`;
}

function asLatex(table: Table, settings: string): string {
  const [headings, ...rows] = shownRows(table).map(
    (row) => `${row.map((cell) => `{${escapeLatex(cell)}}`).join(' & ')} \\\\`,
  );
  return [
    '% \\usepackage{booktabs}',
    '\\begin{table}',
    `\\caption{${escapeLatex([`${table.title}.`, table.note, settings].filter(Boolean).join(' '))}}`,
    `\\begin{tabular}{${table.columns.map(({ format }) => (format === 'text' ? 'l' : 'r')).join('')}}`,
    '\\toprule',
    headings,
    '\\midrule',
    ...rows,
    '\\bottomrule\n\\end{tabular}\n\\end{table}\n',
  ].join('\n');
}

/** `settings` says how the figures were made, and goes with them in every format. */
export const TABLE_FORMATS = {
  text: asText,
  csv(table, settings) {
    const { columns, rows } = tableAsData(table);
    return writeCsv(
      settings
        ? [[...columns, 'Settings'], ...rows.map((row, at) => [...row, at === 0 ? settings : ''])]
        : [columns, ...rows],
    );
  },
  json: (table, settings) => `${JSON.stringify({ ...tableAsData(table), settings }, null, 2)}\n`,
  latex: asLatex,
} satisfies Record<string, (table: Table, settings: string) => string>;
