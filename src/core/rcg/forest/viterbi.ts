import { type Forest, NONE } from './forest';
import type { BottomUpOrder } from './order';

/**
 * The best derivation of each node. A score is a log probability or, in a grammar without weights, minus the
 * number of clauses used: so the smallest derivations come first, and an endless list of them is fair.
 */
export class Viterbi {
  /** Indexed by node + 1, so that `NONE` scores 0, like a token. */
  private readonly scores: Float64Array;
  private readonly edges: Int32Array;
  readonly weight: (edge: number) => number;

  constructor(
    private readonly forest: Forest,
    { nodes, cycles }: BottomUpOrder,
  ) {
    // NaN is "no derivation yet": it spreads through sums and wins no comparison.
    this.scores = new Float64Array(forest.nodeCount + 1).fill(Number.NaN, forest.length + 1);
    this.edges = new Int32Array(forest.nodeCount).fill(NONE);
    this.weight = edgeWeightsOf(forest);
    let done = 0;
    for (let i = 0; i < cycles.length; i += 2) {
      this.relax(nodes, done, cycles[i]);
      done = cycles[i + 1];
      // No weight is above 0, so going round a cycle never improves a score, and the best edges form none.
      while (this.relax(nodes, cycles[i], done));
    }
    this.relax(nodes, done, nodes.length);
  }

  score(node: number): number {
    return this.scores[node + 1];
  }

  bestEdge(node: number): number {
    return this.edges[node];
  }

  private relax(nodes: Int32Array, from: number, to: number): boolean {
    const { forest, scores, edges } = this;
    let improved = false;
    for (let i = from; i < to; i++) {
      const node = nodes[i];
      for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge)) {
        const score = this.weight(edge) + scores[forest.left(edge) + 1] + scores[forest.right(edge) + 1];
        if (score > scores[node + 1] || (edges[node] === NONE && !Number.isNaN(score))) {
          scores[node + 1] = score;
          edges[node] = edge;
          improved = true;
        }
      }
    }
    return improved;
  }
}

export function edgeWeightsOf(forest: Forest): (edge: number) => number {
  const { weights } = forest;
  if (weights) return (edge) => weights[edge];
  const ruleWeights = ruleWeightsOf(forest);
  return (edge) => ruleWeights[forest.rule(edge) + 1];
}

const weightsByRules = new WeakMap<Forest['rules'], Float64Array>();

/** Indexed by rule + 1. The rules belong to the compiled grammar, which may add to them from sentence to sentence. */
function ruleWeightsOf({ rules, rcg }: Forest): Float64Array {
  let weights = weightsByRules.get(rules);
  if (weights?.length !== rules.length + 1) {
    weights = new Float64Array(rules.length + 1);
    for (let rule = 0; rule < rules.length; rule++) {
      weights[rule + 1] = rcg.weighted ? Math.log(rcg.clauses[rules[rule].clause].probability) : -1;
    }
    weightsByRules.set(rules, weights);
  }
  return weights;
}
