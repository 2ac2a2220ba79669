import type { Budget } from '../budget';
import { type Forest, NONE } from './forest';
import { bottomUpOrder } from './order';
import { type EdgeTest, restrictForest } from './restrict';
import { Viterbi } from './viterbi';

/**
 * Pruning by a stochastic model, before unification (Cahill, Maxwell, Meurer, Rohrer and Rosén 2008). A way to build a
 * constituent goes if its best subtree is less likely than the constituent's best by more than `cutoff`, a natural logarithm.
 */
export function cutByModel(
  forest: Forest,
  logProbabilityOf: (clause: number) => number,
  cutoff: number,
  budget: Budget,
): Forest {
  if (forest.root === NONE) return forest;
  const own = forest.weights;
  forest.weights = Array.from({ length: forest.edgeCount }, (_, edge) =>
    forest.rule(edge) === NONE ? 0 : logProbabilityOf(forest.rules[forest.rule(edge)].clause),
  );
  const viterbi = new Viterbi(forest, bottomUpOrder(forest, [forest.root], budget));
  forest.weights = own;
  const isUnlikely: EdgeTest = (node, edge) =>
    viterbi.weight(edge) + viterbi.score(forest.left(edge)) + viterbi.score(forest.right(edge)) <
    viterbi.score(node) - cutoff;
  return Object.assign(restrictForest(forest, isUnlikely, false, budget), { isPruned: true });
}
