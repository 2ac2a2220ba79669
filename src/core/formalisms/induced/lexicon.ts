import { type AddRule, add, frequencies, smoothed, type Tally, tallyOf, total, trimmed } from './counts';
import { withoutParent } from './names';
import { ANY_WORD, signaturesOf } from './signatures';

/** Words seen this often at most show what unknown words are like. */
const RARE = 2;
/** Words seen this often have their own probability under each parent, and no tag that they were not seen with. */
const COMMON = 10;
/** A class of unknown words needs this many rare words. */
const SMALLEST_CLASS = 3;
const SIGNATURE_STRENGTH = 4;
const WORD_STRENGTH = 0.4;
const PARENT_STRENGTH = 3;
const LEAST_SHARE = 0.01;

/** The hidden symbol through which a tag, under any parent, reaches uncommon and unknown words. */
const poolOf = (tag: string) => `@${tag}`;

/** Adds the rules that lead from tags to words, and to the classes of unknown words. */
export function addLexicon(words: Map<string, Tally>, addRule: AddRule): void {
  /** By tag: its counts under each parent. */
  const variants = new Map<string, Tally>();
  const plainTags = new Map<string, Tally>();
  const uncommon: Tally = new Map();
  for (const [word, tags] of words) {
    const isCommon = total(tags) >= COMMON;
    for (const [variant, count] of tags) {
      const tag = withoutParent(variant);
      add(tallyOf(variants, tag), variant, count);
      add(tallyOf(plainTags, word), tag, count);
      if (!isCommon) add(uncommon, variant, count);
    }
  }
  const variantShares = new Map([...variants].map(([tag, counts]) => [tag, frequencies(counts)]));
  const classes = unknownWordClasses(plainTags);
  /** By tag: the expected count of each terminal in its pool. */
  const pools = new Map<string, Tally>();
  const pool = (terminal: string, shares: Tally, count: number) => {
    for (const [tag, share] of shares) tallyOf(pools, tag).set(terminal, share * count);
  };

  for (const [word, tags] of plainTags) {
    const count = total(tags);
    if (count < COMMON) {
      const prior = priorOf(word, plainTags, classes);
      pool(word, trimmed(smoothed(tags, prior, WORD_STRENGTH), LEAST_SHARE, tags), count);
      continue;
    }
    for (const [tag, tagCount] of tags) {
      for (const [variant, share] of variantShares.get(tag) ?? []) {
        const seen = words.get(word)?.get(variant) ?? 0;
        const expected = (tagCount * (seen + PARENT_STRENGTH * share)) / (tagCount + PARENT_STRENGTH);
        addRule(variant, word, Math.min(1, expected / (variants.get(tag)?.get(variant) ?? 1)));
      }
    }
  }
  for (const [signature, shares] of classes) pool(signature, shares, 1);

  for (const [tag, terminals] of pools) {
    const size = total(terminals);
    const counts = variants.get(tag) ?? new Map();
    const overall = Math.min(1, size / total(counts));
    for (const [terminal, count] of terminals) addRule(poolOf(tag), terminal, count / size);
    for (const [variant, count] of counts) {
      addRule(variant, [poolOf(tag)], ((uncommon.get(variant) ?? 0) + overall) / (count + 1));
    }
  }
}

type Classes = Map<string, Tally>;

/** The tags of each class, smoothed towards those of the class around it (Brants 2000, 2.3). */
function unknownWordClasses(words: Map<string, Tally>): Classes {
  const counts = new Map<string, Tally>();
  const wider = new Map<string, string>();
  const rare = [...words].filter(([, tags]) => total(tags) <= RARE);
  for (const [word, tags] of rare.length > 0 ? rare : words) {
    const signatures = signaturesOf(word);
    const shares = frequencies(tags);
    for (const [i, signature] of signatures.entries()) {
      wider.set(signature, signatures[i - 1]);
      for (const [tag, share] of shares) add(tallyOf(counts, signature), tag, share);
    }
  }
  const classes: Classes = new Map();
  for (const [signature, tags] of counts) {
    if (signature !== ANY_WORD && total(tags) < SMALLEST_CLASS) continue;
    const prior = classes.get(wider.get(signature) ?? '') ?? new Map();
    classes.set(signature, trimmed(smoothed(tags, prior, SIGNATURE_STRENGTH), LEAST_SHARE / 5));
  }
  return classes;
}

/** The tags to expect of a word from its class and, if it has capitals, from its lower-case form. */
function priorOf(word: string, words: Map<string, Tally>, classes: Classes): Tally {
  const signature = signaturesOf(word).findLast((each) => classes.has(each)) ?? ANY_WORD;
  const shares = classes.get(signature) ?? new Map();
  const lowerCase = word.toLowerCase() === word ? undefined : words.get(word.toLowerCase());
  return lowerCase ? smoothed(frequencies(lowerCase), shares, 0.5) : shares;
}
