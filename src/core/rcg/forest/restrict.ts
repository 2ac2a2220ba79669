import type { Budget } from '../budget';
import { intArray } from '../int-list';
import { Forest, NONE, PARTIAL } from './forest';
import { bottomUpOrder } from './order';

/** Picks out the edges that a condition speaks of. */
export type EdgeTest = (node: number, edge: number) => boolean;

// A node's derivations fall in two variants: those without a marked edge, and those with one.
const WITHOUT = 1;
const WITH = 2;
const EITHER = WITHOUT | WITH;

/**
 * The forest of the derivations that use a marked edge or, if `isWanted` is false, that use none. Its root is `NONE`
 * if there are no such derivations. Only the nodes above a marked edge are split.
 */
export function restrictForest(forest: Forest, isMarked: EdgeTest, isWanted: boolean, budget: Budget): Forest {
  const result = new Forest(forest.rcg, forest.rules, forest.length, budget);
  const { variants, marks } = variantsOf(forest, isMarked, budget);
  const copies = intArray(forest.nodeCount * 3, budget).fill(NONE);
  const pending: number[] = [];
  const copyOf = (node: number, wanted: number): number => {
    if (node < forest.length) return node;
    const slot = node * 3 + (wanted & variants[node + 1]) - 1;
    if (copies[slot] === NONE) {
      copies[slot] =
        forest.symbol(node) <= PARTIAL ? result.addNode(PARTIAL, NONE, NONE) : result.addCopy(forest, node);
      pending.push(slot);
    }
    return copies[slot];
  };
  const goal = isWanted ? WITH : WITHOUT;
  if (forest.root === NONE || (variants[forest.root + 1] & goal) === 0) return result;
  result.root = copyOf(forest.root, goal);
  result.weights = forest.weights && [];

  const copyEdge = (slot: number, edge: number, ofLeft: number, ofRight: number) => {
    const left = forest.left(edge);
    const right = forest.right(edge);
    if ((variants[left + 1] & ofLeft) === 0 || (variants[right + 1] & ofRight) === 0) return;
    result.addEdge(copies[slot], forest.rule(edge), copyOf(left, ofLeft), copyOf(right, ofRight));
    result.weights?.push(forest.weights?.[edge] ?? 0);
  };
  for (let slot = pending.pop(); slot !== undefined; slot = pending.pop()) {
    const wanted = (slot % 3) + 1;
    const edges: number[] = [];
    for (let edge = forest.firstEdge(Math.floor(slot / 3)); edge !== NONE; edge = forest.nextEdge(edge))
      edges.push(edge);
    budget.step(edges.length);
    // Oldest first, so that ties are ranked as they were.
    for (const edge of edges.reverse()) {
      if (wanted === EITHER || (marks[edge] && wanted === WITH)) copyEdge(slot, edge, EITHER, EITHER);
      else if (wanted === WITH) {
        copyEdge(slot, edge, WITH, EITHER);
        copyEdge(slot, edge, WITHOUT, WITH);
      } else if (!marks[edge]) copyEdge(slot, edge, WITHOUT, WITHOUT);
    }
  }
  return result;
}

/** For each node, at its number + 1: the variants that have a derivation. */
function variantsOf(forest: Forest, isMarked: EdgeTest, budget: Budget) {
  const { nodes, cycles } = bottomUpOrder(forest, forest.root === NONE ? [] : [forest.root], budget);
  const variants = new Uint8Array(forest.nodeCount + 1).fill(WITHOUT, 0, forest.length + 1);
  const marks = new Uint8Array(forest.edgeCount);
  for (let hasGrown = true; hasGrown; hasGrown &&= cycles.length > 0) {
    hasGrown = false;
    for (const node of nodes) {
      let found = 0;
      for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge)) {
        const left = variants[forest.left(edge) + 1];
        const right = variants[forest.right(edge) + 1];
        marks[edge] = Number(isMarked(node, edge));
        if (left !== 0 && right !== 0) found |= marks[edge] ? WITH : ((left | right) & WITH) | (left & right & WITHOUT);
      }
      hasGrown ||= found !== variants[node + 1];
      variants[node + 1] = found;
      budget.step();
    }
  }
  return { variants, marks };
}
