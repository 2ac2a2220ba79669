import { group } from 'd3';
import { NONE } from '../../rcg';
import type { Diagnostic, Location, SourceFile } from '../../text';
import { fittingAdditions } from './additions-check';
import { type AddedRule, type AddedWord, type Additions, readAdditions } from './additions-file';
import { gappedSymbolsOf, type PlainLabel, plainLabelsOf } from './additions-labels';
import {
  addSymbol,
  copyGrammar,
  type LatentGrammar,
  type LatentRule,
  sumOf,
  type TaggedWord,
  totalsOf,
} from './latent';
import { escapeLabel } from './names';

/**
 * The count given to a word's new tag. It is more than a rare word has, so that the classes of unknown words stay as
 * they are.
 */
const WORD_COUNT = 6;
/** A rule without a count is as common as this share of its label's phrases. */
const RULE_SHARE = 0.05;

/** The counts, as if the treebank had also had the user's words and rules. Those that were given stay as they are. */
export function withAdditions(
  counts: LatentGrammar,
  files: readonly SourceFile[],
  diagnostics: Diagnostic[],
): LatentGrammar {
  const written = readAdditions(files, diagnostics);
  if (written.words.length + written.rules.length === 0) return counts;
  const labels = plainLabelsOf(counts);
  return new Extension(counts, labels).with(fittingAdditions(written, labels, diagnostics));
}

/** A symbol in a rule, with the share that each of its subcategories takes of the rule's count. */
interface Slot {
  symbol: number;
  shares: Float64Array;
}

const NO_CHILD: Slot = { symbol: NONE, shares: Float64Array.of(1) };

const scaledTo = (sum: number, weights: Float64Array) => {
  const own = sumOf(weights);
  return weights.map((weight) => (own > 0 ? (sum * weight) / own : sum / weights.length));
};

class Extension {
  private readonly grammar: Required<LatentGrammar>;
  private readonly totals: Float64Array[];
  private readonly gapped: Set<number>;

  constructor(
    private readonly counts: LatentGrammar,
    private readonly labels: Map<string, PlainLabel>,
  ) {
    this.totals = totalsOf(counts);
    this.gapped = gappedSymbolsOf(counts);
    this.grammar = { ...copyGrammar(counts), wordSources: new Map(counts.wordSources), fixedWords: new Set() };
  }

  with({ words, rules }: Additions): LatentGrammar {
    const ofRareWords = this.subcategoriesOfRareWords();
    for (const lines of group(words, ({ word }) => word.text).values()) this.addWord(lines, ofRareWords);
    for (const rule of rules) this.addRule(rule);
    return this.grammar;
  }

  /** The word has these tags and no others. One that it had before keeps its counts. */
  private addWord(lines: AddedWord[], ofRareWords: Float64Array[]): void {
    const { text: word, at } = lines[0].word;
    const tags = new Set(lines.flatMap((line) => line.tags.map(({ text }) => this.symbolsOf(text)[0])));
    const kept = (this.counts.words.get(word) ?? []).filter(({ tag }) => tags.has(tag));
    const count = Math.max(WORD_COUNT, ...kept.map(({ weights }) => sumOf(weights)));
    const added = [...tags]
      .filter((tag) => !kept.some((other) => other.tag === tag))
      .map((tag): TaggedWord => ({ tag, weights: scaledTo(count, ofRareWords[tag] ?? this.totals[tag]) }));
    this.grammar.words.set(word, [...kept, ...added]);
    this.grammar.wordSources.set(word, at);
    this.grammar.fixedWords.add(word);
  }

  /** For each tag, the subcategories of its words. Each word has one vote, so that the many rare ones decide. */
  private subcategoriesOfRareWords(): Float64Array[] {
    const votes = this.totals.map(({ length }) => new Float64Array(length));
    for (const tagged of this.counts.words.values()) {
      for (const { tag, weights } of tagged) {
        const sum = sumOf(weights);
        for (let at = 0; at < weights.length; at++) votes[tag][at] += weights[at] / sum;
      }
    }
    return votes;
  }

