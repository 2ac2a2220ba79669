import { extent, line, scaleBand, scaleLinear, symbol, symbolsFill } from 'd3';
import type { RefObject } from 'react';
import type { Table } from '../../core/text';
import { showFigure } from './cells';

/** Told apart in grey, and by the colour-blind too (Okabe and Ito). Lines also differ in their marks. */
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#8a8a8a', '#a89b00'];
const WIDTH = 680;
const HEIGHT = 190;
const LEFT = 52;
const BOTTOM = 38;
const LEGEND_ROW = 17;
const MAX_BARS = 14;
/** A generous width for a character of a label. */
const CHARACTER = 7;
const MAX_LABEL_LENGTH = 24;

const shorten = (text: string, limit: number) => (text.length > limit ? `${text.slice(0, limit - 1)}…` : text);

export function Chart<Behind>({
  table,
  ref,
  onOpen,
}: {
  table: Table<Behind>;
  ref: RefObject<SVGSVGElement | null>;
  onOpen?(row: number, column: number): void;
}) {
  const { kind = 'bars', columns = [], axis = '' } = table.chart ?? {};
  const rows =
    kind === 'bars' ? table.rows.slice(0, Math.min(36, Math.max(MAX_BARS, 60 / columns.length))) : table.rows;
  const { format } = table.columns[columns[0]];
  const valueAt = (row: number, column: number) => Number(rows[row][column].value) * (format === 'share' ? 100 : 1);
  const series = kind === 'intervals' ? columns.slice(0, 1) : columns;
  const nameOf = (column: number) => table.columns[column].group ?? table.columns[column].title;
  const legend = series.length > 1 ? series : [];
  const top = 10 + LEGEND_ROW * Math.ceil(legend.length / 4);
  const indices = [...rows.keys()];
  const [min = 0, max = 1] = extent(
    indices.flatMap((row) => columns.map((column) => valueAt(row, column))).filter(Number.isFinite),
  );
  const x = scaleBand(indices, [LEFT, WIDTH - 8]).padding(0.2);
  const y = scaleLinear([kind === 'bars' || min === max ? 0 : min, max || 1], [top + HEIGHT, top]).nice(5);
  const middle = (row: number) => (x(row) ?? 0) + x.bandwidth() / 2;
  const labels = rows.map(([{ value }]) => shorten(String(value), MAX_LABEL_LENGTH));
  const labelWidth = CHARACTER * Math.max(...labels.map(({ length }) => length));
  // Labels that would touch are slanted. Along a line, some can be left out instead.
  const isSlanted = kind !== 'lines' && labelWidth > x.step();
  const everyLabel = Math.ceil((isSlanted ? 16 : labelWidth) / x.step());
  const overhang = isSlanted ? 0.55 * labelWidth : 0;
  const height = top + HEIGHT + BOTTOM + overhang;
  const left = Math.min(0, middle(0) - 1.4 * overhang);
  const markOf = (at: number) => symbol(symbolsFill[at % symbolsFill.length], 36)() ?? '';
  return (
    <svg
      ref={ref}
      className="chart"
      role="img"
      aria-label={`${table.title}, as a chart of the table below`}
      width={WIDTH - left}
      height={height}
      viewBox={`${left} 0 ${WIDTH - left} ${height}`}
      fontFamily="system-ui, sans-serif"
      fontSize={11}
      fill="#333"
    >
      {y
        .ticks(5)
        .filter((tick) => format !== 'count' || Number.isInteger(tick))
        .map((tick) => (
          <g key={tick} transform={`translate(0 ${y(tick)})`}>
            <line x1={LEFT} x2={WIDTH - 8} stroke="#8884" />
            <text x={LEFT - 6} dy={4} textAnchor="end">
              {tick}
            </text>
          </g>
        ))}
      <text transform={`translate(12 ${top + HEIGHT / 2}) rotate(-90)`} textAnchor="middle">
        {format === 'share' ? `${axis} (%)` : axis}
      </text>
      <text x={(LEFT + WIDTH) / 2} y={height - 4} textAnchor="middle">
        {table.columns[0].title}
      </text>
      {indices
        .filter((row) => row % everyLabel === 0)
        .map((row) => (
          <text
            key={row}
            transform={`translate(${middle(row)} ${top + HEIGHT + 15}) rotate(${isSlanted ? -40 : 0})`}
            textAnchor={isSlanted ? 'end' : 'middle'}
          >
            {labels[row]}
          </text>
        ))}
      {series.map((column, at) => {
        const colour = COLOURS[at % COLOURS.length];
        const known = indices.filter((row) => Number.isFinite(valueAt(row, column)));
        const width = x.bandwidth() / series.length;
        return (
          <g key={column} fill={colour}>
            {kind === 'lines' && (
              <path
                d={line(middle, (row) => y(valueAt(row, column)))(known) ?? ''}
                fill="none"
                stroke={colour}
                strokeWidth={1.5}
              />
            )}
            {known.map((row) => (
              // biome-ignore lint/a11y/noStaticElementInteractions: the table has a button for the same figure
              <g key={row} onClick={() => onOpen?.(row, column)}>
                <title>{`${nameOf(column)}, ${rows[row][0].value}: ${showFigure(rows[row][column].value, format)}`}</title>
                {kind === 'intervals' && (
                  <path
                    d={`M${middle(row) - 5},${y(valueAt(row, columns[1]))}h10m-5,0V${y(valueAt(row, columns[2]))}m-5,0h10`}
                    stroke={colour}
                    fill="none"
                  />
                )}
                {kind === 'bars' ? (
                  <rect
                    x={(x(row) ?? 0) + at * width}
                    y={y(valueAt(row, column))}
                    width={Math.max(1, width - 1)}
                    height={y(0) - y(valueAt(row, column))}
                  />
                ) : (
                  <path transform={`translate(${middle(row)} ${y(valueAt(row, column))})`} d={markOf(at)} />
                )}
              </g>
            ))}
          </g>
        );
      })}
      {legend.map((column, at) => (
        <g key={column} transform={`translate(${LEFT + 4 + (at % 4) * 155} ${8 + LEGEND_ROW * Math.floor(at / 4)})`}>
          <path d={kind === 'bars' ? 'M-4,-4h8v8h-8Z' : markOf(at)} fill={COLOURS[at % COLOURS.length]} />
          <text x={9} dy={4}>
            {shorten(nameOf(column), 23)}
          </text>
        </g>
      ))}
    </svg>
  );
}
