import { Graph, layout } from '@dagrejs/dagre';
import type { ScopePreview } from '../../../core/grammars/meaning-preview';

interface Point {
  x: number;
  y: number;
}

/** A fragment or a hole. Its point is its centre. */
export interface ScopeBox extends Point {
  id: string;
  text: string;
  width: number;
  isHole: boolean;
  anchors: number[];
}

export const BOX_HEIGHT = 20;
const PADDING = 6;
const LAYER_GAP = 26;
const MARGIN = 2;

/**
 * Draws a dominance graph in layers: each fragment over its holes, and each hole over what it dominates. All boxes have
 * one height, and an edge crosses a layer upright, in a lane of its own, so none passes behind a box.
 */
export function layOutScope(
  { fragments, edges }: Pick<ScopePreview, 'fragments' | 'edges'>,
  widthOf: (text: string) => number,
) {
  const unplaced = fragments.flatMap(({ label, text, holes, anchors }) => [
    { id: label, text: `${label}: ${text}`, isHole: false, anchors },
    ...holes.map((hole) => ({ id: hole, text: hole, isHole: true, anchors })),
  ]);
  const links = [
    ...fragments.flatMap(({ label, holes }) => holes.map((hole) => ({ from: label, to: hole, isDominance: false }))),
    ...edges.map(({ hole, label }) => ({ from: hole, to: label, isDominance: true })),
  ];

  const graph = new Graph();
  graph.setGraph({ nodesep: 12, edgesep: 12, ranksep: LAYER_GAP, marginx: MARGIN, marginy: MARGIN });
  for (const { id, text } of unplaced) graph.setNode(id, { width: widthOf(text) + 2 * PADDING, height: BOX_HEIGHT });
  for (const { from, to, isDominance } of links) graph.setEdge(from, to, { weight: isDominance ? 1 : 4 });
  layout(graph);

  const boxes = unplaced.map((box): ScopeBox => {
    const { x, y, width } = graph.node(box.id);
    return { ...box, x, y, width };
  });
  const layers = new Set(boxes.map(({ y }) => y));
  const routes = links.map(({ from, to, isDominance }) => {
    const start: Point = graph.node(from);
    const end: Point = graph.node(to);
    // Constraints that form a cycle have an edge that leads up.
    const half = (Math.sign(end.y - start.y) * BOX_HEIGHT) / 2;
    const bends: Point[] = graph.edge(from, to).points.slice(1, -1);
    const lanes = bends.filter(({ y }) => layers.has(y));
    const points = [
      { x: start.x, y: start.y + half },
      ...lanes.flatMap(({ x, y }) => [
        { x, y: y - half },
        { x, y: y + half },
      ]),
      { x: end.x, y: end.y - half },
    ];
    return { from, to, isDominance, points };
  });
  const { width, height } = graph.graph();
  return { boxes, routes, width: Number(width), height: Number(height) };
}
