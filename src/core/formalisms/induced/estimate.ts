import { type LatentGrammar, sumOf, totalsOf } from './latent';
import { type WordTags, wordProbabilities } from './lexicon';

/** The share of a rule's probability that each subcategory takes from the others of its symbol (Petrov et al. 2006, 2.3). */
const RULE_SMOOTHING = 0.1;
/** A count that stands for no evidence, so that a subcategory which is hardly used keeps nothing of its own. */
const MIN_TOTAL = 1e-3;

/** Probabilities from counts. With `tags`, the words may have those tags; without, only the ones that they were seen with. */
export function estimated(counts: LatentGrammar, tags?: WordTags): LatentGrammar {
  const totals = totalsOf(counts);
  const sums = totals.map(sumOf);
  const rules = counts.rules.map((rule) => {
    const own = totals[rule.parent];
    const weights = new Float64Array(rule.weights.length);
    for (let first = 0; first < weights.length; first += own.length) {
      let pooled = 0;
      for (let at = 0; at < own.length; at++) pooled += rule.weights[first + at] / sums[rule.parent];
      for (let at = 0; at < own.length; at++) {
        const relative = (rule.weights[first + at] + MIN_TOTAL * pooled) / (own[at] + MIN_TOTAL);
        weights[first + at] = relative + RULE_SMOOTHING * (pooled - relative);
      }
    }
    return { ...rule, weights };
  });
  return { ...counts, rules, words: wordProbabilities(counts, totals, tags) };
}
