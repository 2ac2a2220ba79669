import type { Location } from '../../text';
import type { LatentRule, Lexicon, ParsingGrammar, TaggedWord } from './latent';

/**
 * All that is estimated from the counts in one grammar file, as plain data that is quick to load. The build makes it for
 * the built-in grammar. It is no stored format: only the build that made it may read it.
 */
export interface PackedEstimates {
  symbols: string[];
  subcategories: string[][];
  tags: number[];
  /** For each rule: its parent, its two children, its line, and the length of its `pairs`. */
  rules: Int32Array;
  /** The pairs of all the rules, one rule after another. Their weights lie in the same order. */
  pairs: Int32Array;
  ruleWeights: Float64Array;
  /** The words, and the classes of unknown words, as a JSON array. */
  words: string;
  /** For each word: its line or 0, its first place in `wordTags`, and that in `wordWeights`. One more entry ends the last. */
  entries: Int32Array;
  wordTags: Int32Array;
  wordWeights: Float64Array;
}

const RULE_SIZE = 5;
const ENTRY_SIZE = 3;

/** For a grammar without gaps, all of whose rules and words stand in one file. */
export function packEstimates(grammar: ParsingGrammar): PackedEstimates {
  const { symbols, subcategories, tags, rules, wordSources } = grammar;
  const words = [...grammar.words.keys()];
  const entries: number[] = [];
  const wordTags: number[] = [];
  const wordWeights: number[] = [];
  for (const word of words) {
    entries.push(wordSources?.get(word)?.line ?? 0, wordTags.length, wordWeights.length);
    for (const { tag, weights } of grammar.words.get(word) ?? []) {
      wordTags.push(tag);
      wordWeights.push(...weights);
    }
  }
  entries.push(0, wordTags.length, wordWeights.length);
  const fieldsOf = ({ parent, left, right, source, pairs }: LatentRule) => [
    parent,
    left,
    right,
    source?.line ?? 0,
    pairs.length,
  ];
  return {
    symbols,
    subcategories,
    tags: [...tags],
    rules: new Int32Array(rules.flatMap(fieldsOf)),
    pairs: new Int32Array(rules.flatMap(({ pairs }) => [...pairs])),
    ruleWeights: new Float64Array(rules.flatMap(({ weights }) => [...weights])),
    words: JSON.stringify(words),
    entries: new Int32Array(entries),
    wordTags: new Int32Array(wordTags),
    wordWeights: new Float64Array(wordWeights),
  };
}

const sourceAt = (file: string, line: number): Location | undefined =>
  line > 0 ? { file, line, column: 1 } : undefined;

/** `file` is the name of the grammar's file. */
export function unpackEstimates(packed: PackedEstimates, file: string): ParsingGrammar {
  const { symbols, subcategories, entries } = packed;
  const words: string[] = JSON.parse(packed.words);
  /** For each word, its place in `entries`. */
  const places = new Map<string, number>();
  words.forEach((word, number) => {
    places.set(word, ENTRY_SIZE * number);
  });
  const lexicon: Lexicon = {
    keys: () => words,
    has: (word) => places.has(word),
    get(word) {
      const place = places.get(word);
      return place === undefined ? undefined : unpackTags(packed, place);
    },
  };
  const sourceOf = (word: string) => {
    const place = places.get(word);
    return place === undefined ? undefined : sourceAt(file, entries[place]);
  };
  const rules = unpackRules(packed, file);
  return { symbols, subcategories, rules, words: lexicon, wordSources: { get: sourceOf }, tags: new Set(packed.tags) };
}

function unpackRules(
  { rules: fields, pairs, ruleWeights, subcategories }: PackedEstimates,
  file: string,
): LatentRule[] {
  const rules: LatentRule[] = [];
  let firstPair = 0;
  let firstWeight = 0;
  for (let at = 0; at < fields.length; at += RULE_SIZE) {
    const parent = fields[at];
    const pairsLength = fields[at + 4];
    const weightsLength = (pairsLength / 2) * subcategories[parent].length;
    rules.push({
      parent,
      left: fields[at + 1],
      right: fields[at + 2],
      source: sourceAt(file, fields[at + 3]),
      pairs: pairs.subarray(firstPair, firstPair + pairsLength),
      weights: ruleWeights.subarray(firstWeight, firstWeight + weightsLength),
    });
    firstPair += pairsLength;
    firstWeight += weightsLength;
  }
  return rules;
}

function unpackTags({ entries, wordTags, wordWeights, subcategories }: PackedEstimates, place: number): TaggedWord[] {
  const tags: TaggedWord[] = [];
  let firstWeight = entries[place + 2];
  for (let at = entries[place + 1]; at < entries[place + ENTRY_SIZE + 1]; at++) {
    const tag = wordTags[at];
    const { length } = subcategories[tag];
    tags.push({ tag, weights: wordWeights.subarray(firstWeight, firstWeight + length) });
    firstWeight += length;
  }
  return tags;
}
