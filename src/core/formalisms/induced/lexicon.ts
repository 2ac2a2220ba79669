import { type LatentGrammar, type Lexicon, sumOf, type TaggedWord, weightPool } from './latent';
import { ANY_WORD, endingOf, shapeOf, signaturesOf } from './signatures';

/** Words seen this often at most show what unknown words are like. */
const RARE = 2.5;
/** Words seen this often have no tag that they were not seen with. */
const COMMON = 20;
/** A class of unknown words needs this many rare words. */
const MIN_CLASS_SIZE = 3;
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

function totalOf(shares: Shares): number {
  let sum = 0;
  shares.forEach((share) => {
    sum += share;
  });
  return sum;
}

/** Relative frequencies, as if `strength` more events had been drawn from `prior`, scaled to `size`. Unseen rarities go. */
function smooth(counts: Shares, prior: Shares | undefined, strength: number, size = 1, minShare = MIN_SHARE): Shares {
  const sum = totalOf(counts) + (prior ? strength : 0);
  const result: Shares = new Map();
  counts.forEach((count, tag) => {
    result.set(tag, (size * (count + strength * (prior?.get(tag) ?? 0))) / sum);
  });
  prior?.forEach((share, tag) => {
    if ((share * strength) / sum >= minShare && !counts.has(tag)) result.set(tag, (size * share * strength) / sum);
  });
  return result;
}

function countOf(tags: readonly TaggedWord[]): number {
  let count = 0;
  for (let at = 0; at < tags.length; at++) count += sumOf(tags[at].weights);
  return count;
}

const sharesOf = (tags: readonly TaggedWord[]): Shares =>
  new Map(tags.map(({ tag, weights }) => [tag, sumOf(weights)]));

/** The tags of the rare words in a class of unknown words. `wider` is the signature of the class around it. */
interface ClassCounts {
  wider?: string;
  shares: Shares;
}

/** Each rare word has one vote in each of its classes. */
function countClasses(words: LatentGrammar['words']): Map<string, ClassCounts> {
  const classes = new Map<string, ClassCounts>();
  const classOf = (signature: string, at: number, signatures: string[]): Shares => {
    const own = classes.get(signature) ?? { wider: at > 0 ? signatures[at - 1] : undefined, shares: new Map() };
    classes.set(signature, own);
    return own.shares;
  };
  /** The classes of the words met so far, by shape and then by ending. */
  const known = new Map<string, Map<string, Shares[]>>();
  const classesOf = (word: string): Shares[] => {
    const shape = shapeOf(word);
    const ending = endingOf(word);
    const found = known.get(shape)?.get(ending);
    if (found) return found;
    const own = signaturesOf(word).map(classOf);
    known.set(shape, (known.get(shape) ?? new Map()).set(ending, own));
    return own;
  };
  const addVote = (word: string, tags: TaggedWord[], count: number) => {
    const own = classesOf(word);
    for (let index = 0; index < tags.length; index++) {
      const { tag, weights } = tags[index];
      const vote = sumOf(weights) / count;
      for (let at = 0; at < own.length; at++) own[at].set(tag, (own[at].get(tag) ?? 0) + vote);
    }
  };
  const addWordsUpTo = (maxCount: number) =>
    words.forEach((tags, word) => {
      const count = countOf(tags);
      if (count <= maxCount) addVote(word, tags, count);
    });
  addWordsUpTo(RARE);
  if (classes.size === 0) addWordsUpTo(Infinity);
  return classes;
}

/**
 * For each word, and each class of unknown words: its count under each tag that it may have. The classes are smoothed
 * towards the classes around them (Brants 2000, 2.3), and an uncommon word towards its class.
 */
export class WordTags {
  private readonly classCounts: Map<string, ClassCounts>;
  private readonly classes = new Map<string, Shares>();

  constructor(private readonly counts: Pick<LatentGrammar, 'words' | 'fixedWords'>) {
    this.classCounts = countClasses(counts.words);
  }

  /** The words, and then the classes. */
  keys(): string[] {
    const { words } = this.counts;
    const classes = [...this.classCounts.keys()].filter((name) => this.isClass(name) && !words.has(name));
    return [...words.keys(), ...classes];
  }

  has(word: string): boolean {
    return this.counts.words.has(word) || this.isClass(word);
  }

