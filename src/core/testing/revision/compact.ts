import { groupBy } from '../../collections';
import { type CfgRule, type RuleSymbol, ruleKey } from '../../formalisms';
import { baseNameOf } from '../templates';
import { freshName } from './subtract';

const textOf = ({ name, isTerminal, suffix = '' }: RuleSymbol) => (isTerminal ? `"${name}` : `<${name}${suffix}`);

/** Each symbol, `::=` and `|` counts one (Kambhatla and Zadrozny 2000, 2.2). */
export const descriptionLength = (rules: readonly CfgRule[]): number =>
  new Set(rules.map(({ lhs }) => lhs)).size + rules.reduce((sum, { rhs }) => sum + rhs.length + 1, 0);

/** A rewriting of the rules. Its gain is the number of symbols that it saves. */
interface Step {
  gain: number;
  apply(): CfgRule[];
}

/** Takes the step that shortens the description most, until none does or time is up. The language stays the same. */
export function compactRules(given: readonly CfgRule[], start: string, deadline = Infinity): CfgRule[] {
  const names = new Set(given.flatMap(({ lhs, rhs }) => [lhs, ...rhs.map(({ name }) => name)]));
  let rules = [...given];
  while (performance.now() < deadline) {
    const steps = [...concatenations(rules, names), ...merges(rules, names), ...simplifications(rules, start)];
    let best: Step | undefined;
    for (const step of steps) if (step.gain > (best?.gain ?? 0)) best = step;
    if (!best) break;
    rules = best.apply();
  }
  return rules;
}

/** A symbol with features passes values up, which a new symbol in between would stop. */
const isPlain = (symbol?: RuleSymbol): symbol is RuleSymbol =>
  symbol !== undefined && !symbol.isTerminal && !symbol.suffix;

const isWeighted = (rules: readonly CfgRule[]) => rules[0].probability !== undefined;

/** Steps that replace a frequent pair of symbols with a new symbol. */
function concatenations(rules: CfgRule[], names: Set<string>): Step[] {
  const counts = new Map<string, number>();
  for (const { rhs } of rules) {
    let last = '';
    for (let at = 1; at < rhs.length; at++) {
      const pair = isPlain(rhs[at - 1]) && isPlain(rhs[at]) ? `${rhs[at - 1].name}\n${rhs[at].name}` : '';
      // "A A A" holds the pair once.
      last = pair === last ? '' : pair;
      if (last) counts.set(pair, (counts.get(pair) ?? 0) + 1);
    }
  }
  return [...counts].map(([pair, count]) => ({
    gain: count - 4,
    apply() {
      const parts = pair.split('\n').map((name) => ({ name, isTerminal: false }));
      const name = freshName(`${parts.map((part) => baseNameOf(part.name)).join('_')}_`, names);
      const joinPairs = (rhs: readonly RuleSymbol[]) => {
        const result: RuleSymbol[] = [];
        for (const symbol of rhs) {
          const last = result.at(-1);
          const isPair =
            isPlain(last) && isPlain(symbol) && last.name === parts[0].name && symbol.name === parts[1].name;
          if (isPair) result[result.length - 1] = { name, isTerminal: false };
          else result.push(symbol);
        }
        return result;
      };
      return [
        ...rules.map((rule) => ({ ...rule, rhs: joinPairs(rule.rhs) })),
        { lhs: name, rhs: parts, probability: isWeighted(rules) ? 1 : undefined },
      ];
    },
  }));
}

/** Very many alternatives at one place would give quadratically many pairs. */
const MAX_ALTERNATIVES = 40;

/** Two rules that differ in one symbol become one. Weighted rules are left, since their proportions would change. */
function merges(rules: CfgRule[], names: Set<string>): Step[] {
  if (isWeighted(rules)) return [];
  const places = rules.flatMap((rule) =>
    rule.rhs.flatMap((symbol, at) => (isPlain(symbol) ? [{ rule, at, name: symbol.name }] : [])),
  );
  const byContext = groupBy(places, ({ rule, at }) =>
    [rule.lhs, rule.suffix, ...rule.rhs.map(textOf).with(at, '')].join('\n'),
  );
  const pairs = [...byContext.values()].flatMap((all) => {
    const group = all.slice(0, MAX_ALTERNATIVES);
    return group.flatMap((a) => group.filter((b) => a.name < b.name).map((b) => [a, b] as const));
  });
  return [...groupBy(pairs, ([a, b]) => `${a.name}\n${b.name}`).values()].map((found) => {
    const used = new Set<CfgRule>();
    const disjoint: typeof found = [];
    for (const [a, b] of found) {
      if (used.has(a.rule) || used.has(b.rule)) continue;
      used.add(a.rule).add(b.rule);
      disjoint.push([a, b]);
    }
    return {
      gain: disjoint.reduce((sum, [{ rule }]) => sum + rule.rhs.length + 1, -5),
      apply() {
        const name = freshName(`${found[0].map((side) => baseNameOf(side.name)).join('_or_')}_`, names);
        const merged = new Map(
          disjoint.map(([{ rule, at }]) => [rule, { ...rule, rhs: rule.rhs.with(at, { name, isTerminal: false }) }]),
        );
        const alternatives = found[0].map((side) => ({ lhs: name, rhs: [{ name: side.name, isTerminal: false }] }));
        return [...rules.flatMap((rule) => merged.get(rule) ?? (used.has(rule) ? [] : rule)), ...alternatives];
      },
    };
  });
}

/**
 * Steps that remove a symbol that revision made, if another has the same rules or if its single rule can be inlined.
 */
function simplifications(rules: CfgRule[], start: string): Step[] {
  const byLhs = groupBy(rules, ({ lhs }) => lhs);
  const uses = groupBy(
    rules.flatMap(({ rhs }) => rhs.filter(({ isTerminal }) => !isTerminal)),
    ({ name }) => name,
  );
  const bodyOf = (symbolRules: CfgRule[]) =>
    symbolRules
      .map((rule) => ruleKey({ ...rule, lhs: '' }))
      .sort()
      .join('\n');
  const firstWith = new Map(
    [...byLhs].reverse().map(([name, symbolRules]) => [`${baseNameOf(name)}\n${bodyOf(symbolRules)}`, name]),
  );
  const replaceWith = (name: string, by: (symbol: RuleSymbol) => readonly RuleSymbol[]) => () =>
    rules
      .filter(({ lhs }) => lhs !== name)
      .map((rule) => ({
        ...rule,
        rhs: rule.rhs.flatMap((symbol) => (!symbol.isTerminal && symbol.name === name ? by(symbol) : symbol)),
      }));
  return [...byLhs].flatMap(([name, symbolRules]): Step[] => {
    if (name === start || baseNameOf(name) === name) return [];
    const twin = firstWith.get(`${baseNameOf(name)}\n${bodyOf(symbolRules)}`) ?? name;
    if (twin !== name)
      return [
        { gain: descriptionLength(symbolRules), apply: replaceWith(name, (symbol) => [{ ...symbol, name: twin }]) },
      ];
    const [{ rhs, suffix }] = symbolRules;
    const places = uses.get(name) ?? [];
    const isInlined =
      symbolRules.length === 1 &&
      !suffix &&
      places.every(isPlain) &&
      rhs.every((symbol) => !symbol.suffix && (symbol.isTerminal || symbol.name !== name));
    return isInlined
      ? [
          {
            gain: descriptionLength(symbolRules) - places.length * (rhs.length - 1),
            apply: replaceWith(name, () => rhs),
          },
        ]
      : [];
  });
}
