import { NONE } from '../../rcg';
import { type LatentGrammar, type LatentRule, weightPool } from './latent';

/** A node of a training tree. `rule` is the index of its rule or, for a word, of its tag among that word's. */
export interface TrainingNode {
  symbol: number;
  rule: number;
  left: number;
  right: number;
  word?: string;
}

const ONE = Float64Array.of(1);

function scaleToOne(scores: Float64Array, from: number, size: number): void {
  let sum = 0;
  for (let at = from; at < from + size; at++) sum += scores[at];
  for (let at = from; at < from + size; at++) scores[at] = sum > 0 ? scores[at] / sum : 1 / size;
}

/**
 * The expected counts of the subcategories' rules in the trees. Every node's scores are scaled to sum to 1, and each
 * posterior is normalised where it is used. `onNode` hears of the inside and outside scores of each.
 */
export function expectedCounts(
  grammar: LatentGrammar,
  trees: readonly TrainingNode[][],
  onNode?: (symbol: number, inside: Float64Array, outside: Float64Array) => void,
): LatentGrammar {
  const { subcategories, rules, words } = grammar;
  const newWeights = weightPool();
  const counts: LatentGrammar = {
    ...grammar,
    rules: rules.map((rule) => ({ ...rule, weights: new Float64Array(rule.weights.length) })),
    words: new Map(
      [...words].map(([word, tags]) => [
        word,
        tags.map(({ tag, weights }) => ({ tag, weights: newWeights(weights.length) })),
      ]),
    ),
  };
  const width = Math.max(...subcategories.map(({ length }) => length));
  const longest = trees.reduce((max, { length }) => Math.max(max, length), 0);
  // The missing right child of a unary rule is one more node, at the end.
  const inside = new Float64Array((longest + 1) * width);
  const outside = new Float64Array((longest + 1) * width);
  const sums = new Float64Array(longest);
  inside.set(ONE, longest * width);

  for (const nodes of trees) {
    inside.fill(0, 0, nodes.length * width);
    outside.fill(0, 0, nodes.length * width);
    for (let node = 0; node < nodes.length; node++) {
      const { symbol, rule, left, right, word } = nodes[node];
      const own = node * width;
      const size = subcategories[symbol].length;
      if (word === undefined)
        addInside(rules[rule], size, inside, own, left * width, (right === NONE ? longest : right) * width);
      else inside.set(words.get(word)?.[rule].weights ?? ONE, own);
      sums[node] = 0;
      for (let at = own; at < own + size; at++) sums[node] += inside[at];
      scaleToOne(inside, own, size);
    }
    for (let node = nodes.length - 1; node >= 0; node--) {
      const { symbol, rule, left, right, word } = nodes[node];
      const own = node * width;
      const size = subcategories[symbol].length;
      scaleToOne(outside, own, size);
      let total = 0;
      for (let at = own; at < own + size; at++) total += inside[at] * outside[at];
      onNode?.(symbol, inside.subarray(own, own + size), outside.subarray(own, own + size));
      if (!(total * sums[node] > 0)) continue;
      if (word === undefined) {
        const first = left * width;
        const second = (right === NONE ? longest : right) * width;
        const scale = 1 / (total * sums[node]);
        addCounts(
          rules[rule],
          counts.rules[rule].weights,
          scale,
          inside,
          outside.subarray(own, own + size),
          first,
          second,
        );
        addOutside(rules[rule], size, inside, outside, own, first, second);
        continue;
      }
      const weights = counts.words.get(word)?.[rule].weights ?? ONE;
      for (let at = 0; at < size; at++) weights[at] += (inside[own + at] * outside[own + at]) / total;
    }
  }
  return counts;
}

/** `own`, `left` and `right` are where the three nodes' scores begin. */
export function addInside(
  { pairs, weights }: LatentRule,
  size: number,
  inside: Float64Array,
  own: number,
  left: number,
  right: number,
): void {
  for (let pair = 0, first = 0; pair < pairs.length; pair += 2, first += size) {
    const below = inside[left + pairs[pair]] * inside[right + pairs[pair + 1]];
    if (below !== 0) for (let at = 0; at < size; at++) inside[own + at] += weights[first + at] * below;
  }
}

/** Passes the parent's outside scores to its children, and gives the rule's posterior. */
export function addOutside(
  { pairs, weights }: LatentRule,
  size: number,
  inside: Float64Array,
  outside: Float64Array,
  own: number,
  left: number,
  right: number,
): number {
  let posterior = 0;
  for (let pair = 0, first = 0; pair < pairs.length; pair += 2, first += size) {
    let above = 0;
    for (let at = 0; at < size; at++) above += weights[first + at] * outside[own + at];
    const leftScore = inside[left + pairs[pair]];
    const rightScore = inside[right + pairs[pair + 1]];
    outside[left + pairs[pair]] += above * rightScore;
    outside[right + pairs[pair + 1]] += above * leftScore;
    posterior += above * leftScore * rightScore;
  }
  return posterior;
}

function addCounts(
  { pairs, weights }: LatentRule,
  counts: Float64Array,
  scale: number,
  inside: Float64Array,
  above: Float64Array,
  left: number,
  right: number,
): void {
  for (let pair = 0, first = 0; pair < pairs.length; pair += 2, first += above.length) {
    const below = inside[left + pairs[pair]] * inside[right + pairs[pair + 1]] * scale;
    for (let at = 0; at < above.length; at++) counts[first + at] += weights[first + at] * above[at] * below;
  }
}
