import { randomLcg } from 'd3';
import {
  type Budget,
  bottomUpOrder,
  cellOf,
  type Derivation,
  type Forest,
  foldDerivation,
  intArray,
  NONE,
  restrictForest,
  type Sample,
  type SpanWeights,
  sampleDerivations,
  WORD_SCORE,
} from '../../rcg';
import { type Span, spanKey } from '../../tree';
import type { Backbone } from './backbone';
import { addInside, addOutside } from './expectation';

/** The share of its plain probability that a rule has for any subcategories, so that no parse of the forest is lost. */
const BACK_OFF = 1e-2;
/** A phrase adds to a parse's expected score only if it is more likely than this. */
const BREAK_EVEN = 0.4;
/** The weight of the rules' own posteriors, which keep the phrases of a parse in keeping with one another. */
const RULE_WEIGHT = 0.12;
/** A guided grammar is too sure. Its thresholds are raised to this power, so that a person still has parses to choose from. */
const BOLD_POWER = 2;

export interface Rescored {
  forest: Forest;
  /** The probability that the sentence has a node with this symbol's label over these words. */
  posteriorOf(symbol: number, ranges: readonly Span[]): number;
  /** Parses drawn by their probability, the same each time. A boldness below 1 gives unlikely edges a better chance. */
  samples(draws: number, boldness: number): Sample[];
}

/**
 * Runs inside-outside over the subcategories on a forest of plain symbols, and ranks its parses by their expected
 * number of right brackets (Goodman 1996), with the posteriors of their rules (Petrov and Klein 2007). Edges that are less
 * likely than `minPosterior` go.
 */
export function rescoreForest(
  forest: Forest,
  backbone: Backbone,
  brackets: Int32Array,
  minPosterior: number,
  budget: Budget,
  guide?: SpanWeights,
): Rescored {
  if (forest.root === NONE) return { forest, posteriorOf: () => 0, samples: () => [] };
  const { nodes, cycles } = bottomUpOrder(forest, [forest.root], budget);
  const posteriors = new LatentScores(forest, backbone, nodes, budget, guide).posteriors();
  const places = forest.length + 1;
  const bracketKey = (symbol: number, ranges: readonly Span[]) =>
    ranges.length > 1
      ? `${brackets[symbol]} ${ranges.map(spanKey)}`
      : (brackets[symbol] * places + ranges[0].start) * places + ranges[0].end;
  const keyOf = (node: number) => bracketKey(forest.symbol(node), forest.ranges(node));
  const ofBrackets = new Map<number | string, number>();
  for (const node of nodes) {
    if (brackets[forest.symbol(node)] === NONE) continue;
    const key = keyOf(node);
    let sum = ofBrackets.get(key) ?? 0;
    for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge)) sum += posteriors[edge];
    ofBrackets.set(key, sum);
  }
  const weights = new Array<number>(forest.edgeCount).fill(0);
  for (const node of nodes) {
    const gain =
      brackets[forest.symbol(node)] === NONE ? 0 : Math.min(1, ofBrackets.get(keyOf(node)) ?? 0) - BREAK_EVEN;
    for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge))
      weights[edge] = gain + RULE_WEIGHT * Math.log(posteriors[edge] + 1e-30);
  }
  // Rules that were added by hand may form a cycle, and going round it must gain nothing.
  for (let at = 0; at < cycles.length; at += 2) {
    for (const node of nodes.subarray(cycles[at], cycles[at + 1])) {
      for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge))
        if (forest.left(edge) === NONE) weights[edge] = Math.min(weights[edge], -RULE_WEIGHT);
    }
  }
  forest.weights = weights;
  const posteriorOf: Rescored['posteriorOf'] = (symbol, ranges) =>
    Math.min(1, ofBrackets.get(bracketKey(symbol, ranges)) ?? 0);
  const samples = (draws: number, boldness: number) =>
    sampleDerivations(
      forest,
      posteriors.map((posterior) => posterior ** boldness),
      draws,
      randomLcg(1),
    );
  if (minPosterior === 0) return { forest, posteriorOf, samples };
  const floor = guide ? minPosterior ** BOLD_POWER : minPosterior;
  const likely = restrictForest(forest, (_, edge) => posteriors[edge] < floor, false, budget);
  return { forest: likely.root === NONE ? forest : Object.assign(likely, { isPruned: true }), posteriorOf, samples };
}

class LatentScores {
  /**
   * For each node, at its number + 1: where its scores begin. The missing child of a unary rule has the one score 1.
   */
  private readonly places: Int32Array;
  private readonly inside: Float64Array;
  private readonly outside: Float64Array;
  /**
   * For each node, at its number + 1: the inside score, and the part of the outside score, that go with its plain
   * symbol.
   */
  private readonly plainInside: Float64Array;
  private readonly plainOutside: Float64Array;
  private readonly wordScales: Float64Array;

