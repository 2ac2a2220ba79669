import { groupBy } from '../../collections';
import type { CfgRule, RuleSymbol } from '../../formalisms';
import type { Budget } from '../../rcg';
import { positionsIn, type Span, spanKey } from '../../tree';
import { baseNameOf } from '../templates';

/** The tokens from `start` up to `end` of the counter-example. Stretches with the same words are one. */
type Stretch = Span;

interface Cut {
  prefix: Stretch;
  suffix: Stretch;
}

/**
 * Rewrites the rules so that they derive everything except one sentence or template (Kambhatla and Zadrozny 2000, 2.1
 * and 2.4). `N-only` derives just one phrase of N, and `N-not` all but some. Splitting by phrases, and not by the nodes
 * of one tree, covers every parse at once and unrolls recursion as far as is needed. Each rule keeps its features, so a
 * feature grammar loses the same derivations. Returns undefined if the backbone does not derive the tokens.
 */
export function subtractSentence(
  rules: readonly CfgRule[],
  start: string,
  tokens: readonly string[],
  budget: Budget,
): CfgRule[] | undefined {
  const subtraction = new Subtraction(rules, tokens, budget);
  const whole = { start: 0, end: tokens.length };
  if (!subtraction.derives({ name: start, isTerminal: false }, whole)) return undefined;
  const top = subtraction.without(start, [whole]);
  const all = [...rules, ...subtraction.finish()];
  // The start symbol keeps its name. Where the old one is used inside a rule, it needs another.
  const inner = freshName(`${baseNameOf(start)}-all`, subtraction.names);
  const renamed = (name: string) => {
    if (name === start) return inner;
    return name === top ? start : name;
  };
  const result = all.map((rule) => ({
    ...rule,
    lhs: renamed(rule.lhs),
    rhs: rule.rhs.map((symbol) => (symbol.isTerminal ? symbol : { ...symbol, name: renamed(symbol.name) })),
  }));
  return reweight(result, new Set(result.slice(rules.length).map(({ lhs }) => lhs)));
}

export function freshName(stem: string, taken: Set<string>): string {
  let number = 1;
  while (taken.has(stem + number)) number++;
  taken.add(stem + number);
  return stem + number;
}

class Subtraction {
  readonly names: Set<string>;
  private readonly byLhs: Map<string, CfgRule[]>;
  /** For each stretch, the symbols that derive it. */
  private readonly chart = new Map<string, Set<string>>();
  private readonly variants = new Map<string, string>();
  private readonly agenda: (() => CfgRule[])[] = [];

  constructor(
    rules: readonly CfgRule[],
    private readonly tokens: readonly string[],
    private readonly budget: Budget,
  ) {
    this.byLhs = groupBy(rules, ({ lhs }) => lhs);
    this.names = new Set(rules.flatMap(({ lhs, rhs }) => [lhs, ...rhs.map(({ name }) => name)]));
    for (let size = 0; size <= tokens.length; size++) {
      for (let start = 0; start + size <= tokens.length; start++) {
        const stretch = { start, end: start + size };
        const found = new Set([...this.byLhs.keys()].filter((name) => this.isPlaceholder(name, stretch)));
        this.chart.set(spanKey(stretch), found);
        let known = -1;
        while (known < found.size) {
          known = found.size;
          for (const { lhs, rhs } of rules) if (!found.has(lhs) && this.derivesAll(rhs, stretch)) found.add(lhs);
        }
      }
    }
  }

  derives({ name, isTerminal }: RuleSymbol, { start, end }: Stretch): boolean {
    return isTerminal
      ? end === start + 1 && this.tokens[start] === name
      : (this.chart.get(spanKey({ start, end }))?.has(name) ?? false);
  }

  finish(): CfgRule[] {
    const rules: CfgRule[] = [];
    for (const make of this.agenda) for (const rule of make()) rules.push(rule);
    return rules;
  }

  /**
   * A symbol that derives all that `name` does, except these stretches. Excluding its own placeholder leaves nothing.
   */
  without(name: string, stretches: Stretch[]): string {
    const texts = stretches.map((stretch) => this.textOf(stretch)).sort();
    return this.variant(name, 'not', texts, ({ rhs }) =>
      stretches.some((stretch) => this.isPlaceholder(name, stretch)) ? [] : this.sequencesWithout(rhs, stretches),
    );
  }

  private only(name: string, stretch: Stretch): string {
    return this.isPlaceholder(name, stretch)
      ? name
      : this.variant(name, 'only', [this.textOf(stretch)], ({ rhs }) => this.sequencesFor(rhs, stretch));
  }

