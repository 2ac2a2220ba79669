import type { Budget } from '../budget';
import type { Derivation } from './derivation';
import type { Forest } from './forest';
import { bottomUpOrder } from './order';
import { Ranking } from './ranking';

/** A constituent, or the position of a token that lies in none. */
type Chunk = Derivation | number;

/** A bare token costs a little more than a constituent, so that of two equally short covers the fuller one wins. */
const BARE_TOKEN_COST = 1.001;

/** The fewest constituents that cover the sentence; of those over one span, the one with the best derivation. */
export function largestChunks(forest: Forest, isChunk: (predicate: number) => boolean, budget: Budget): Chunk[] {
  const cover = shortestCover(constituentsBySpan(forest, isChunk));
  const roots = cover.flatMap(({ nodes }) => nodes);
  const ranking = new Ranking(forest, bottomUpOrder(forest, roots, budget));
  const score = (node: number) => ranking.score(node, 0) ?? Number.NEGATIVE_INFINITY;
  return cover.map(({ start, nodes }) => {
    if (nodes.length === 0) return start;
    const best = nodes.reduce((a, b) => (score(b) > score(a) ? b : a));
    return ranking.derivation(best, 0) ?? start;
  });
}

/** The constituents that may be chunks, by start and then by end. */
function constituentsBySpan(forest: Forest, isChunk: (predicate: number) => boolean): Map<number, number[]>[] {
  const spans = Array.from({ length: forest.length }, () => new Map<number, number[]>());
  for (let node = forest.length; node < forest.nodeCount; node++) {
    const predicate = forest.symbol(node);
    const end = forest.end(node);
    if (predicate < 0 || forest.rcg.arities[predicate] !== 1 || forest.start(node) === end) continue;
    if (!isChunk(predicate)) continue;
    const byEnd = spans[forest.start(node)];
    const nodes = byEnd.get(end);
    if (nodes) nodes.push(node);
    else byEnd.set(end, [node]);
  }
  return spans;
}

function shortestCover(spans: Map<number, number[]>[]): { start: number; nodes: number[] }[] {
  const costs = new Float64Array(spans.length + 1);
  const ends = new Int32Array(spans.length);
  for (let start = spans.length - 1; start >= 0; start--) {
    costs[start] = costs[start + 1] + BARE_TOKEN_COST;
    ends[start] = start + 1;
    for (const end of spans[start].keys()) {
      const cost = costs[end] + 1;
      if (cost < costs[start] || (cost === costs[start] && end > ends[start])) {
        costs[start] = cost;
        ends[start] = end;
      }
    }
  }
  const cover = [];
  for (let start = 0; start < spans.length; start = ends[start]) {
    cover.push({ start, nodes: spans[start].get(ends[start]) ?? [] });
  }
  return cover;
}
