import {
  type LatentGrammar,
  type LatentRule,
  type ParsingGrammar,
  sumOf,
  tagsIn,
  totalsOf,
  weightPool,
} from './latent';
import { smoothedLexicon, wordProbabilities } from './lexicon';

/** The share of a rule's probability that each subcategory takes from the others of its symbol (Petrov et al. 2006, 2.3). */
const RULE_SMOOTHING = 0.1;
/** A count that stands for no evidence, so that a subcategory which is hardly used keeps nothing of its own. */
const MIN_TOTAL = 1e-3;

/** Probabilities from counts, for training. */
export function estimateProbabilities(counts: LatentGrammar): LatentGrammar {
  const totals = totalsOf(counts);
  return { ...counts, rules: ruleProbabilities(counts, totals), words: wordProbabilities(counts, totals) };
}

/** Probabilities from counts, with a lexicon that covers unseen words and tags too. */
export function estimateForParsing(counts: LatentGrammar): ParsingGrammar {
  const totals = totalsOf(counts);
  const rules = ruleProbabilities(counts, totals);
  return { ...counts, rules, words: smoothedLexicon(counts, totals), tags: tagsIn(counts) };
}

function ruleProbabilities({ rules }: LatentGrammar, totals: Float64Array[]): LatentRule[] {
  const sums = totals.map(sumOf);
  const newWeights = weightPool();
  return rules.map((rule) => {
    const own = totals[rule.parent];
    const weights = newWeights(rule.weights.length);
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
}
