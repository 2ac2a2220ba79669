import type { Budget } from '../budget';
import { intArray, Scratch } from '../int-list';
import { type Forest, NONE } from './forest';

/** The nodes below some roots, children first. Tokens are left out. */
export interface BottomUpOrder {
  nodes: Int32Array;
  /** For each group of nodes that reach one another: where it starts in `nodes`, and where it ends. */
  cycles: number[];
}

const scratch = new Scratch();

const PLACED = 0x7fffffff;

/** Tarjan's strongly connected components, with a stack of its own. */
export function bottomUpOrder(forest: Forest, roots: readonly number[], budget: Budget): BottomUpOrder {
  const { nodeCount: size, edgeData: edges } = forest;
  const nodes = intArray(size, budget);
  const cycles: number[] = [];
  const work = scratch.ints(4 * size, budget);
  /** 0 until visited; then the lowest place on the `open` stack, plus 1, that the node reaches; at last `PLACED`. */
  const low = work.subarray(0, size).fill(PLACED, 0, forest.length);
  const open = work.subarray(size, 2 * size);
  /** For each node on the path: its place on the `open` stack, and the edge to look at next. */
  const path = work.subarray(2 * size);
  const selfLoops = new Set<number>();
  let placed = 0;
  let openCount = 0;
  let depth = 0;

  for (let index = 0; index < roots.length; index++) {
    let unvisited = low[roots[index]] === 0 ? roots[index] : NONE;
    while (unvisited !== NONE || depth > 0) {
      budget.step();
      if (unvisited !== NONE) {
        path[depth++] = openCount;
        path[depth++] = forest.firstEdge(unvisited);
        open[openCount++] = unvisited;
        low[unvisited] = openCount;
        unvisited = NONE;
      }
      const place = path[depth - 2];
      const node = open[place];
      let edge = path[depth - 1];
      for (; edge !== NONE; edge = edges[4 * edge + 3]) {
        const left = edges[4 * edge + 1];
        const right = edges[4 * edge + 2];
        const leftLow = left === NONE ? PLACED : low[left];
        const rightLow = right === NONE ? PLACED : low[right];
        if (leftLow === 0 || rightLow === 0) {
          unvisited = leftLow === 0 ? left : right;
          break;
        }
        if (left === node || right === node) selfLoops.add(node);
        if (leftLow < low[node]) low[node] = leftLow;
        if (rightLow < low[node]) low[node] = rightLow;
      }
      if (unvisited !== NONE) {
        path[depth - 1] = edge;
        continue;
      }
      depth -= 2;
      if (low[node] !== place + 1) continue;
      const members = openCount - place;
      if (members > 1 || (selfLoops.size > 0 && selfLoops.has(node))) cycles.push(placed, placed + members);
      while (openCount > place) {
        nodes[placed++] = open[--openCount];
        low[open[openCount]] = PLACED;
      }
    }
  }
  return { nodes: nodes.subarray(0, placed), cycles };
}
