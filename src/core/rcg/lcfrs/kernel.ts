import type { Budget } from '../budget';
import { Forest, NONE } from '../forest/forest';
import { bottomUpOrder } from '../forest/order';
import { restrictForest } from '../forest/restrict';
import { edgeShares } from '../forest/shares';
import { type Kernel, type ParseRequest, PRUNINGS } from '../kernel';
import type { Rcg } from '../rcg';
import { Approximation } from './approximation';
import { type ItemFilter, LcfrsChart } from './chart';
import { lcfrsTables } from './tables';

/**
 * The approximation is parsed with `beam`, as a context-free grammar is. The LCFRS builds the items that it makes more
 * likely than `items`, and the forest keeps the edges with a posterior above `edges`. Each width is tried in turn,
 * from the one that was asked for. The last loses nothing.
 */
const WIDTHS = [
  { beam: 1e-2, items: 2e-3, edges: 1e-3 },
  { beam: 2e-3, items: 1e-3, edges: 2e-4 },
  { beam: 1e-5, items: 2e-5, edges: 1e-5 },
  { beam: 0, items: 1e-6, edges: 1e-6 },
  { beam: 0, items: 1e-9, edges: 1e-8 },
  { beam: 0, items: 0, edges: 0 },
];

const EVERY_ITEM: ItemFilter = { allows: () => true, allowsStretch: () => true };

/** Without a parse there are no posteriors, and all items with gaps would be far too many. */
const WITHOUT_GAPS: ItemFilter = { allows: (_, length) => length === 3, allowsStretch: () => false };

/**
 * Parses a weighted binary LCFRS, coarse to fine. Its fragments have no gap within. Returns undefined for a grammar of
 * another shape.
 */
export function lcfrsKernel(rcg: Rcg): Kernel | undefined {
  const tables = rcg.weighted ? lcfrsTables(rcg) : undefined;
  if (!tables) return undefined;
  const approximation = Approximation.of(tables);
  const parse = (request: ParseRequest): Forest => {
    const { pruning = 'none', fragments, input, budget } = request;
    if (fragments) return new LcfrsChart(tables, request, WITHOUT_GAPS).fill();
    if (!approximation) return new LcfrsChart(tables, request, EVERY_ITEM).fill();
    for (const { beam, items, edges } of WIDTHS.slice(pruning === 'none' ? -1 : PRUNINGS.indexOf(pruning))) {
      const guide = approximation.guide({ ...request, guide: undefined }, beam, items);
      if (!guide && beam === 0 && items === 0) break;
      const forest = guide && new LcfrsChart(tables, request, guide).fill();
      if (!forest || forest.root === NONE) continue;
      return items === 0 ? forest : Object.assign(likelyPart(forest, edges, budget), { isPruned: true });
    }
    return new Forest(rcg, tables.rules, input.length, budget);
  };
  return { parse };
}

function likelyPart(forest: Forest, threshold: number, budget: Budget): Forest {
  // The shares within a cycle are too rough to prune by.
  if (bottomUpOrder(forest, [forest.root], budget).cycles.length > 0) return forest;
  const shares = edgeShares(forest, budget);
  const likely = restrictForest(forest, (_, edge) => shares[edge] < threshold, false, budget);
  return likely.root === NONE ? forest : likely;
}
