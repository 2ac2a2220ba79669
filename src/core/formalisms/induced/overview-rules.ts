import { group } from 'd3';
import { concatenation, NONE } from '../../rcg';
import { type LatentGrammar, type LatentRule, type Subcategory, totalsOf } from './latent';
import { isHidden, labelOf } from './names';

/** A rule as the treebank has it. */
export interface PlainRule {
  parent: string;
  /** The children, in the order of their first words. */
  children: string[];
  count: number;
  /** The counts are of binarised rules, so that of a longer rule can only be estimated. */
  isEstimate: boolean;
}

/** A rule that is expected less often is one that the steps allow, but hardly one that the treebank had. */
const MIN_COUNT = 0.5;
/** Several symbols of one label may add up to a plain rule, so smaller parts are followed too. */
const MIN_PART = MIN_COUNT / 4;
const MAX_STEPS = 60;
/** Among a rule's stretches: one of the step that is still to be undone. */
const STEP = -1;

/** A rule whose binarisation is partly undone. */
interface Unfolding {
  parent: string;
  labels: string[];
  /** From left to right: the child that each stretch belongs to, as an index into `labels`. */
  stretches: number[];
  /** The symbol of the step, and how often the rule so far has each of its subcategories. */
  step: number;
  uses: Float64Array;
  depth: number;
}

/** Undoes the binarisation of a grammar's rules. */
export class PlainRules {
  private readonly totals: Float64Array[];
  private readonly labels: string[];
  /** The rules of each parent. `shares` has the rule's share of each of the parent's subcategories. */
  private readonly rulesOf: Map<number, { rule: LatentRule; shares: Float64Array }[]>;

  constructor(private readonly grammar: LatentGrammar) {
    this.totals = totalsOf(grammar);
    this.labels = grammar.symbols.map(labelOf);
    const withShares = grammar.rules.map((rule) => {
      const totals = this.totals[rule.parent];
      const counts = new Float64Array(totals.length);
      for (let at = 0; at < rule.weights.length; at++) counts[at % counts.length] += rule.weights[at];
      return { rule, shares: counts.map((count, at) => count / totals[at] || 0) };
    });
    this.rulesOf = group(withShares, ({ rule }) => rule.parent);
  }

  /** Summed over the subcategories, the commonest first. */
  all(): PlainRule[] {
    const phrases = [...this.rulesOf.keys()].filter((symbol) => !this.isStep(symbol));
    return this.below(phrases.map((symbol) => [symbol, this.totals[symbol]]));
  }

  of({ symbol, index }: Subcategory): PlainRule[] {
    return this.below([[symbol, this.totals[symbol].map((count, at) => (at === index ? count : 0))]]);
  }

  private isStep(symbol: number): boolean {
    return this.rulesOf.has(symbol) && isHidden(this.grammar.symbols[symbol]);
  }

  private below(phrases: [symbol: number, uses: Float64Array][]): PlainRule[] {
    const found = new Map<string, PlainRule>();
    const waiting = phrases.map(
      ([step, uses]): Unfolding => ({ parent: this.labels[step], labels: [], stretches: [], step, uses, depth: 0 }),
    );
    for (const above of waiting) {
      for (const { rule, shares } of this.rulesOf.get(above.step) ?? []) {
        let count = 0;
        for (let at = 0; at < shares.length; at++) count += above.uses[at] * shares[at];
        if (count < MIN_PART) continue;
        const next = this.unfolded(above, rule);
        if (next.step !== NONE) {
          if (next.depth < MAX_STEPS) waiting.push(next);
          continue;
        }
        const children = [...new Set(next.stretches)].map((child) => next.labels[child]);
        const key = JSON.stringify([next.parent, children]);
        const plain = found.get(key) ?? { parent: next.parent, children, count: 0, isEstimate: next.depth > 1 };
        plain.count += count;
        found.set(key, plain);
      }
    }
    return [...found.values()].filter(({ count }) => count >= MIN_COUNT).sort((a, b) => b.count - a.count);
  }

  private unfolded(above: Unfolding, rule: LatentRule): Unfolding {
    const children = rule.right === NONE ? [rule.left] : [rule.left, rule.right];
    const side = children.findIndex((child) => this.isStep(child));
    const parts = (rule.yieldFunction ?? concatenation(children.length))
      .split(',')
      .map((part) => [...part].map((child) => (Number(child) === side ? STEP : above.labels.length + Number(child))));
    const filledIn = (stretch: number) => (stretch === STEP ? (parts.shift() ?? []) : stretch);
    return {
      parent: above.parent,
      labels: [...above.labels, ...children.map((child) => this.labels[child])],
      stretches: above.depth === 0 ? parts.flat() : above.stretches.flatMap(filledIn),
      step: children[side] ?? NONE,
      uses: side < 0 ? above.uses : usesOfChild(rule, side, above.uses, this.totals),
      depth: above.depth + 1,
    };
  }
}

/** How often some uses of a rule's parent go on by that rule, for each subcategory of its left (0) or right (1) child. */
function usesOfChild(rule: LatentRule, side: number, uses: Float64Array, totals: Float64Array[]): Float64Array {
  const { parent, left, right, pairs, weights } = rule;
  const counts = new Float64Array(totals[side === 0 ? left : right].length);
  for (let at = 0; at < uses.length; at++) {
    if (uses[at] === 0) continue;
    const share = uses[at] / totals[parent][at];
    for (let pair = 0; pair < pairs.length / 2; pair++)
      counts[pairs[2 * pair + side]] += share * weights[pair * uses.length + at];
  }
  return counts;
}

/** The rules that have all the labels of a filter, in either case. With an arrow, each must be on its side of it. */
export function matchingRules(rules: readonly PlainRule[], filter: string): PlainRule[] {
  const [before, after] = filter
    .toUpperCase()
    .split(/->|→/)
    .map((side): string[] => side.match(/\S+/g) ?? []);
  const holds = (labels: string[], wanted: string[]) => {
    const countIn = (all: string[], label: string) => all.filter((each) => each.toUpperCase() === label).length;
    return wanted.every((label) => countIn(labels, label) >= countIn(wanted, label));
  };
  return rules.filter(({ parent, children }) =>
    after ? holds([parent], before) && holds(children, after) : holds([parent, ...children], before),
  );
}
