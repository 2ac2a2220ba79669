import { mean } from 'd3';
import { FONT, widthOf } from './drawing';
import './trees.css';

interface GraphNode {
  id: string;
  text: string;
  /** Named points along the lower edge, from which edges may start. */
  ports?: string[];
  isCurrent?: boolean;
}

interface GraphEdge {
  /** A node's id, or a port. */
  from: string;
  to: string;
  isDashed?: boolean;
  isStrong?: boolean;
}

interface LayeredGraphProps {
  label: string;
  nodes: GraphNode[];
  edges: GraphEdge[];
  onPick?(id: string): void;
}

const [HEIGHT, ROW, GAP, PORT] = [24, 76, 16, 30];

/** Edges point down. Each node lies below all that lead to it, near the middle of them. */
function place(nodes: GraphNode[], edges: GraphEdge[]) {
  const boxes = nodes.map((node) => ({
    ...node,
    x: 0,
    row: 0,
    width: Math.max(widthOf(node.text, FONT.size) + 16, PORT * (node.ports?.length ?? 0)),
  }));
  const boxOf = new Map(boxes.flatMap((box) => [box.id, ...(box.ports ?? [])].map((id) => [id, box] as const)));
  const links = edges.flatMap((edge) => {
    const [above, below] = [boxOf.get(edge.from), boxes.find(({ id }) => id === edge.to)];
    return above && below ? [{ ...edge, above, below }] : [];
  });
  for (let round = 0; round < boxes.length; round++) {
    for (const { above, below, isStrong } of links)
      if (!isStrong) below.row = Math.min(boxes.length, Math.max(below.row, above.row + 1));
  }
  const rows = [...new Set(boxes.map(({ row }) => row))]
    .sort((a, b) => a - b)
    .map((row) => boxes.filter((box) => box.row === row));
  const widthOfRow = (row: typeof boxes) => row.reduce((sum, box) => sum + box.width + GAP, 0);
  const width = Math.max(0, ...rows.map(widthOfRow));
  for (const [number, row] of rows.entries()) {
    const pull = (box: GraphNode) =>
      mean(
        links.filter(({ below }) => below === box),
        ({ above }) => above.x,
      ) ?? 0;
    let x = (width - widthOfRow(row) + GAP) / 2;
    for (const box of row.toSorted((a, b) => pull(a) - pull(b))) {
      Object.assign(box, { x: x + box.width / 2, row: number });
      x += box.width + GAP;
    }
  }
  return { boxes, links, width, height: (rows.length - 1) * ROW + HEIGHT + 24 };
}

export function LayeredGraph({ label, nodes, edges, onPick }: LayeredGraphProps) {
  const { boxes, links, width, height } = place(nodes, edges);
  const portX = ({ x, ports = [] }: (typeof boxes)[number], port: string) =>
    ports.includes(port) ? x + (ports.indexOf(port) - (ports.length - 1) / 2) * PORT : x;
  return (
    <svg
      className="diagram"
      role={onPick ? 'group' : 'img'}
      aria-label={label}
      viewBox={`0 -2 ${width} ${height}`}
      width={width}
      height={height}
      fontSize={FONT.size}
      textAnchor="middle"
    >
      {links.map(({ from, above, below, isDashed, isStrong }, at) => (
        <path
          key={at}
          className={isStrong ? 'lit' : undefined}
          strokeDasharray={isDashed ? '3 3' : undefined}
          d={`M${portX(above, from)},${above.row * ROW + HEIGHT + (from === above.id ? 0 : 14)}L${below.x},${below.row * ROW}`}
        />
      ))}
      {boxes.map((box) => (
        <g
          key={box.id}
          className={box.isCurrent ? 'lit' : undefined}
          {...(onPick && {
            role: 'button',
            tabIndex: 0,
            onClick: () => onPick(box.id),
            onKeyDown: ({ key }: { key: string }) => key === 'Enter' && onPick(box.id),
          })}
        >
          <rect x={box.x - box.width / 2} y={box.row * ROW} width={box.width} height={HEIGHT} rx={4} />
          <text x={box.x} y={box.row * ROW + 16}>
            {box.text}
          </text>
          {box.ports?.map((port) => (
            <text
              key={port}
              className="tree-note"
              x={portX(box, port)}
              y={box.row * ROW + HEIGHT + 11}
              fontSize={FONT.noteSize}
            >
              {port}
            </text>
          ))}
        </g>
      ))}
    </svg>
  );
}
