import { ascending, max } from 'd3';
import { Download } from 'lucide-react';
import { type CSSProperties, useMemo, useRef, useState } from 'react';
import { runsOf } from '../../core/collections';
import { type Cell, TABLE_FORMATS, type Table } from '../../core/text';
import { Button, Check, download, IconButton, keysOf, Menu, showCount, svgFileOf, toPng } from '../ui';
import { Chart } from './Chart';
import { filterRows, repeatedTitles, showFigure } from './cells';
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
const CROWDED_COLUMNS = 9;
const ENDINGS = { csv: 'csv', json: 'json', latex: 'tex' } as const;

/** A table with its chart. It can be sorted, filtered and exported, and a figure opens what is behind it. */
export function TableView<Behind>({ table, settings = '', onOpen }: TableViewProps<Behind>) {
  const { id, title, note, columns, chart } = table;
  const choices = repeatedTitles(table);
  // Precision and recall lead each group, and F1 stands for both.
  const [chosenHidden, setHidden] = useState<string[]>();
  const hidden = (chosenHidden ?? choices.slice(0, choices.length / 2)).filter((each) => choices.includes(each));
  const shown = [...columns.keys()].filter((at) => !columns[at].group || !hidden.includes(columns[at].title));
  const longestBar = useMemo(
    () => max(table.rows, (row) => max(row, ({ value }, at) => (columns[at].hasBars ? Number(value) : 0))),
    [table],
  );
  const [limit, setLimit] = useState(table.rows.length > 2 * FIRST_ROWS ? FIRST_ROWS : Infinity);
  const [filter, setFilter] = useState('');
  const [order, setOrder] = useState<{ column: number; sign: number }>();
  const hasRules = table.rows[0]?.some(({ value }) => String(value).includes('→'));
  const drawing = useRef<SVGSVGElement>(null);
  const rows = useMemo(() => {
    const kept = filter ? filterRows(table.rows, filter) : table.rows;
    if (!order) return kept;
    const keyOf = (row: Cell[]) =>
      Number.isNaN(row[order.column].value) ? order.sign * Infinity : row[order.column].value;
    return kept.toSorted((a, b) => order.sign * ascending(keyOf(a), keyOf(b)));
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
  const direction = order && order.sign > 0 ? 'ascending' : 'descending';
  const groups = runsOf(shown, (last, next) => columns[last].group === columns[next].group);
  const classOf = (at: number) =>
    `${columns[at].format}${at > 0 && groups.some(([first]) => first === at) ? ' parted' : ''}`;
  const cellOf = (row: Cell<Behind>[], at: number) => {
    const { value, hint, behind } = row[at];
    const { format, hasBars } = columns[at];
    const bar = hasBars ? ({ '--bar': Number(value) / (longestBar || 1) } as CSSProperties) : undefined;
    return (
      <td key={at} className={bar ? `${classOf(at)} with-bar` : classOf(at)} style={bar} title={hint}>
        {behind && onOpen && value !== '' ? (
          <button type="button" onClick={() => open(row, at)}>
            {showFigure(value, format)}
          </button>
        ) : (
          showFigure(value, format)
        )}
      </td>
    );
  };
  return (
    <section className="figure" aria-label={title}>
      <div className="row">
        <h2>{title}</h2>
        <Menu trigger={<IconButton icon={Download} label={`Export: ${title}`} />} items={exports} />
        {table.rows.length > 2 * FIRST_ROWS && (
          <input
            className="filter"
            aria-label={`Filter: ${title}`}
            placeholder={hasRules ? 'Filter, such as NP -> NP PP' : 'Filter'}
            value={filter}
            onChange={({ target }) => setFilter(target.value)}
          />
        )}
      </div>
      {chart && chart.columns.length > 0 && table.rows.length > 0 && (
        <Chart table={table} ref={drawing} onOpen={(row, column) => open(table.rows[row], column)} />
      )}
      {choices.length > 0 && (
        <div className="row muted">
          Show
          {choices.map((each) => (
            <Check
              key={each}
              isOn={!hidden.includes(each)}
              onChange={(isOn) => setHidden(isOn ? hidden.filter((other) => other !== each) : [...hidden, each])}
            >
              {each}
            </Check>
          ))}
        </div>
      )}
      <div
        className={shown.length > CROWDED_COLUMNS ? 'figure-table crowded' : 'figure-table'}
        hidden={table.rows.length === 0}
      >
        <table className="table">
          <thead>
            {shown.some((at) => columns[at].group) && (
              <tr>
                {groups.map(({ 0: at, length: colSpan }) => {
                  const { group } = columns[at];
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
              {shown.map((at) => (
                <th
                  key={at}
                  scope="col"
                  className={classOf(at)}
                  aria-sort={order?.column === at ? direction : undefined}
                >
                  <button
                    type="button"
                    onClick={() => setOrder({ column: at, sign: order?.column === at ? -order.sign : -1 })}
                  >
                    {columns[at].title}
                    {order?.column === at && (order.sign > 0 ? ' ↑' : ' ↓')}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, limit).map((row, number) => (
              <tr key={number}>{shown.map((at) => cellOf(row, at))}</tr>
            ))}
          </tbody>
        </table>
      </div>
      {rows.length === 0 && (filter || !note) && (
        <p className="muted">{filter ? 'No row has those words.' : 'None.'}</p>
      )}
      {rows.length > limit && (
        <Button onClick={() => setLimit(limit + MORE_ROWS)}>Show more ({showCount(rows.length)} in all)</Button>
      )}
      {note && <p className="muted small">{note}</p>}
    </section>
  );
}
