/** Adds `weight` times the score of `left` to that of `parent`. */
export interface UnaryStep {
  parent: number;
  left: number;
  weight: number;
}

/** A cycle that is likelier than this has no sum worth the name. */
const MAX_LOOP = 0.99;

/**
 * Steps that, taken in order, sum over all chains of the unary rules, cycles included. They solve the rules' linear
 * equations by Gaussian elimination. Taken backwards, from parent to child, they give the outside scores.
 */
export function closureSteps(rules: readonly UnaryStep[], symbolCount: number): UnaryStep[] {
  const childrenOf = Array.from({ length: symbolCount }, () => new Map<number, number>());
  const parentsOf = Array.from({ length: symbolCount }, () => new Set<number>());
  const add = (parent: number, left: number, weight: number) => {
    childrenOf[parent].set(left, (childrenOf[parent].get(left) ?? 0) + weight);
    parentsOf[left].add(parent);
  };
  for (const { parent, left, weight } of rules) add(parent, left, weight);

  const forward: UnaryStep[] = [];
  const backward: UnaryStep[] = [];
  const waiting = new Set(rules.flatMap(({ parent, left }) => [left, parent]));
  while (waiting.size > 0) {
    const symbol = cheapest(waiting, (each) => childrenOf[each].size * parentsOf[each].size + childrenOf[each].size);
    waiting.delete(symbol);
    const children = childrenOf[symbol];
    const loops = 1 / (1 - Math.min(MAX_LOOP, children.get(symbol) ?? 0));
    const hasLoop = children.delete(symbol);
    if (hasLoop) forward.push({ parent: symbol, left: symbol, weight: loops - 1 });
    parentsOf[symbol].delete(symbol);
    for (const parent of parentsOf[symbol]) {
      const weight = childrenOf[parent].get(symbol) ?? 0;
      childrenOf[parent].delete(symbol);
      forward.push({ parent, left: symbol, weight });
      for (const [left, below] of children) add(parent, left, weight * loops * below);
    }
    for (const [left, weight] of children) {
      parentsOf[left].delete(symbol);
      backward.push({ parent: symbol, left, weight: weight * loops });
    }
  }
  return forward.concat(backward.reverse());
}

/** The symbol whose elimination makes the fewest new steps. */
function cheapest(symbols: Set<number>, costOf: (symbol: number) => number): number {
  let best = { symbol: 0, cost: Infinity };
  for (const symbol of symbols) {
    const cost = costOf(symbol);
    if (cost === 0) return symbol;
    if (cost < best.cost) best = { symbol, cost };
  }
  return best.symbol;
}