  private variant(name: string, kind: string, texts: string[], sequencesOf: (rule: CfgRule) => RuleSymbol[][]): string {
    const key = JSON.stringify([name, kind, texts]);
    const known = this.variants.get(key);
    if (known) return known;
    const lhs = freshName(`${baseNameOf(name)}-${kind}`, this.names);
    this.variants.set(key, lhs);
    this.agenda.push(() =>
      (this.byLhs.get(name) ?? []).flatMap((rule) => sequencesOf(rule).map((rhs) => ({ ...rule, lhs, rhs }))),
    );
    return lhs;
  }

  /**
   * Sequences that derive all that `symbols` do, except these stretches. In each, either the first symbol derives no
   * prefix of an excluded stretch, or it derives one and the rest avoids the matching suffixes.
   */
  private sequencesWithout(symbols: readonly RuleSymbol[], stretches: Stretch[]): RuleSymbol[][] {
    const live = stretches.filter((stretch) => this.derivesAll(symbols, stretch));
    if (live.length === 0) return [[...symbols]];
    const [first, ...rest] = symbols;
    if (!first) return [];
    const cuts = live.flatMap((stretch) => this.cutsOf(symbols, stretch));
    const groups = [...groupBy(cuts, ({ prefix }) => this.textOf(prefix)).values()];
    const prefixes = groups.map((group) => group[0].prefix);
    const withOtherPrefix = first.isTerminal ? [] : [[{ ...first, name: this.without(first.name, prefixes) }, ...rest]];
    const withSamePrefix = groups.flatMap((group) => {
      const suffixes = group.map(({ suffix }) => suffix);
      return this.sequencesWithout(rest, suffixes).map((sequence) => [
        this.narrow(first, group[0].prefix),
        ...sequence,
      ]);
    });
    this.budget.allocate(100 * withSamePrefix.length);
    return [...withOtherPrefix, ...withSamePrefix];
  }

  private sequencesFor(symbols: readonly RuleSymbol[], stretch: Stretch): RuleSymbol[][] {
    const [first, ...rest] = symbols;
    if (!first) return stretch.start === stretch.end ? [[]] : [];
    return this.cutsOf(symbols, stretch).flatMap(({ prefix, suffix }) =>
      this.sequencesFor(rest, suffix).map((sequence) => [this.narrow(first, prefix), ...sequence]),
    );
  }

  private narrow(symbol: RuleSymbol, stretch: Stretch): RuleSymbol {
    return symbol.isTerminal ? symbol : { ...symbol, name: this.only(symbol.name, stretch) };
  }

  /** The ways to share a stretch between the first symbol and the rest. */
  private cutsOf([first, ...rest]: readonly RuleSymbol[], { start, end }: Stretch): Cut[] {
    return positionsIn({ start, end: end + 1 })
      .map((cut) => ({ prefix: { start, end: cut }, suffix: { start: cut, end } }))
      .filter(({ prefix, suffix }) => this.derives(first, prefix) && this.derivesAll(rest, suffix));
  }

  private derivesAll(symbols: readonly RuleSymbol[], { start, end }: Stretch): boolean {
    let places = [start];
    for (const symbol of symbols) {
      this.budget.step();
      const froms = places;
      places = [];
      for (let to = froms[0]; to <= end; to++)
        if (froms.some((from) => from <= to && this.derives(symbol, { start: from, end: to }))) places.push(to);
      if (places.length === 0) return false;
    }
    return places.includes(end);
  }

  private isPlaceholder(name: string, { start, end }: Stretch): boolean {
    return end === start + 1 && this.tokens[start][0] === '<' && this.tokens[start] === `<${baseNameOf(name)}>`;
  }

  private textOf({ start, end }: Stretch): string {
    return this.tokens.slice(start, end).join('\n');
  }
}

const MASS_ROUNDS = 200;

/** Scales the new symbols' probabilities, so that the sentences that are left keep their proportions. */
function reweight(rules: CfgRule[], fresh: Set<string>): CfgRule[] {
  if (rules[0].probability === undefined) return rules;
  const defined = new Set(rules.map(({ lhs }) => lhs));
  let masses = new Map([...fresh].map((name) => [name, 0]));
  const massOf = ({ name, isTerminal }: RuleSymbol) =>
    isTerminal ? 1 : (masses.get(name) ?? Number(defined.has(name)));
  const weightOf = ({ probability = 1, rhs }: CfgRule) =>
    rhs.reduce((product, symbol) => product * massOf(symbol), probability);
  const freshRules = rules.filter(({ lhs }) => fresh.has(lhs));
  const groups = [...groupBy(freshRules, ({ lhs }) => lhs)];
  for (let round = 0; round < MASS_ROUNDS; round++)
    masses = new Map(groups.map(([name, own]) => [name, own.reduce((sum, rule) => sum + weightOf(rule), 0)]));
  return rules.map((rule) =>
    fresh.has(rule.lhs) ? { ...rule, probability: Math.min(1, weightOf(rule) / (masses.get(rule.lhs) || 1)) } : rule,
  );
}
