import { groupBy } from '../../collections';
import { NONE } from '../../rcg';
import { estimateProbabilities } from './estimate';
import { expectedCounts, type TrainingNode } from './expectation';
import {
  type LatentGrammar,
  type LatentRule,
  type Subcategory,
  sumOf,
  type TaggedWord,
  totalsOf,
  weightPool,
} from './latent';
import { ROOT } from './names';

// Splitting subcategories in two, and merging back those that were no use (Petrov et al. 2006). Both work on counts.

/** For each symbol and old subcategory, the new ones that it goes to, in equal shares. */
type Mapping = number[][][];

function mapSubcategories(counts: LatentGrammar, mapping: Mapping, jitter: () => number): LatentGrammar {
  const sizes = mapping.map((targets) => Math.max(...targets.flat()) + 1);
  const spread = (
    symbol: number,
    weights: Float64Array,
    from: number,
    into: Float64Array,
    to: number,
    share: number,
  ) => {
    for (const [old, targets] of mapping[symbol].entries()) {
      for (const target of targets) into[to + target] += (weights[from + old] * share * jitter()) / targets.length;
    }
  };
  const rules = counts.rules.map((rule): LatentRule => {
    const { parent, left, right } = rule;
    const places = new Map<string, number>();
    const pairs: number[] = [];
    const targets = Array.from({ length: rule.pairs.length / 2 }, (_, pair) =>
      mapping[left][rule.pairs[2 * pair]].flatMap((b) =>
        (right === NONE ? [0] : mapping[right][rule.pairs[2 * pair + 1]]).map((c) => {
          if (!places.has(`${b} ${c}`)) places.set(`${b} ${c}`, pairs.push(b, c) / 2 - 1);
          return places.get(`${b} ${c}`) ?? 0;
        }),
      ),
    );
    const weights = new Float64Array(places.size * sizes[parent]);
    for (const [pair, own] of targets.entries()) {
      for (const place of own)
        spread(parent, rule.weights, pair * mapping[parent].length, weights, place * sizes[parent], 1 / own.length);
    }
    return { ...rule, pairs: Int32Array.from(pairs), weights };
  });
  const newWeights = weightPool();
  const words = [...counts.words].map(([word, tags]): [string, TaggedWord[]] => [
    word,
    tags.map(({ tag, weights: old }) => {
      const weights = newWeights(sizes[tag]);
      spread(tag, old, 0, weights, 0, 1);
      return { tag, weights };
    }),
  ]);
  const subcategories = counts.symbols.map((name, symbol) =>
    Array.from({ length: sizes[symbol] }, (_, at) => (sizes[symbol] > 1 ? `${name}^${at}` : name)),
  );
  return { symbols: counts.symbols, subcategories, rules, words: new Map(words) };
}

/** The two halves start nearly alike, and this much apart. */
const NOISE = 0.2;
/** A subcategory that is used less often is not split. */
const MIN_SPLIT = 20;

/** Splits subcategories in two. Returns the new counts, and the first of each pair of halves. */
export function splitSubcategories(
  counts: LatentGrammar,
  random: () => number,
): { counts: LatentGrammar; halves: Subcategory[] } {
  const halves: Subcategory[] = [];
  const mapping = totalsOf(counts).map((totals, symbol) => {
    let next = 0;
    return Array.from(totals, (count) => {
      if (count < MIN_SPLIT || counts.symbols[symbol] === ROOT) return [next++];
      halves.push({ symbol, index: next });
      return [next++, next++];
    });
  });
  return { counts: mapSubcategories(counts, mapping, () => 1 + NOISE * (random() - 0.5)), halves };
}

const MERGED_SHARE = 0.5;

/** Undoes the splits whose loss costs the trees least likelihood. */
export function mergeSubcategories(
  counts: LatentGrammar,
  halves: readonly Subcategory[],
  trees: readonly TrainingNode[][],
): LatentGrammar {
  const totals = totalsOf(counts);
  const splits = halves.map((half) => ({ ...half, loss: 0 }));
  const bySymbol = groupBy(splits, ({ symbol }) => symbol);
  expectedCounts(estimateProbabilities(counts), trees, (symbol, inside, outside) => {
    const total = inside.reduce((sum, score, at) => sum + score * outside[at], 0);
    for (const each of bySymbol.get(symbol) ?? []) {
      const a = each.index;
      const b = each.index + 1;
      const pooled =
        (totals[symbol][a] * inside[a] + totals[symbol][b] * inside[b]) / (totals[symbol][a] + totals[symbol][b]);
      const left = total - inside[a] * outside[a] - inside[b] * outside[b] + pooled * (outside[a] + outside[b]);
      if (left > 0 && total > 0) each.loss -= Math.log(left / total);
    }
  });
  const undone = new Set(
    splits
      .sort((a, b) => a.loss - b.loss)
      .slice(0, splits.length * MERGED_SHARE)
      .map(({ symbol, index }) => `${symbol} ${index + 1}`),
  );
  const mapping = totals.map((own, symbol) => {
    let last = -1;
    return Array.from(own, (_, index) => [undone.has(`${symbol} ${index}`) ? last : ++last]);
  });
  return mapSubcategories(counts, mapping, () => 1);
}

/** Drops the pairs of children that have almost none of their rule's count. Each rule keeps its likeliest. */
export function pruneRareRules(counts: LatentGrammar, minCount: number): LatentGrammar {
  const rules = counts.rules.map((rule) => {
    const size = counts.subcategories[rule.parent].length;
    const sums = Array.from({ length: rule.pairs.length / 2 }, (_, pair) =>
      sumOf(rule.weights.subarray(pair * size, (pair + 1) * size)),
    );
    const floor = Math.min(
      minCount,
      sums.reduce((a, b) => Math.max(a, b)),
    );
    const kept = [...sums.keys()].filter((pair) => sums[pair] >= floor);
    if (kept.length === sums.length) return rule;
    const pick = (values: Float64Array | Int32Array, width: number) =>
      kept.flatMap((pair) => [...values.subarray(pair * width, (pair + 1) * width)]);
    return {
      ...rule,
      pairs: Int32Array.from(pick(rule.pairs, 2)),
      weights: Float64Array.from(pick(rule.weights, size)),
    };
  });
  return { ...counts, rules };
}
