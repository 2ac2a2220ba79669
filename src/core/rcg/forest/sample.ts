import type { Derivation } from './derivation';
import { type Forest, NONE } from './forest';

/** The depth at which a draw stops. Only a cycle leads deeper. */
const MAX_DEPTH = 1500;

export interface Sample {
  derivation: Derivation;
  /** How often it was drawn. */
  count: number;
}

/**
 * Draws derivations from a forest of unary and binary clauses, each edge of a node as often as its weight says. Gives the
 * distinct ones. Their children are in the forest's order.
 */
export function sampleDerivations(
  forest: Forest,
  weights: Float64Array,
  draws: number,
  random: () => number,
): Sample[] {
  const drawEdge = (node: number) => {
    let left = 0;
    for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge)) left += weights[edge];
    left *= random();
    let edge = forest.firstEdge(node);
    while (forest.nextEdge(edge) !== NONE && left >= weights[edge]) {
      left -= weights[edge];
      edge = forest.nextEdge(edge);
    }
    return edge;
  };
  const samples = new Map<string, Sample>();
  for (let draw = 0; draw < draws; draw++) {
    const edges: number[] = [];
    let isEndless = false;
    const descend = (node: number, depth: number): Derivation => {
      const edge = drawEdge(node);
      edges.push(edge);
      isEndless ||= depth > MAX_DEPTH;
      const parts = isEndless ? [] : [forest.left(edge), forest.right(edge)].filter((part) => part !== NONE);
      return {
        clause: forest.rules[forest.rule(edge)].clause,
        weight: 0,
        ranges: forest.ranges(node),
        children: parts.filter((part) => part >= forest.length).map((part) => descend(part, depth + 1)),
        tokens: parts.filter((part) => part < forest.length),
      };
    };
    const derivation = descend(forest.root, 0);
    const key = edges.join();
    if (!isEndless) samples.set(key, { derivation, count: (samples.get(key)?.count ?? 0) + 1 });
  }
  return [...samples.values()];
}
