import type { Budget } from '../budget';
import { type Forest, NONE } from './forest';
import type { BottomUpOrder } from './order';

export type Count = bigint | 'infinite';

/** The number of derivations of the forest's root, given the order of the nodes below it. */
export function countDerivations(forest: Forest, order: BottomUpOrder, budget: Budget): Count {
  if (forest.root === NONE) return 0n;
  if (order.cycles.length > 0) return 'infinite';
  // Doubles are exact below 2^53, and far faster. Only the nodes past that are counted again in BigInt.
  // Both tables are indexed by node + 1, so that `NONE` counts 1, like a token.
  budget.allocate(forest.nodeCount * Float64Array.BYTES_PER_ELEMENT);
  const small = new Float64Array(forest.nodeCount + 1).fill(1, 0, forest.length + 1);
  const edges = forest.edgeData;
  let large: bigint[] | undefined;
  const exact = (node: number): bigint => {
    large ??= new Array(small.length);
    large[node + 1] ??= BigInt(small[node + 1]);
    return large[node + 1];
  };

  for (let i = 0; i < order.nodes.length; i++) {
    const node = order.nodes[i];
    let sum = 0;
    for (let edge = forest.firstEdge(node); edge !== NONE; edge = edges[4 * edge + 3]) {
      sum += small[edges[4 * edge + 1] + 1] * small[edges[4 * edge + 2] + 1];
    }
    small[node + 1] = sum;
    if (sum <= Number.MAX_SAFE_INTEGER) continue;
    let exactSum = 0n;
    for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge)) {
      budget.step(4);
      exactSum += exact(forest.left(edge)) * exact(forest.right(edge));
    }
    large ??= new Array(small.length);
    large[node + 1] = exactSum;
  }
  return large?.[forest.root + 1] ?? BigInt(small[forest.root + 1]);
}
