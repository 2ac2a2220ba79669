import { NONE } from '../../../rcg';
import { isContinuous, makeContinuous, type Tree, withPunctuationLowered } from '../../../tree';
import { type BinaryNode, binarise } from '../binarise';
import { estimateProbabilities } from '../estimate';
import { expectedCounts, type TrainingNode } from '../expectation';
import { addSymbol, copyGrammar, type LatentGrammar, type LatentRule, sumOf, totalsOf } from '../latent';

/** The count with which a new rule or tag enters, before the lessons say which subcategories use it. */
const SEED_COUNT = 0.3;
/** A new rule leaves out the subcategories that have less than this share of the commonest one's count. */
const MIN_SHARE = 0.05;

/** Binarises the lessons' trees, for a grammar with or without gaps. */
export function binariseLessons(trees: readonly Tree[], allowsGaps: boolean): BinaryNode[][] {
  const prepared = (tree: Tree) => (allowsGaps ? withPunctuationLowered(tree) : makeContinuous(tree));
  return trees.map((tree) => binarise(isContinuous(tree) ? tree : prepared(tree))).filter(({ length }) => length > 0);
}

/**
 * The counts, as if their treebank had also had these trees, each so many times. It is one step of
 * expectation-maximisation, over the new trees alone. The given counts are not changed.
 */
export function withLessons(counts: LatentGrammar, lessons: readonly BinaryNode[][], weight: number): LatentGrammar {
  if (lessons.length === 0) return counts;
  const seeding = new Seeding(counts);
  const trees = lessons.map((steps) => seeding.trainingTree(steps));
  const { grammar } = seeding;
  const expected = expectedCounts(estimateProbabilities(grammar), trees);
  const added = (old: Float64Array, more: Float64Array) => old.map((count, at) => count + weight * more[at]);
  const rules = grammar.rules.map((rule, at) => ({
    ...rule,
    weights: added(rule.weights, expected.rules[at].weights),
  }));
  const words = new Map(grammar.words);
  for (const word of new Set(lessons.flat().flatMap((step) => step.word ?? []))) {
    const old = grammar.words.get(word) ?? [];
    const more = expected.words.get(word) ?? [];
    words.set(
      word,
      old.map(({ tag, weights }, at) => ({ tag, weights: added(weights, more[at].weights) })),
    );
  }
  return { ...grammar, rules, words };
}

const keyOf = (parent: number, left: number, right: number, yieldFunction?: string) =>
  `${parent} ${left} ${right} ${yieldFunction}`;

/** Gives a small count to each symbol, rule and word of the lessons that the grammar lacks. */
class Seeding {
  readonly grammar: LatentGrammar;
  /** For each symbol, how likely each of its subcategories is. */
  private readonly shares: Float64Array[];
  private readonly symbols: Map<string, number>;
  private readonly rules: Map<string, number>;

  constructor(counts: LatentGrammar) {
    this.grammar = copyGrammar(counts);
    this.shares = totalsOf(counts).map((totals) => {
      const sum = sumOf(totals);
      return totals.map((count) => (sum > 0 ? count / sum : 1 / totals.length));
    });
    this.symbols = new Map(counts.symbols.map((name, symbol) => [name, symbol]));
    this.rules = new Map(
      counts.rules.map((rule, at) => [keyOf(rule.parent, rule.left, rule.right, rule.yieldFunction), at]),
    );
  }

  trainingTree(steps: readonly BinaryNode[]): TrainingNode[] {
    const symbols = steps.map(({ name }) => this.symbolOf(name));
    return steps.map(({ children: [left = NONE, right = NONE], word, yieldFunction }, at) => {
      const symbol = symbols[at];
      const rule =
        word === undefined
          ? this.ruleOf({ parent: symbol, left: symbols[left], right: symbols[right] ?? NONE, yieldFunction })
          : this.tagOf(word, symbol);
      return { symbol, rule, left, right, word };
    });
  }

  private symbolOf(name: string): number {
    const known = this.symbols.get(name);
    if (known !== undefined) return known;
    const symbol = addSymbol(this.grammar, name);
    this.shares.push(Float64Array.of(1));
    this.symbols.set(name, symbol);
    return symbol;
  }

  private ruleOf(rule: Omit<LatentRule, 'pairs' | 'weights'>): number {
    const key = keyOf(rule.parent, rule.left, rule.right, rule.yieldFunction);
    const known = this.rules.get(key);
    if (known !== undefined) return known;
    const pairs: number[] = [];
    const weights: number[] = [];
    for (const [left, ofLeft] of this.commonSubcategories(rule.left)) {
      for (const [right, ofRight] of this.commonSubcategories(rule.right)) {
        pairs.push(left, right);
        for (const ofParent of this.shares[rule.parent]) weights.push(SEED_COUNT * ofParent * ofLeft * ofRight);
      }
    }
    this.rules.set(key, this.grammar.rules.length);
    this.grammar.rules.push({ ...rule, pairs: Int32Array.from(pairs), weights: Float64Array.from(weights) });
    return this.grammar.rules.length - 1;
  }

  /** A symbol's common subcategories, each with its share. */
  private commonSubcategories(symbol: number): [index: number, share: number][] {
    if (symbol === NONE) return [[0, 1]];
    const minShare = MIN_SHARE * Math.max(...this.shares[symbol]);
    return [...this.shares[symbol].entries()].filter(([, share]) => share >= minShare);
  }

  /** The index of the tag among the word's. */
  private tagOf(word: string, tag: number): number {
    const tags = this.grammar.words.get(word) ?? [];
    const known = tags.findIndex((tagged) => tagged.tag === tag);
    if (known >= 0) return known;
    this.grammar.words.set(word, [...tags, { tag, weights: this.shares[tag].map((share) => SEED_COUNT * share) }]);
    return tags.length;
  }
}
