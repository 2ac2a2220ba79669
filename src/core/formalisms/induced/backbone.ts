import {
  aritiesOf,
  type Call,
  type Clause,
  callsOf,
  concatenation,
  NONE,
  productionsOf,
  type Rcg,
  SymbolTable,
  wordOf,
  yieldFunctionOf,
} from '../../rcg';
import { forEachRule, LatentBuilder, type LatentGrammar, type LatentRule, sumOf } from './latent';
import { ROOT, withoutSubcategory } from './names';

/** A latent grammar with the RCG of its plain symbols. Clause `i` is rule `i`, and the words' clauses follow. */
export interface Backbone {
  grammar: LatentGrammar;
  rcg: Rcg;
  /** By clause, past the rules. */
  wordWeights: Float64Array[];
  /** By symbol: how likely each of its subcategories is. */
  shares: Float64Array[];
}

const EXPECTED_DEPTH = 30;

/** Adds to the children's counts what the rule gives them of its parent's. */
function passDown({ left, right, pairs, weights }: LatentRule, above: Float64Array, below: Float64Array[]): void {
  for (let pair = 0, first = 0; pair < pairs.length; pair += 2, first += above.length) {
    let count = 0;
    for (let at = 0; at < above.length; at++) count += above[at] * weights[first + at];
    below[left][pairs[pair]] += count;
    if (right !== NONE) below[right][pairs[pair + 1]] += count;
  }
}

/** How often each subcategory occurs in a random tree, as a share of its symbol's (Petrov and Klein 2007, 3.1). */
function subcategoryShares({ subcategories, rules }: LatentGrammar, start: number): Float64Array[] {
  const zeros = () => subcategories.map(({ length }) => new Float64Array(length));
  const counts = zeros().map((own) => own.fill(1e-9));
  let level = zeros();
  level[start].fill(1);
  for (let depth = 0; depth < EXPECTED_DEPTH; depth++) {
    const next = zeros();
    for (const rule of rules) passDown(rule, level[rule.parent], next);
    for (const [symbol, own] of level.entries()) for (let at = 0; at < own.length; at++) counts[symbol][at] += own[at];
    level = next;
  }
  return counts.map((own) => {
    const sum = sumOf(own);
    return own.map((count) => count / sum);
  });
}

const ruleClause = (
  parent: number,
  children: number[],
  probability: number,
  { yieldFunction, source }: LatentRule,
): Clause => ({
  ...callsOf(parent, children, yieldFunction ?? concatenation(children.length)),
  probability: Math.min(1, probability),
  source,
});

const NO_CALLS: Call[] = [];

function treebankRcg(predicates: string[], terminals: string[], clauses: Clause[], start: number): Rcg {
  return {
    predicates,
    arities: aritiesOf(predicates.length, clauses),
    terminals,
    clauses,
    start,
    weighted: true,
    treebank: true,
  };
}

export function backboneOf(grammar: LatentGrammar, start: number): Backbone {
  const root = grammar.symbols.indexOf(ROOT);
  const shares = subcategoryShares(grammar, root < 0 ? start : root);
  const projected = (symbol: number, weights: Float64Array) => {
    const own = shares[symbol];
    let sum = 0;
    for (let at = 0; at < weights.length; at++) sum += weights[at] * own[at % own.length];
    return sum;
  };
  const clauses = grammar.rules.map((rule) => {
    const { parent, left, right, weights } = rule;
    return ruleClause(parent, right === NONE ? [left] : [left, right], projected(parent, weights), rule);
  });
  const wordWeights: Float64Array[] = [];
  let terminal = 0;
  for (const [word, tags] of grammar.words) {
    const args = [[terminal++]];
    const source = grammar.wordSources?.get(word);
    for (const { tag, weights } of tags) {
      clauses.push({ lhs: { predicate: tag, args }, rhs: NO_CALLS, probability: projected(tag, weights), source });
      wordWeights.push(weights);
    }
  }
  return { grammar, rcg: treebankRcg(grammar.symbols, [...grammar.words.keys()], clauses, start), wordWeights, shares };
}

/** The same grammar with a predicate for each subcategory. `latentOf` reads it back. */
export function expandedRcg({ grammar, rcg }: Backbone): Rcg {
  const predicates = new SymbolTable();
  const clauses: Clause[] = [];
  const start = predicates.intern(grammar.subcategories[rcg.start][0]);
  forEachRule(grammar, (lhs, rhs, weight, rule) =>
    clauses.push(
      ruleClause(
        predicates.intern(lhs),
        rhs.map((name) => predicates.intern(name)),
        weight,
        rule,
      ),
    ),
  );
  for (const [terminal, tags] of [...grammar.words.values()].entries()) {
    for (const { tag, weights } of tags) {
      for (const [at, probability] of weights.entries()) {
        if (probability > 0)
          clauses.push({
            lhs: { predicate: predicates.intern(grammar.subcategories[tag][at]), args: [[terminal]] },
            rhs: NO_CALLS,
            probability,
          });
      }
    }
  }
  return treebankRcg(predicates.names, rcg.terminals, clauses, start);
}

/** Nothing, unless each clause rewrites to one word or to a string of predicates, or all the others are LCFRS rules. */
export function latentOf(rcg: Rcg): LatentGrammar | undefined {
  const builder = new LatentBuilder();
  const { predicates, terminals } = rcg;
  const arities = new Map(predicates.map((name, predicate) => [withoutSubcategory(name), rcg.arities[predicate]]));
  if (predicates.some((name, predicate) => arities.get(withoutSubcategory(name)) !== rcg.arities[predicate]))
    return undefined;
  const productions = productionsOf(rcg);
  for (const [at, clause] of rcg.clauses.entries()) {
    const { lhs, rhs, probability, source } = clause;
    const word = wordOf(clause);
    if (word !== undefined) {
      builder.addWord(terminals[word], predicates[lhs.predicate], probability, source);
      continue;
    }
    const yieldFunction = productions ? undefined : yieldFunctionOf(clause);
    const symbols = yieldFunction ? rhs.map(({ predicate }) => predicate) : productions?.[at].symbols;
    if (rhs.length === 0 || rhs.length !== symbols?.length) return undefined;
    const names = symbols.map((symbol) => predicates[symbol]);
    builder.addRule(predicates[lhs.predicate], names, probability, source, yieldFunction);
  }
  const grammar = builder.build();
  return grammar.symbols.length > 0 ? grammar : undefined;
}
