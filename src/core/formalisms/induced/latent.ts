import { concatenation, NONE, SymbolTable, type YieldFunction } from '../../rcg';
import type { Location } from '../../text';
import { escapeLabel, withoutSubcategory } from './names';

/** All the rules over the subcategories of one rule of plain symbols. */
export interface LatentRule {
  parent: number;
  left: number;
  /** `NONE` in a unary rule, whose right subcategory is always 0. */
  right: number;
  /** Only where the parent or a child has a gap. */
  yieldFunction?: YieldFunction;
  /** The pairs of the children's subcategories that it has at all, the left and the right in turn. */
  pairs: Int32Array;
  /** For each pair, a weight for each of the parent's subcategories. */
  weights: Float64Array;
  source?: Location;
}

export interface TaggedWord {
  tag: number;
  /** For each of the tag's subcategories. */
  weights: Float64Array;
}

/** A grammar whose symbols are split into subcategories (Matsuzaki et al. 2005). Its weights are counts or probabilities. */
export interface LatentGrammar {
  symbols: string[];
  /** By symbol: the whole names of its subcategories. */
  subcategories: string[][];
  rules: LatentRule[];
  words: Map<string, TaggedWord[]>;
  wordSources?: Map<string, Location>;
  /** The words whose tags the user has listed. They may take no other, whatever a model guesses. */
  fixedWords?: Set<string>;
}

/** A subcategory, and the symbol that it is one of. */
export interface Subcategory {
  symbol: number;
  index: number;
}

const KEY_BASE = 1 << 17;

/** Collects weights by the names of their symbols. Those that are given twice add up. */
export class LatentBuilder {
  private readonly symbols = new SymbolTable();
  private readonly subcategories: string[][] = [];
  private readonly known = new Map<string, Subcategory>();
  /** Each entry is the parent's subcategory, the two children's, and the weight. */
  private readonly rules = new Map<number | string, Omit<LatentRule, 'pairs' | 'weights'> & { entries: number[] }>();
  private readonly words = new Map<string, (Subcategory & { weight: number })[]>();
  private readonly wordSources = new Map<string, Location>();

  subcategory(name: string): Subcategory {
    let found = this.known.get(name);
    if (!found) {
      const symbol = this.symbols.intern(withoutSubcategory(name));
      this.subcategories[symbol] ??= [];
      found = { symbol, index: this.subcategories[symbol].push(name) - 1 };
      this.known.set(name, found);
    }
    return found;
  }

  /** A longer rule gets hidden symbols for its beginnings, and cannot have a yield function. */
  addRule(lhs: string, rhs: readonly string[], weight: number, source?: Location, yieldFunction?: YieldFunction): void {
    if (rhs.length > 2) {
      const start = `@${escapeLabel(rhs.slice(0, -1).join(' '))}`;
      if (!this.known.has(start)) this.addRule(start, rhs.slice(0, -1), 1, source);
      this.addRule(lhs, [start, rhs[rhs.length - 1]], weight, source);
      return;
    }
    const parent = this.subcategory(lhs);
    const left = this.subcategory(rhs[0]);
    const right = rhs.length > 1 ? this.subcategory(rhs[1]) : NO_CHILD;
    const symbols = (parent.symbol * KEY_BASE + left.symbol) * KEY_BASE + right.symbol + 1;
    const gapped = yieldFunction && yieldFunction !== concatenation(rhs.length) ? yieldFunction : undefined;
    const key = gapped === undefined ? symbols : `${symbols} ${gapped}`;
    let rule = this.rules.get(key);
    if (!rule) {
      rule = {
        parent: parent.symbol,
        left: left.symbol,
        right: right.symbol,
        yieldFunction: gapped,
        entries: [],
        source,
      };
      this.rules.set(key, rule);
    }
    rule.entries.push(parent.index, left.index, right.index, weight);
  }

  addWord(word: string, tag: string, weight: number, source?: Location): void {
    const { symbol, index } = this.subcategory(tag);
    if (!this.words.get(word)?.push({ symbol, index, weight })) this.words.set(word, [{ symbol, index, weight }]);
    if (source) this.wordSources.set(word, source);
  }

  build(): LatentGrammar {
    const { subcategories, wordSources } = this;
    const rules = [...this.rules.values()].map(({ parent, left, right, yieldFunction, source, entries }) => {
      const size = subcategories[parent].length;
      const places = new Map<number, number>();
      const placeOf = (at: number) => {
        const key = entries[at + 1] * KEY_BASE + entries[at + 2];
        if (!places.has(key)) places.set(key, places.size);
        return places.get(key) ?? 0;
      };
      for (let at = 0; at < entries.length; at += 4) placeOf(at);
      const [pairs, weights] = [new Int32Array(2 * places.size), new Float64Array(size * places.size)];
      for (let at = 0; at < entries.length; at += 4) {
        const place = placeOf(at);
        pairs[2 * place] = entries[at + 1];
        pairs[2 * place + 1] = entries[at + 2];
        weights[place * size + entries[at]] += entries[at + 3];
      }
      return { parent, left, right, yieldFunction, source, pairs, weights };
    });
    const words = new Map<string, TaggedWord[]>();
    const newWeights = weightPool();
    for (const [word, entries] of this.words) {
      const tags: TaggedWord[] = [];
      for (const { symbol: tag, index, weight } of entries) {
        let tagged = tags.find((other) => other.tag === tag);
        if (!tagged) {
          tagged = { tag, weights: newWeights(subcategories[tag].length) };
          tags.push(tagged);
        }
        tagged.weights[index] += weight;
      }
      words.set(word, tags);
    }
    return { symbols: this.symbols.names, subcategories, rules, words, wordSources };
  }
}

const NO_CHILD: Subcategory = { symbol: NONE, index: 0 };

/** Makes small zeroed arrays that share a buffer, since a lexicon needs tens of thousands. */
export function weightPool(): (length: number) => Float64Array {
  let [pool, used] = [new Float64Array(0), 0];
  return (length) => {
    if (used + length > pool.length) [pool, used] = [new Float64Array(Math.max(length, 1 << 15)), 0];
    used += length;
    return pool.subarray(used - length, used);
  };
}

export function sumOf(weights: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < weights.length; at++) sum += weights[at];
  return sum;
}

/** By symbol and subcategory: the sum of its rules' and its words' weights. */
export function totalsOf({ subcategories, rules, words }: LatentGrammar): Float64Array[] {
  const totals = subcategories.map(({ length }) => new Float64Array(length));
  const add = (own: Float64Array, weights: Float64Array) => {
    for (let at = 0; at < weights.length; at++) own[at % own.length] += weights[at];
  };
  for (const { parent, weights } of rules) add(totals[parent], weights);
  for (const tags of words.values()) for (const { tag, weights } of tags) add(totals[tag], weights);
  return totals;
}

/** Calls `visit` with the names in each rule over subcategories that has a weight. */
export function forEachRule(
  { subcategories: names, rules }: LatentGrammar,
  visit: (lhs: string, rhs: string[], weight: number, rule: LatentRule) => void,
): void {
  for (const rule of rules) {
    const { parent, left, right, pairs, weights } = rule;
    for (const [at, weight] of weights.entries()) {
      const pair = 2 * Math.floor(at / names[parent].length);
      if (weight > 0)
        visit(
          names[parent][at % names[parent].length],
          [names[left][pairs[pair]], ...(right === NONE ? [] : [names[right][pairs[pair + 1]]])],
          weight,
          rule,
        );
    }
  }
}