  /** Binarises it to the left, as induction does. */
  private addRule({ parent, children, count: given }: AddedRule): void {
    const parents = this.symbolsOf(parent.text);
    const count = given ?? Math.max(1, RULE_SHARE * (this.labels.get(parent.text)?.count ?? 0));
    const slots = children.map(({ text }) => this.slotsOf(text));
    const last = slots.length > 1 ? slots[slots.length - 1] : [NO_CHILD];
    const prefix = `@${escapeLabel(parent.text)}`;
    // Steps of its own would give a second derivation to a tree that the grammar's steps can build.
    const isKnown = this.canBuild(parents, this.grammar.symbols.indexOf(prefix), slots);
    let lefts = slots[0];
    for (const rights of slots.slice(1, -1)) {
      const step = isKnown ? this.newSubcategory(prefix) : this.newSymbol(`${prefix}~own${this.totals.length}`);
      for (const left of lefts) for (const right of rights) this.addCount(step, left, right, count, parent.at);
      lefts = [step];
    }
    for (const left of lefts) {
      for (const right of last) {
        const symbol = parents.find((each) => this.indexOf(each, left.symbol, right.symbol) >= 0) ?? parents[0];
        this.addCount({ symbol, shares: scaledTo(1, this.totals[symbol]) }, left, right, count, parent.at);
      }
    }
  }

  /** Whether the grammar's own rules put these three or more children under one of the parents. */
  private canBuild(parents: number[], prefix: number, slots: Slot[][]): boolean {
    return slots.slice(1).every((rights, at) => {
      const lefts = at === 0 ? slots[0].map(({ symbol }) => symbol) : [prefix];
      const above = at === slots.length - 2 ? parents : [prefix];
      return above.some((parent) =>
        lefts.some((left) => rights.some((right) => this.indexOf(parent, left, right.symbol) >= 0)),
      );
    });
  }

  private indexOf(parent: number, left: number, right: number): number {
    return this.grammar.rules.findIndex(
      (rule) => rule.parent === parent && rule.left === left && rule.right === right && !rule.yieldFunction,
    );
  }

  /** A label's symbols without gaps. One that has none gets one. */
  private symbolsOf(label: string): number[] {
    const own = this.labels.get(label)?.symbols.filter((symbol) => !this.gapped.has(symbol)) ?? [];
    if (own.length > 0) return own;
    const made = this.grammar.symbols.indexOf(escapeLabel(label));
    return [made < 0 ? this.newSymbol(escapeLabel(label)).symbol : made];
  }

  /** Any phrase of the label will do, each kind as often as the treebank has it. */
  private slotsOf(label: string): Slot[] {
    const symbols = this.symbolsOf(label);
    const shares = scaledTo(
      1,
      Float64Array.from(symbols, (symbol) => sumOf(this.totals[symbol])),
    );
    return symbols.map((symbol, at) => ({ symbol, shares: scaledTo(shares[at], this.totals[symbol]) }));
  }

  private newSymbol(name: string): Slot {
    this.totals.push(new Float64Array(1));
    return { symbol: addSymbol(this.grammar, name), shares: Float64Array.of(1) };
  }

  /** Every rule of the symbol gets a weight of 0 for it. */
  private newSubcategory(name: string): Slot {
    const { grammar } = this;
    const symbol = grammar.symbols.indexOf(name);
    const size = grammar.subcategories[symbol].length;
    grammar.subcategories[symbol] = [...grammar.subcategories[symbol], `${name}^own${size}`];
    grammar.rules = grammar.rules.map((rule) => {
      if (rule.parent !== symbol) return rule;
      const weights = new Float64Array((rule.pairs.length / 2) * (size + 1));
      for (let pair = 0; pair < rule.pairs.length / 2; pair++)
        weights.set(rule.weights.subarray(pair * size, (pair + 1) * size), pair * (size + 1));
      return { ...rule, weights };
    });
    return { symbol, shares: new Float64Array(size + 1).fill(1, size) };
  }

  private addCount(parent: Slot, left: Slot, right: Slot, count: number, source: Location): void {
    const { rules } = this.grammar;
    const index = this.indexOf(parent.symbol, left.symbol, right.symbol);
    const old: LatentRule | undefined = rules[index];
    const size = parent.shares.length;
    const pairs = [...(old?.pairs ?? [])];
    const weights = [...(old?.weights ?? [])];
    const places = new Map<string, number>();
    for (let pair = 0; pair < pairs.length; pair += 2) places.set(`${pairs[pair]} ${pairs[pair + 1]}`, pair / 2);
    for (const [first, ofLeft] of left.shares.entries()) {
      for (const [second, ofRight] of right.shares.entries()) {
        if (ofLeft * ofRight === 0) continue;
        const place = places.get(`${first} ${second}`) ?? pairs.push(first, second) / 2 - 1;
        for (const [at, share] of parent.shares.entries())
          weights[place * size + at] = (weights[place * size + at] ?? 0) + count * share * ofLeft * ofRight;
      }
    }
    rules[old ? index : rules.length] = {
      ...(old ?? { parent: parent.symbol, left: left.symbol, right: right.symbol, source }),
      pairs: Int32Array.from(pairs),
      weights: Float64Array.from(weights),
    };
  }
}
