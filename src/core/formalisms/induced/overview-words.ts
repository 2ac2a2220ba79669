import type { LatentGrammar, Subcategory } from './latent';

/** How many levels are followed down to a phrase's first word. */
const MAX_DEPTH = 20;
const NEGLIGIBLE = 0.01;

/**
 * For each of a label's subcategories, the words that its phrases begin with, or that it is the tag of. A word ranks by
 * its count there, times the share of its uses under the label which that is, so that "the" does not head every list.
 */
export function typicalWords(
  grammar: LatentGrammar,
  totals: Float64Array[],
  subcategories: Subcategory[],
  limit: number,
): string[][] {
  const corners = new LeftCorners(grammar, totals);
  const counts = subcategories.map((subcategory) => corners.firstWords(subcategory));
  const underLabel = new Map<string, number>();
  for (const own of counts) for (const [word, count] of own) underLabel.set(word, (underLabel.get(word) ?? 0) + count);
  return counts.map((own) =>
    [...own]
      .map(([word, count]) => ({ word, score: (count * count) / (underLabel.get(word) ?? count) }))
      .sort((a, b) => b.score - a.score)
      .slice(0, limit)
      .map(({ word }) => word),
  );
}

/** Numbers all the subcategories through, and knows how likely each is to be the first child of another. */
class LeftCorners {
  /** For each symbol, the number of its first subcategory. */
  private readonly starts: number[] = [];
  private readonly totals: Float64Array;
  /** The counts of left corners, by parent and then by child. */
  private readonly counts: Map<number, number>[];

  constructor(
    private readonly grammar: LatentGrammar,
    totals: Float64Array[],
  ) {
    const all: number[] = [];
    for (const own of totals) {
      this.starts.push(all.length);
      all.push(...own);
    }
    this.totals = Float64Array.from(all);
    this.counts = all.map(() => new Map());
    for (const { parent, left, right, yieldFunction, pairs, weights } of grammar.rules) {
      const side = yieldFunction?.startsWith('1') ? 1 : 0;
      const size = totals[parent].length;
      for (let at = 0; at < weights.length; at++) {
        if (weights[at] === 0) continue;
        const children = this.counts[this.starts[parent] + (at % size)];
        const child = this.starts[side === 0 ? left : right] + pairs[2 * Math.floor(at / size) + side];
        children.set(child, (children.get(child) ?? 0) + weights[at]);
      }
    }
  }

  /** The words that a subcategory begins with, and their expected counts. */
  firstWords({ symbol, index }: Subcategory): Map<string, number> {
    const shares = this.sharesBelow(this.starts[symbol] + index);
    const counts = new Map<string, number>();
    for (const [word, tagged] of this.grammar.words) {
      let count = 0;
      for (const { tag, weights } of tagged)
        for (let at = 0; at < weights.length; at++) count += weights[at] * shares[this.starts[tag] + at];
      if (count > NEGLIGIBLE) counts.set(word, count);
    }
    return counts;
  }

  /** For each subcategory: the share of its uses that stand at the very beginning of `top`. */
  private sharesBelow(top: number): Float64Array {
    const reached = new Float64Array(this.totals.length);
    let level = new Map([[top, 1]]);
    for (let depth = 0; depth < MAX_DEPTH; depth++) {
      const next = new Map<number, number>();
      for (const [parent, share] of level) {
        reached[parent] += share;
        if (share * this.totals[parent] < NEGLIGIBLE) continue;
        for (const [child, count] of this.counts[parent])
          if (this.totals[child] > 0) next.set(child, (next.get(child) ?? 0) + (share * count) / this.totals[child]);
      }
      level = next;
    }
    return reached;
  }
}
