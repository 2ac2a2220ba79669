import { FONT, widthOf } from './drawing';
import { pointAt, pointAway, useHighlight } from './highlight';
import './trees.css';

interface Arc {
  head?: number;
  dependent: number;
  label: string;
}

const STEP = 24;
const GAP = 22;

/** Words in a row, with an arrow from each head to its dependants. Shorter arcs lie under longer ones. */
export function DependencyView({
  tokens,
  dependencies,
  scope,
}: {
  tokens: readonly string[];
  dependencies: Arc[];
  scope: string;
}) {
  const lit = useHighlight(scope);
  let width = 0;
  const centres = tokens.map((token, position) => {
    const label = dependencies.find(({ dependent }) => dependent === position)?.label ?? '';
    const room = Math.max(widthOf(token, FONT.size), widthOf(label, FONT.noteSize)) + GAP;
    width += room;
    return width - room / 2;
  });
  const arcs = dependencies
    .map((arc) => ({
      ...arc,
      left: Math.min(arc.head ?? arc.dependent, arc.dependent),
      right: Math.max(arc.head ?? arc.dependent, arc.dependent),
      level: 1,
    }))
    .sort((a, b) => a.right - a.left - (b.right - b.left));
  for (const [at, arc] of arcs.entries()) {
    const under = arcs.slice(0, at).filter(({ left, right }) => left < right && left < arc.right && arc.left < right);
    arc.level = 1 + Math.max(0, ...under.map(({ level }) => level));
  }
  const base = (Math.max(0, ...arcs.map(({ level }) => level)) + 1) * STEP + 12;
  const text = arcs.map(
    ({ head, dependent, label }) => `${tokens[dependent]}: ${label}${head === undefined ? '' : ` of ${tokens[head]}`}`,
  );
  return (
    <svg
      className="diagram"
      role="img"
      aria-label={`Dependencies. ${text.join('; ')}`}
      width={width}
      height={base + 24}
      fontSize={FONT.size}
      textAnchor="middle"
      onPointerLeave={pointAway}
    >
      {arcs.map(({ head, dependent, label, level }) => {
        const to = centres[dependent];
        const from = head === undefined ? to : centres[head] + (head < dependent ? 6 : -6);
        const top = head === undefined ? 14 : base - level * STEP;
        const line =
          head === undefined
            ? `M${to},${top}V${base}`
            : `M${from},${base}V${top + 6}Q${from},${top} ${from + Math.sign(to - from) * 6},${top}H${to - Math.sign(to - from) * 6}Q${to},${top} ${to},${top + 6}V${base}`;
        return (
          <g key={dependent} className={lit.has(dependent) ? 'lit' : undefined}>
            <path d={`${line}m-3,-6l3,6l3,-6`} />
            <text className="tree-note" x={(from + to) / 2} y={top - 3} fontSize={FONT.noteSize}>
              {label}
            </text>
          </g>
        );
      })}
      {tokens.map((token, position) => (
        <text
          key={position}
          className={lit.has(position) ? 'lit' : undefined}
          x={centres[position]}
          y={base + 16}
          onPointerEnter={() => pointAt(scope, [position])}
        >
          {token}
        </text>
      ))}
    </svg>
  );
}
