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
import { forEachRule, LatentBuilder, type LatentGrammar, type LatentRule, type ParsingGrammar, sumOf } from './latent';
import { ROOT, withoutSubcategory } from './names';

/** A latent grammar with the RCG of its plain symbols. Clause `i` is rule `i`, and the clauses of any words follow. */
export interface Backbone {
  grammar: ParsingGrammar;
  rcg: Rcg;
  /** For each clause of a word, in their order: the word's probability under each subcategory of the tag. */
  wordWeights: Float64Array[];
  /** For each symbol, how likely each of its subcategories is. */
  shares: Float64Array[];
}

const EXPECTED_DEPTH = 30;

/** Adds to the children's counts what the rule gives them of its parent's. */
function passDown({ left, right, pairs, weights }: LatentRule, above: Float64Array, below: Float64Array[]): void {
  const size = above.length;
  const ofLeft = below[left];
  const ofRight = right === NONE ? undefined : below[right];
  for (let pair = 0, first = 0; pair < pairs.length; pair += 2, first += size) {
    let count = 0;
    for (let at = 0; at < size; at++) count += above[at] * weights[first + at];
    ofLeft[pairs[pair]] += count;
    if (ofRight) ofRight[pairs[pair + 1]] += count;
  }
}

function passAllDown(rules: LatentRule[], above: Float64Array[], below: Float64Array[]): void {
  for (let at = 0; at < rules.length; at++) passDown(rules[at], above[rules[at].parent], below);
}

/** How often each subcategory occurs in a random tree, as a share of its symbol's (Petrov and Klein 2007, 3.1). */
function subcategoryShares({ subcategories, rules }: ParsingGrammar, start: number): Float64Array[] {
  const zeros = () => subcategories.map(({ length }) => new Float64Array(length));
  const counts = zeros().map((own) => own.fill(1e-9));
  let level = zeros();
  level[start].fill(1);
  for (let depth = 0; depth < EXPECTED_DEPTH; depth++) {
    const next = zeros();
    passAllDown(rules, level, next);
    level.forEach((own, symbol) => {
      for (let at = 0; at < own.length; at++) counts[symbol][at] += own[at];
    });
    level = next;
  }
  return counts.map((own) => {
    const sum = sumOf(own);
    return own.map((count) => count / sum);
  });
}

function ruleClause(parent: number, children: number[], probability: number, rule: LatentRule): Clause {
  const { lhs, rhs } = callsOf(parent, children, rule.yieldFunction ?? concatenation(children.length));
  return { lhs, rhs, probability: Math.min(1, probability), source: rule.source };
}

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

/** The probability for the plain symbol, given the shares of its subcategories. */
function project(weights: Float64Array, shares: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < weights.length; at++) sum += weights[at] * shares[at % shares.length];
  return sum;
}

/** The backbone of the rules alone. `withWords` adds words to it. */
export function backboneOf(grammar: ParsingGrammar, start: number): Backbone {
  const root = grammar.symbols.indexOf(ROOT);
  const shares = subcategoryShares(grammar, root < 0 ? start : root);
  const clauses = grammar.rules.map((rule) => {
    const { parent, left, right, weights } = rule;
    return ruleClause(parent, right === NONE ? [left] : [left, right], project(weights, shares[parent]), rule);
  });
  return { grammar, rcg: treebankRcg(grammar.symbols, [], clauses, start), wordWeights: [], shares };
}

/** Adds clauses for these words of the lexicon to a backbone that has none. */
export function withWords({ grammar, rcg, shares }: Backbone, words: string[]): Backbone {
  const clauses = rcg.clauses.slice();
  const wordWeights: Float64Array[] = [];
  words.forEach((word, terminal) => {
    const args = [[terminal]];
    const source = grammar.wordSources?.get(word);
    for (const { tag, weights } of grammar.words.get(word) ?? []) {
      const probability = project(weights, shares[tag]);
      clauses.push({ lhs: { predicate: tag, args }, rhs: NO_CALLS, probability, source });
      wordWeights.push(weights);
    }
  });
  return { grammar, rcg: { ...rcg, terminals: words, clauses }, wordWeights, shares };
}

/** The same grammar with a predicate for each subcategory. `latentOf` reads it back. */
export function expandRcg({ grammar, rcg }: Backbone): Rcg {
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
  for (const [terminal, word] of rcg.terminals.entries()) {
    for (const { tag, weights } of grammar.words.get(word) ?? []) {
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

/**
 * Reads an RCG as a latent grammar. Returns undefined unless each clause rewrites to one word or to a string of
 * predicates, or all the others are LCFRS rules.
 */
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
