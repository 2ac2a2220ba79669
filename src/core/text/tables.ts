export type Cell = string | number;

/** RFC 4180. A text that a spreadsheet would run as a formula gets an apostrophe in front. */
export function writeCsv(rows: readonly (readonly Cell[])[]): string {
  const write = (cell: Cell) => {
    if (typeof cell === 'number') return Number.isFinite(cell) ? String(cell) : '';
    const text = /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
    return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => `${row.map(write).join(',')}\r\n`).join('');
}
