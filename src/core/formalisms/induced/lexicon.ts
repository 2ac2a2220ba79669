import { type LatentGrammar, sumOf, type TaggedWord, weightPool } from './latent';
import { ANY_WORD, signaturesOf } from './signatures';

/** Words seen this often at most show what unknown words are like. */
const RARE = 2.5;
/** Words seen this often have no tag that they were not seen with. */
const COMMON = 20;
/** A class of unknown words needs this many rare words. */
const SMALLEST_CLASS = 3;
const SIGNATURE_STRENGTH = 4;
const WORD_STRENGTH = 0.8;
/** A word's subcategories under a tag are as if it had this many more uses, like those of the tag's rare words. */
const SUBCATEGORY_STRENGTH = 4;
/** The share of a word's probability that each subcategory takes from the others of its tag. */
const WORD_SMOOTHING = 0.1;
/** A tag that a word was not seen with needs this share of it. */
const MIN_SHARE = 0.005;

/** Weights by tag. */
type Shares = Map<number, number>;

/** For each word, and each class of unknown words: its count under each tag that it may have. */
export type WordTags = Map<string, Shares>;

function totalOf(shares: Shares): number {
  let sum = 0;
  shares.forEach((share) => {
    sum += share;
  });
  return sum;
}

/** Relative frequencies, as if `strength` more events had been drawn from `prior`, scaled to `size`. Unseen rarities go. */
function smoothed(counts: Shares, prior: Shares | undefined, strength: number, size = 1, least = MIN_SHARE): Shares {
  const sum = totalOf(counts) + (prior ? strength : 0);
  const result: Shares = new Map();
  // `forEach` makes no pair for each entry, and this runs for every word of the grammar.
  counts.forEach((count, tag) => {
    result.set(tag, (size * (count + strength * (prior?.get(tag) ?? 0))) / sum);
  });
  prior?.forEach((share, tag) => {
    if ((share * strength) / sum >= least && !counts.has(tag)) result.set(tag, (size * share * strength) / sum);
  });
  return result;
}

/** The classes are smoothed towards the classes around them (Brants 2000, 2.3), and an uncommon word towards its class. */
export function wordTagsOf({ words, fixedWords }: Pick<LatentGrammar, 'words' | 'fixedWords'>): WordTags {
  const seen = [...words].map(([word, tags]) => {
    const shares: Shares = new Map();
    for (const { tag, weights } of tags) shares.set(tag, sumOf(weights));
    return { word, shares, count: totalOf(shares), signatures: signaturesOf(word) };
  });
  const rare = seen.filter(({ count }) => count <= RARE);
  const counts = new Map<string, { wider?: string; shares: Shares }>();
  for (const { shares, count, signatures } of rare.length > 0 ? rare : seen) {
    signatures.forEach((signature, at) => {
      const own = counts.get(signature) ?? { wider: signatures[at - 1], shares: new Map() };
      shares.forEach((share, tag) => {
        own.shares.set(tag, (own.shares.get(tag) ?? 0) + share / count);
      });
      counts.set(signature, own);
    });
  }
  const classes: WordTags = new Map();
  for (const [signature, { wider = '', shares }] of counts) {
    if (signature === ANY_WORD || totalOf(shares) >= SMALLEST_CLASS)
      classes.set(signature, smoothed(shares, classes.get(wider), SIGNATURE_STRENGTH, 1, MIN_SHARE / 5));
  }
  const result: WordTags = new Map(seen.map(({ word, shares }) => [word, shares]));
  const smoothedWords = seen.map(({ word, shares, count, signatures }) => {
    if (count >= COMMON || fixedWords?.has(word)) return shares;
    const ofClass = classes.get(signatures.findLast((each) => classes.has(each)) ?? ANY_WORD);
    const lowerCase = word.toLowerCase() === word ? undefined : result.get(word.toLowerCase());
    return smoothed(
      shares,
      lowerCase ? smoothed(smoothed(lowerCase, undefined, 0), ofClass, 0.5) : ofClass,
      WORD_STRENGTH,
      count,
    );
  });
  for (const [at, { word }] of seen.entries()) result.set(word, smoothedWords[at]);
  for (const [signature, shares] of classes) result.set(signature, shares);
  return result;
}

/** P(word | subcategory), from the word's tags and from its subcategories under each. */
export function wordProbabilities(
  counts: LatentGrammar,
  totals: Float64Array[],
  tags?: WordTags,
): LatentGrammar['words'] {
  const newWeights = weightPool();
  const sums = totals.map(sumOf);
  const ofRareWords = totals.map((own, tag) => own.map((count) => count / sums[tag] || 0));
  for (const tagged of counts.words.values()) {
    if (tagged.reduce((sum, { weights }) => sum + sumOf(weights), 0) > 2 * RARE) continue;
    for (const { tag, weights } of tagged)
      for (let at = 0; at < weights.length; at++) ofRareWords[tag][at] += weights[at];
  }
  const priors = ofRareWords.map((own) => {
    const sum = sumOf(own);
    return own.map((count) => count / sum || 0);
  });

  const probabilities = (tag: number, count: number, seen?: Float64Array): TaggedWord => {
    const weights = newWeights(totals[tag].length);
    const seenCount = seen ? sumOf(seen) : 0;

    for (let at = 0; at < weights.length; at++) {
      const share = ((seen?.[at] ?? 0) + SUBCATEGORY_STRENGTH * priors[tag][at]) / (seenCount + SUBCATEGORY_STRENGTH);
      const relative = (count * share) / (totals[tag][at] + 1e-3);
      weights[at] = Math.min(1, relative + WORD_SMOOTHING * (count / sums[tag] - relative));
    }
    return { tag, weights };
  };
  const words: LatentGrammar['words'] = new Map();
  if (!tags)
    for (const [word, tagged] of counts.words)
      words.set(
        word,
        tagged.map(({ tag, weights }) => probabilities(tag, sumOf(weights), weights)),
      );
  for (const [word, shares] of tags ?? []) {
    const seen = counts.words.get(word);
    const tagged: TaggedWord[] = [];
    shares.forEach((count, tag) => {
      tagged.push(probabilities(tag, count, seen?.find((other) => other.tag === tag)?.weights));
    });
    words.set(word, tagged);
  }
  return words;
}
