import { concatenation, NONE, SymbolTable, type YieldFunction } from '../../rcg';
import type { Location } from '../../text';
import { escapeLabel, withoutSubcategory } from './names';

/** All the rules over the subcategories of one rule of plain symbols. */
export interface LatentRule {
  parent: number;
  left: number;
  /** `NONE` in a unary rule, whose right subcategory is always 0. */
  right: number;
  /** The yield function, given only where the parent or a child has a gap. */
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
  /** For each symbol, the whole names of its subcategories. */
  subcategories: string[][];
  rules: LatentRule[];
  words: Map<string, TaggedWord[]>;
  wordSources?: Map<string, Location>;
  /** The words whose tags the user has listed. They may take no other, whatever a model guesses. */
  fixedWords?: Set<string>;
}

/** The tags of each word. A map will do, but it may also work them out on demand. */
export interface Lexicon {
  keys(): Iterable<string>;
  has(word: string): boolean;
  get(word: string): TaggedWord[] | undefined;
}

/** A latent grammar of probabilities, to parse with. */
export interface ParsingGrammar extends Omit<LatentGrammar, 'words' | 'wordSources'> {
  words: Lexicon;
  wordSources?: Pick<Map<string, Location>, 'get'>;
  /** The symbols that rewrite to a word. */
  tags: Set<number>;
}

/** A copy to add symbols, rules and words to. It shares the weights, which must be replaced and not changed. */
export const copyGrammar = (grammar: LatentGrammar): LatentGrammar => ({
  ...grammar,
  symbols: [...grammar.symbols],
  subcategories: [...grammar.subcategories],
  rules: [...grammar.rules],
  words: new Map(grammar.words),
});

/** Adds a symbol with one subcategory, and gives its number. */
export function addSymbol({ symbols, subcategories }: LatentGrammar, name: string): number {
  symbols.push(name);
  subcategories.push([name]);
  return symbols.length - 1;
}

export function tagsIn({ words }: LatentGrammar): Set<number> {
  const tags = new Set<number>();
  words.forEach((tagged) => {
    for (let at = 0; at < tagged.length; at++) tags.add(tagged[at].tag);
  });
  return tags;
}

/** A subcategory, and the symbol that it is one of. */
export interface Subcategory {
  symbol: number;
  index: number;
}

const KEY_BASE = 1 << 17;

interface CollectedRule extends Omit<LatentRule, 'pairs' | 'weights'> {
  /** Four numbers each: the parent's subcategory, the two children's, and the weight. */
  entries: number[];
}

/** Collects weights by the names of their symbols. Those that are given twice add up. */
export class LatentBuilder {
  private readonly symbols = new SymbolTable();
  private readonly subcategories: string[][] = [];
  private readonly known = new Map<string, Subcategory>();
  private readonly rules = new Map<number | string, CollectedRule>();
  private readonly words = new Map<string, TaggedWord[]>();
  /** Side by side. A tag's weights are made at the end, when the number of its subcategories is known. */
  private readonly wordEntries = { tagged: [] as TaggedWord[], indices: [] as number[], weights: [] as number[] };
  private readonly wordSources = new Map<string, Location>();

  subcategory(name: string): Subcategory {
    let found = this.known.get(name);
    if (!found) {
      const symbol = this.symbols.intern(withoutSubcategory(name));
      this.subcategories[symbol] ??= [];
      found = { symbol, index: this.subcategories[symbol].length };
      this.subcategories[symbol].push(name);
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
    const tagged = this.taggedWord(word, symbol);
    this.wordEntries.tagged.push(tagged);
    this.wordEntries.indices.push(index);
    this.wordEntries.weights.push(weight);
    if (source) this.wordSources.set(word, source);
  }

  private taggedWord(word: string, tag: number): TaggedWord {
    const tags = this.words.get(word);
    for (let at = 0; tags && at < tags.length; at++) if (tags[at].tag === tag) return tags[at];
    const tagged = { tag, weights: NO_WEIGHTS };
    if (tags) tags.push(tagged);
    else this.words.set(word, [tagged]);
    return tagged;
  }

  /** Call it once, after all has been added. */
  build(): LatentGrammar {
    const { subcategories, words, wordSources } = this;
    const newWeights = weightPool();
    const rules = Array.from(this.rules.values(), (rule) =>
      packRule(rule, subcategories[rule.parent].length, newWeights),
    );
    const { tagged, indices, weights } = this.wordEntries;
    tagged.forEach((own, at) => {
      if (own.weights === NO_WEIGHTS) own.weights = newWeights(subcategories[own.tag].length);
      own.weights[indices[at]] += weights[at];
    });
    return { symbols: this.symbols.names, subcategories, rules, words, wordSources };
  }
}

const NO_CHILD: Subcategory = { symbol: NONE, index: 0 };
const NO_WEIGHTS: Float64Array = new Float64Array(0);

/** `size` is the number of the parent's subcategories. */
function packRule(rule: CollectedRule, size: number, newWeights: (length: number) => Float64Array): LatentRule {
  const { parent, left, right, yieldFunction, source, entries } = rule;
  const pairs: number[] = [];
  const placeOfPair = new Map<number, number>();
  const placeOfEntry: number[] = [];
  for (let at = 0; at < entries.length; at += 4) {
    const key = entries[at + 1] * KEY_BASE + entries[at + 2];
    let place = placeOfPair.get(key);
    if (place === undefined) {
      place = placeOfPair.size;
      placeOfPair.set(key, place);
      pairs.push(entries[at + 1], entries[at + 2]);
    }
    placeOfEntry.push(place);
  }
  const weights = newWeights(size * placeOfPair.size);
  for (let at = 0; at < entries.length; at += 4) weights[placeOfEntry[at / 4] * size + entries[at]] += entries[at + 3];
  return { parent, left, right, yieldFunction, source, pairs: new Int32Array(pairs), weights };
}

/** Makes small zeroed arrays that share a buffer, since a lexicon needs tens of thousands. */
export function weightPool(): (length: number) => Float64Array {
  const { BYTES_PER_ELEMENT } = Float64Array;
  let buffer = new ArrayBuffer(0);
  let free = 0;
  let offset = 0;
  return (length) => {
    if (length > free) {
      free = Math.max(length, 1 << 15);
      buffer = new ArrayBuffer(free * BYTES_PER_ELEMENT);
      offset = 0;
    }
    const weights = new Float64Array(buffer, offset, length);
    free -= length;
    offset += length * BYTES_PER_ELEMENT;
    return weights;
  };
}

export function sumOf(weights: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < weights.length; at++) sum += weights[at];
  return sum;
}

/** For each symbol and subcategory, the sum of its rules' and its words' weights. */
export function totalsOf({ subcategories, rules, words }: LatentGrammar): Float64Array[] {
  const totals = subcategories.map(({ length }) => new Float64Array(length));
  const add = (own: Float64Array, weights: Float64Array) => {
    for (let at = 0; at < weights.length; at++) own[at % own.length] += weights[at];
  };
  for (const { parent, weights } of rules) add(totals[parent], weights);
  words.forEach((tags) => {
    for (let at = 0; at < tags.length; at++) add(totals[tags[at].tag], tags[at].weights);
  });
  return totals;
}

/** Calls `visit` with the names in each rule over subcategories that has a weight. */
export function forEachRule(
  { subcategories: names, rules }: Pick<LatentGrammar, 'subcategories' | 'rules'>,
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
