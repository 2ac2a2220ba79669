import { group } from 'd3';
import { type DrawnArc, levelsOf } from '../../trees/arcs/layout';

const ROW_HEIGHT = 20;
const LEVEL_WIDTH = 10;
const MAX_WIDTH = 160;
const ARROW_ROOM = 8;
/** Lines leave a head this far above and below the arrow that comes to it. */
const PORT = 5;

const middleOf = (row: number) => (row + 0.5) * ROW_HEIGHT;

/** The arcs from one head to one side share a trunk, which keeps the margin narrow. */
export function layOutMargin(arcs: DrawnArc[]) {
  const sideOf = ({ head, dependent, look }: DrawnArc) =>
    head === undefined ? `root ${dependent}` : `${head} ${head < dependent} ${look === 'enhanced'}`;
  const trunks = [...group(arcs, sideOf).values()];
  const levels = levelsOf(
    trunks.map((trunk) => {
      const rows = trunk.flatMap(({ head, dependent }) => [head ?? dependent, dependent]);
      return [Math.min(...rows), Math.max(...rows)];
    }),
  );
  const depth = Math.max(0, ...levels) + 1;
  const step = Math.min(LEVEL_WIDTH, MAX_WIDTH / depth);
  const width = Math.ceil(depth * step) + ARROW_ROOM + 4;
  const lines = trunks.flatMap((trunk, at) =>
    trunk.map((arc) => {
      const { head, dependent } = arc;
      const y = middleOf(dependent);
      const arrow = `M${width},${y}l-6,-3v6z`;
      if (head === undefined) return { ...arc, arrow, path: `M4,${y}H${width}` };
      const x = Math.round(width - ARROW_ROOM - levels[at] * step) + 0.5;
      const way = Math.sign(dependent - head);
      const start = middleOf(head) + way * PORT;
      const path = `M${width},${start}H${x + 4}q-4,0 -4,${4 * way}V${y - 4 * way}q0,${4 * way} 4,${4 * way}H${width}`;
      return { ...arc, arrow, path };
    }),
  );
  return { width, lines };
}

interface MarginArcsProps {
  margin: ReturnType<typeof layOutMargin>;
  rows: number;
  isLit(row: number): boolean;
}

/** The arcs beside a table that has a word on each row. The table says the same in words. */
export function MarginArcs({ margin: { width, lines }, rows, isLit }: MarginArcsProps) {
  const litLast = lines.toSorted((a, b) => Number(isLit(a.dependent)) - Number(isLit(b.dependent)));
  return (
    <svg className="margin-arcs" width={width} height={rows * ROW_HEIGHT} aria-hidden="true">
      {litLast.map(({ path, arrow, look = '', dependent }, at) => (
        <g key={at} className={`arc ${look} ${isLit(dependent) ? 'lit' : ''}`}>
          <path d={path} />
          <path className="arrow" d={arrow} />
        </g>
      ))}
    </svg>
  );
}