  get(word: string): Shares | undefined {
    return this.tagsOfClass(word) ?? this.tagsOfWord(word);
  }

  private isClass(signature: string): boolean {
    const counts = this.classCounts.get(signature);
    return counts !== undefined && (signature === ANY_WORD || totalOf(counts.shares) >= MIN_CLASS_SIZE);
  }

  private tagsOfClass(signature: string): Shares | undefined {
    const known = this.classes.get(signature);
    const counts = this.classCounts.get(signature);
    if (known || !counts || !this.isClass(signature)) return known;
    const prior = counts.wider === undefined ? undefined : this.tagsOfClass(counts.wider);
    const shares = smooth(counts.shares, prior, SIGNATURE_STRENGTH, 1, MIN_SHARE / 5);
    this.classes.set(signature, shares);
    return shares;
  }

  private tagsOfWord(word: string): Shares | undefined {
    const { words, fixedWords } = this.counts;
    const tags = words.get(word);
    if (!tags) return undefined;
    const shares = sharesOf(tags);
    const count = totalOf(shares);
    if (count >= COMMON || fixedWords?.has(word)) return shares;
    const ofClass = this.tagsOfClass(signaturesOf(word).findLast((each) => this.isClass(each)) ?? ANY_WORD);
    const lowerCase = word.toLowerCase() === word ? undefined : words.get(word.toLowerCase());
    const prior = lowerCase ? smooth(smooth(sharesOf(lowerCase), undefined, 0), ofClass, 0.5) : ofClass;
    return smooth(shares, prior, WORD_STRENGTH, count);
  }
}

/** Gives P(word | subcategory), from the word's count under a tag and from its subcategories there, if it was seen. */
function wordEstimator(counts: LatentGrammar, totals: Float64Array[]) {
  const newWeights = weightPool();
  const sums = totals.map(sumOf);
  const ofRareWords = totals.map((own, tag) => own.map((count) => count / sums[tag] || 0));
  counts.words.forEach((tags) => {
    if (countOf(tags) > 2 * RARE) return;
    for (let index = 0; index < tags.length; index++) {
      const { tag, weights } = tags[index];
      for (let at = 0; at < weights.length; at++) ofRareWords[tag][at] += weights[at];
    }
  });
  const priors = ofRareWords.map((own) => {
    const sum = sumOf(own);
    return own.map((count) => count / sum || 0);
  });

  return (tag: number, count: number, seen?: Float64Array): TaggedWord => {
    const weights = newWeights(totals[tag].length);
    const seenCount = seen ? sumOf(seen) : 0;
    for (let at = 0; at < weights.length; at++) {
      const share = ((seen?.[at] ?? 0) + SUBCATEGORY_STRENGTH * priors[tag][at]) / (seenCount + SUBCATEGORY_STRENGTH);
      const relative = (count * share) / (totals[tag][at] + 1e-3);
      weights[at] = Math.min(1, relative + WORD_SMOOTHING * (count / sums[tag] - relative));
    }
    return { tag, weights };
  };
}

/** For training: each word has only the tags that it was seen with. */
export function wordProbabilities(counts: LatentGrammar, totals: Float64Array[]): LatentGrammar['words'] {
  const estimate = wordEstimator(counts, totals);
  const words: LatentGrammar['words'] = new Map();
  for (const [word, tags] of counts.words) {
    const estimates = tags.map(({ tag, weights }) => estimate(tag, sumOf(weights), weights));
    words.set(word, estimates);
  }
  return words;
}

/** For parsing: words have further tags, and there are classes of unknown words. Each is estimated on first use. */
export function smoothedLexicon(counts: LatentGrammar, totals: Float64Array[]): Lexicon {
  const wordTags = new WordTags(counts);
  const estimate = wordEstimator(counts, totals);
  const estimates = new Map<string, TaggedWord[]>();
  return {
    keys: () => wordTags.keys(),
    has: (word) => wordTags.has(word),
    get(word) {
      const known = estimates.get(word);
      if (known) return known;
      const shares = wordTags.get(word);
      if (!shares) return undefined;
      const seenWith = (tag: number) => counts.words.get(word)?.find((other) => other.tag === tag)?.weights;
      const tags = Array.from(shares, ([tag, count]) => estimate(tag, count, seenWith(tag)));
      estimates.set(word, tags);
      return tags;
    },
  };
}
