import type { Budget } from '../budget';
import { type Forest, NONE } from './forest';
import { bottomUpOrder } from './order';
import { edgeWeightsOf } from './viterbi';

const logSum = (a: number, b: number) =>
  a === -Infinity ? b : Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));

/**
 * For each edge, the share of the derivations that use it, or of their weight. It is the inside-outside algorithm, in
 * logarithms. A cycle is followed only once.
 */
export function edgeShares(forest: Forest, budget: Budget): Float64Array {
  const { nodes } = bottomUpOrder(forest, [forest.root], budget);
  const weightOf = forest.rcg.weighted ? edgeWeightsOf(forest) : () => 0;
  // Indexed by node + 1, so that `NONE` weighs nothing, like a token.
  const inside = new Float64Array(forest.nodeCount + 1).fill(-Infinity, forest.length + 1);
  const below = (edge: number) => weightOf(edge) + inside[forest.left(edge) + 1] + inside[forest.right(edge) + 1];
  for (const node of nodes) {
    for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge)) {
      inside[node + 1] = logSum(inside[node + 1], below(edge));
    }
  }
  const ofNodes = new Float64Array(forest.nodeCount + 1);
  const shares = new Float64Array(forest.edgeCount);
  ofNodes[forest.root + 1] = 1;
  for (const node of nodes.toReversed()) {
    for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge)) {
      shares[edge] = ofNodes[node + 1] * Math.exp(below(edge) - inside[node + 1]) || 0;
      ofNodes[forest.left(edge) + 1] += shares[edge];
      ofNodes[forest.right(edge) + 1] += shares[edge];
    }
  }
  return shares;
}
