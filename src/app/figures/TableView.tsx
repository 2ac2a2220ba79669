import { Download } from 'lucide-react';
import { useMemo, useRef, useState } from 'react';
import { type Cell, showValue, TABLE_FORMATS, type Table } from '../../core/text';
import { Button, download, IconButton, keysOf, Menu, showCount, svgFileOf, toPng } from '../ui';
import { Chart } from './Chart';
import { filtered } from './cells';
import './figures.css';

interface TableViewProps<Behind> {
  table: Table<Behind>;
  /** How the figures were made. It goes into every export. */
  settings?: string;
  /** `row` is that of the table as it was given. */
  onOpen?(behind: Behind, row: number, column: number): void;
}

const FIRST_ROWS = 15;
const MORE_ROWS = 100;
const ENDINGS = { csv: 'csv', json: 'json', latex: 'tex' } as const;

/** A table with its chart. It can be sorted, filtered and exported, and a figure opens what is behind it. */
export function TableView<Behind>({ table, settings = '', onOpen }: TableViewProps<Behind>) {
  const { id, title, note, columns, chart } = table;
  const [most, setMost] = useState(table.rows.length > 2 * FIRST_ROWS ? FIRST_ROWS : Infinity);
  const [filter, setFilter] = useState('');
  const [order, setOrder] = useState<{ column: number; sign: number }>();
  const drawing = useRef<SVGSVGElement>(null);
  const rows = useMemo(() => {
    const kept = filter ? filtered(table.rows, filter) : table.rows;
    if (!order) return kept;
    const keyOf = (row: Cell[]) =>
      Number.isNaN(row[order.column].value) ? order.sign * Infinity : row[order.column].value;
    return kept.toSorted((a, b) => order.sign * (keyOf(a) < keyOf(b) ? -1 : keyOf(a) > keyOf(b) ? 1 : 0));
  }, [table, filter, order]);
  const open = (row: Cell<Behind>[], column: number) => {
    const { behind } = row[column];
    if (behind) onOpen?.(behind, table.rows.indexOf(row), column);
  };
  const svg = () => (drawing.current ? svgFileOf(drawing.current) : '');
  const exports = [
    ...keysOf(ENDINGS).map((format) => ({
      label: format === 'latex' ? 'LaTeX' : format.toUpperCase(),
      run: () => download(`${id}.${ENDINGS[format]}`, TABLE_FORMATS[format]({ ...table, rows }, settings)),
    })),
    ...(chart
      ? [
          { label: 'Chart as SVG', run: () => download(`${id}.svg`, svg()) },
          { label: 'Chart as PNG', run: async () => download(`${id}.png`, await toPng(svg())) },
        ]
      : []),
  ];
  const groups = columns.flatMap(({ group }, at) => (at > 0 && group === columns[at - 1].group ? [] : [{ group, at }]));
  const classOf = (at: number) =>
    `${columns[at].format}${at > 0 && columns[at].group !== columns[at - 1].group ? ' parted' : ''}`;
  return (
    <section className="figure" aria-label={title}>
      <div className="row">
        <h2>{title}</h2>
        <Menu trigger={<IconButton icon={Download} label={`Export: ${title}`} />} items={exports} />
        {table.rows.length > 2 * FIRST_ROWS && (
          <input
            className="filter"
            aria-label={`Filter: ${title}`}
            placeholder="Filter, such as NP -> NP PP"
            value={filter}
            onChange={({ target }) => setFilter(target.value)}
          />
        )}
      </div>
      {chart && chart.columns.length > 0 && table.rows.length > 0 && (
        <Chart table={table} ref={drawing} onOpen={(row, column) => open(table.rows[row], column)} />
      )}
      <div className="figure-table">
        <table className="table">
          <thead>
            {groups.some(({ group }) => group) && (
              <tr>
                {groups.map(({ group, at }, next) => {
                  const colSpan = (groups[next + 1]?.at ?? columns.length) - at;
                  return group ? (
                    <th key={at} colSpan={colSpan} scope="colgroup" className="text parted">
                      {group}
                    </th>
                  ) : (
                    <td key={at} colSpan={colSpan} />
                  );
                })}
              </tr>
            )}
            <tr>
              {columns.map((column, at) => (
                <th
                  key={at}
                  scope="col"
                  className={classOf(at)}
                  aria-sort={order?.column === at ? (order.sign > 0 ? 'ascending' : 'descending') : undefined}
                >
                  <button
                    type="button"
                    onClick={() => setOrder({ column: at, sign: order?.column === at ? -order.sign : -1 })}
                  >
                    {column.title}
                    {order?.column === at && (order.sign > 0 ? ' ↑' : ' ↓')}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, most).map((row, number) => (
              <tr key={number}>
                {row.map(({ value, behind }, at) => (
                  <td key={at} className={classOf(at)}>
                    {behind && onOpen && value !== '' ? (
                      <button type="button" onClick={() => open(row, at)}>
                        {showValue(value, columns[at].format)}
                      </button>
                    ) : (
                      showValue(value, columns[at].format)
                    )}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {rows.length === 0 && <p className="muted">{filter ? 'No row has those words.' : 'None.'}</p>}
      {rows.length > most && (
        <Button onClick={() => setMost(most + MORE_ROWS)}>More, of {showCount(rows.length)}</Button>
      )}
      {note && <p className="muted small">{note}</p>}
    </section>
  );
}
