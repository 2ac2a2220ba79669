import { Graph, layout } from '@dagrejs/dagre';
import { type CurveFactory, curveBumpX, curveMonotoneX, line } from 'd3';
import { type Block, type Line, type Picture, placeBlocks } from './picture';

export interface Edge {
  /** The places of two different nodes. */
  from: number;
  to: number;
  /** An edge with a label is an arrow. */
  label?: Block;
  isDashed?: boolean;
}

interface Point {
  x: number;
  y: number;
}

interface Box extends Point {
  width: number;
}

/** The layout runs on the page's thread, and its time grows steeply with the edges. */
export const MAX_EDGES = 100;

const ARROW = { length: 7, halfWidth: 3 };

const pathThrough = (points: Point[], curve: CurveFactory) =>
  line().curve(curve).digits(1)(points.map(({ x, y }) => [x, y])) ?? '';

/** The line runs level under its label. */
function underLabel(points: Point[], { x: middle = 0 }: Partial<Point>, { width }: Block): Point[] {
  const half = Math.sign(points[points.length - 1].x - points[0].x) * (width / 2 - 2);
  return points.flatMap(({ x, y }, at) => {
    const isUnder = at > 0 && at < points.length - 1 && Math.abs(x - middle) < 1;
    return isUnder
      ? [
          { x: x - half, y },
          { x: x + half, y },
        ]
      : [{ x, y }];
  });
}

/** The line leaves its node's layer level, and enters the next so, which keeps it clear of the other nodes there. */
function betweenLayers(points: Point[], from: Box, to: Box, boxes: Box[]): Point[] {
  const reachOf = (x: number) => Math.max(0, ...boxes.map((box) => (box.x === x ? box.width / 2 : 0)));
  const passed = points.slice(1, -1).filter(({ x }) => reachOf(x) > 0);
  const across = ({ x, y }: Point) => [
    { x: x - reachOf(x), y },
    { x: x + reachOf(x), y },
  ];
  const start = { x: from.x + from.width / 2, y: from.y };
  const end = { x: to.x - to.width / 2, y: to.y };
  return [start, across(from)[1], ...passed.flatMap(across), across(to)[0], end];
}

function arrowAt(points: Point[]): string {
  const [from, tip] = points.slice(-2);
  const length = Math.hypot(tip.x - from.x, tip.y - from.y) || 1;
  const across = (tip.x - from.x) / length;
  const down = (tip.y - from.y) / length;
  const corner = (side: number) =>
    [
      tip.x - across * ARROW.length - side * down * ARROW.halfWidth,
      tip.y - down * ARROW.length + side * across * ARROW.halfWidth,
    ].map((each) => each.toFixed(1));
  return `M${tip.x.toFixed(1)},${tip.y.toFixed(1)}L${corner(1)}L${corner(-1)}Z`;
}

/** Lays a graph out in layers from left to right. It may have cycles, and several edges between two nodes. */
export function graphPicture(nodes: Block[], edges: Edge[]): Picture {
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ rankdir: 'LR', nodesep: 8, edgesep: 4, ranksep: 36 });
  for (const [at, { width, height }] of nodes.entries()) graph.setNode(String(at), { width, height });
  for (const [at, { from, to, label }] of edges.entries()) {
    // A label lies on one side of its edge.
    const size = label && { width: label.width, height: label.height, labelpos: 'l', labeloffset: 1 };
    graph.setEdge(String(from), String(to), { ...size }, String(at));
  }
  layout(graph);

  const centred = (block: Block, { x = 0, y = 0 }: Partial<Point>): [Block, number, number] => [
    block,
    x - block.width / 2,
    y - block.height / 2,
  ];
  const boxes = nodes.map((_, at): Box => graph.node(String(at)));
  const parts = nodes.map((node, at) => centred(node, boxes[at]));
  const lines = edges.map(({ from, to, label, isDashed }, at): Line => {
    const route: Partial<Point> & { points?: Point[] } = graph.edge(String(from), String(to), String(at));
    const { points = [] } = route;
    if (!label) {
      const isForward = boxes[from].x < boxes[to].x;
      return {
        path: pathThrough(isForward ? betweenLayers(points, boxes[from], boxes[to], boxes) : points, curveBumpX),
      };
    }
    parts.push(centred(label, route));
    const way = underLabel(points, route, label);
    return { path: pathThrough(way, curveMonotoneX), arrow: arrowAt(way), isDashed };
  });
  const block = placeBlocks(parts);
  const { width = 0, height = 0 } = graph.graph();
  return { ...block, width: Math.max(width, block.width), height: Math.max(height, block.height), lines };
}