  constructor(
    private readonly forest: Forest,
    private readonly backbone: Backbone,
    private readonly nodes: Int32Array,
    private readonly budget: Budget,
    private readonly guide?: SpanWeights,
  ) {
    this.places = intArray(forest.nodeCount + 1, budget);
    this.wordScales = new Float64Array(forest.length).fill(Infinity);
    let size = 1;
    for (const node of nodes) {
      this.places[node + 1] = size;
      size += backbone.shares[forest.symbol(node)].length;
      for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge)) {
        const word = forest.right(edge);
        if (word < forest.length)
          this.wordScales[word] = Math.min(
            this.wordScales[word],
            WORD_SCORE / forest.rcg.clauses[forest.rule(edge)].probability,
          );
      }
    }
    budget.allocate(16 * size);
    this.inside = new Float64Array(size);
    this.outside = new Float64Array(size);
    this.plainInside = new Float64Array(forest.nodeCount + 1);
    this.plainOutside = new Float64Array(forest.nodeCount + 1);
    this.inside[0] = this.plainInside[0] = 1;
  }

  /** The posterior probability of each edge. */
  posteriors(): Float64Array {
    const { forest, nodes } = this;
    const posteriors = new Float64Array(forest.edgeCount);
    for (const node of nodes) this.fillInside(node);
    this.plainOutside[forest.root + 1] = 1 / this.plainInside[forest.root + 1];
    for (let at = nodes.length - 1; at >= 0; at--) this.passDown(nodes[at], posteriors);
    return posteriors;
  }

  /** A unary rule's only child is the right one in the forest. */
  private childrenOf(edge: number): [left: number, right: number] {
    const { forest } = this;
    return forest.left(edge) === NONE ? [forest.right(edge) + 1, 0] : [forest.left(edge) + 1, forest.right(edge) + 1];
  }

  private factorOf(node: number): number {
    const { forest, guide } = this;
    if (!guide || forest.rcg.arities[forest.symbol(node)] > 1) return 1;
    return guide[cellOf(forest.start(node), forest.end(node))]?.[forest.symbol(node)] ?? 0;
  }

  private fillInside(node: number): void {
    const { forest, places, inside, plainInside } = this;
    const { grammar, wordWeights, rcg } = this.backbone;
    const { rules } = grammar;
    const shares = this.backbone.shares[forest.symbol(node)];
    const own = places[node + 1];
    let backOff = 0;
    for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge)) {
      const clause = forest.rule(edge);
      if (clause >= rules.length) {
        for (let at = 0; at < shares.length; at++)
          inside[own + at] += wordWeights[clause - rules.length][at] * this.wordScales[forest.right(edge)];
        continue;
      }
      const [left, right] = this.childrenOf(edge);
      addInside(rules[clause], shares.length, inside, own, places[left], places[right]);
      backOff += BACK_OFF * rcg.clauses[clause].probability * plainInside[left] * plainInside[right];
      this.budget.step(8);
    }
    const factor = this.factorOf(node);
    for (let at = 0; at < shares.length; at++) {
      inside[own + at] = (inside[own + at] + backOff) * factor;
      plainInside[node + 1] += inside[own + at] * shares[at];
    }
  }

  private passDown(node: number, posteriors: Float64Array): void {
    const { forest, places, inside, outside, plainInside, plainOutside } = this;
    const { grammar, wordWeights, rcg } = this.backbone;
    const { rules } = grammar;
    const shares = this.backbone.shares[forest.symbol(node)];
    const own = places[node + 1];
    const size = shares.length;
    let total = 0;
    let posterior = 0;
    const factor = this.factorOf(node);
    for (let at = 0; at < size; at++) {
      outside[own + at] += plainOutside[node + 1] * shares[at];
      posterior += outside[own + at] * inside[own + at];
      outside[own + at] *= factor;
      total += outside[own + at];
    }
    if (posterior < (this.guide ? NEGLIGIBLE ** BOLD_POWER : NEGLIGIBLE)) return;
    for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge)) {
      const clause = forest.rule(edge);
      if (clause >= rules.length) {
        for (let at = 0; at < size; at++)
          posteriors[edge] +=
            outside[own + at] * wordWeights[clause - rules.length][at] * this.wordScales[forest.right(edge)];
        continue;
      }
      const [left, right] = this.childrenOf(edge);
      const backOff = BACK_OFF * rcg.clauses[clause].probability * total;
      plainOutside[left] += backOff * plainInside[right];
      plainOutside[right] += backOff * plainInside[left];
      posteriors[edge] =
        backOff * plainInside[left] * plainInside[right] +
        addOutside(rules[clause], size, inside, outside, own, places[left], places[right]);
    }
  }
}

/** A node that is less likely passes nothing down. */
const NEGLIGIBLE = 1e-3;

/** The probability of a derivation's tree, summed over its subcategories, as a natural logarithm. */
export function logProbabilityOf(root: Derivation, { grammar: { rules }, wordWeights, shares, rcg }: Backbone): number {
  let logScale = 0;
  const sharesOf = (clause: number) => shares[rcg.clauses[clause].lhs.predicate];
  const mean = (scores: number[], clause: number) =>
    scores.reduce((sum, score, at) => sum + score * sharesOf(clause)[at], 0);
  foldDerivation<number[]>(root, ({ clause }, [left, right = [1]]) => {
    const size = sharesOf(clause).length;
    const scores = left
      ? new Array<number>(size).fill(BACK_OFF * rcg.clauses[clause].probability)
      : [...wordWeights[clause - rules.length]];
    const { pairs = [], weights = [] } = rules[clause] ?? {};
    for (let pair = 0; pair < pairs.length; pair += 2) {
      for (let at = 0; at < size; at++)
        scores[at] += weights[(pair / 2) * size + at] * left[pairs[pair]] * right[pairs[pair + 1]];
    }
    const scale = mean(scores, clause);
    logScale += Math.log(scale);
    return scores.map((score) => score / scale);
  });
  return logScale;
}
