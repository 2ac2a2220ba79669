import type { Rcg } from '../rcg';
import { isLeaf, nodesOf, type Tree } from '../tree';
import { showClause } from './parts';

/** A stochastic model of a context-free backbone: how often a treebank uses each rule. */
export interface RuleModel {
  counts: Map<string, number>;
  /** How far below a constituent's best subtree another may be, as a natural logarithm. */
  cutoff: number;
}

export const DEFAULT_CUTOFF = 5;
/** For a rule that the treebank lacks. */
const SMOOTHING = 0.5;

export function ruleCountsOf(trees: readonly Tree[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const node of trees.flatMap(nodesOf)) {
    if (isLeaf(node)) continue;
    const rule = `${node.label} → ${node.children.map((child) => (isLeaf(child) ? `'${child.word}'` : child.label)).join(' ') || 'ε'}`;
    counts.set(rule, (counts.get(rule) ?? 0) + 1);
  }
  return counts;
}

const estimates = new WeakMap<Rcg, { model: RuleModel; weights: number[] }>();

/** The log probability of each clause. Clauses that differ in their features alone have the same. */
export function weightsUnder(model: RuleModel, rcg: Rcg): number[] {
  const known = estimates.get(rcg);
  if (known?.model === model) return known.weights;
  const names = rcg.clauses.map((clause) => showClause(rcg, clause));
  const countOf = (clause: number) => (model.counts.get(names[clause]) ?? 0) + SMOOTHING;
  const totals = rcg.predicates.map(() => 0);
  for (const clause of new Map(names.map((name, at) => [name, at])).values())
    totals[rcg.clauses[clause].lhs.predicate] += countOf(clause);
  const weights = rcg.clauses.map(({ lhs }, clause) => Math.log(countOf(clause) / totals[lhs.predicate]));
  estimates.set(rcg, { model, weights });
  return weights;
}

/** The share of the treebank's uses of rules that are of the grammar's own. */
export function ruleCoverage({ counts }: RuleModel, rcg: Rcg): number {
  const names = new Set(rcg.clauses.map((clause) => showClause(rcg, clause)));
  let covered = 0;
  let all = 0;
  for (const [rule, count] of counts) {
    all += count;
    if (names.has(rule)) covered += count;
  }
  return covered / all || 0;
}
