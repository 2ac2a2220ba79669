import { type PackedLists, packLists } from '../int-list';
import { type Clause, isVariable, type Rcg } from '../rcg';

/** The right child of a unary or lexical rule. */
const NO_CHILD = -1;

/** In a lexical rule, `left` is a terminal. */
interface Rule {
  parent: number;
  left: number;
  right: number;
  weight: number;
}

/** A weighted context-free grammar with at most two symbols on a right-hand side. */
export interface BinaryGrammar {
  symbolCount: number;
  terminalCount: number;
  start: number;
  phrasal: Rule[];
  lexical: Rule[];
}

/** Rules sorted by one of their symbols: those of `key` lie from `starts[key]` up to `starts[key + 1]`. */
export interface RuleIndex {
  starts: PackedLists['starts'];
  parent: Int32Array;
  left: Int32Array;
  right: Int32Array;
  weight: Float64Array;
}

export type IndexedGrammar = ReturnType<typeof indexGrammar>;

/** Nothing, unless each clause rewrites to one word or to a string of predicates. Predicates keep their numbers. */
export function binaryGrammar(rcg: Rcg): BinaryGrammar | undefined {
  const phrasal: Rule[] = [];
  const lexical: Rule[] = [];
  let symbolCount = rcg.predicates.length;
  for (const clause of rcg.clauses) {
    const { lhs, rhs } = clause;
    const [argument] = lhs.args;
    if (lhs.args.length !== 1) return undefined;
    let parent = lhs.predicate;
    let weight = clause.probability;
    if (rhs.length === 0 && argument.length === 1 && !isVariable(argument[0])) {
      lexical.push({ parent, left: argument[0], right: NO_CHILD, weight });
      continue;
    }
    if (!isConcatenation(clause)) return undefined;
    let at = 0;
    for (; at < rhs.length - 2; at++) {
      phrasal.push({ parent, left: rhs[at].predicate, right: symbolCount, weight });
      parent = symbolCount++;
      weight = 1;
    }
    phrasal.push({ parent, left: rhs[at].predicate, right: rhs[at + 1]?.predicate ?? NO_CHILD, weight });
  }
  return { symbolCount, terminalCount: rcg.terminals.length, start: rcg.start, phrasal, lexical };
}

function isConcatenation({ lhs: { args }, rhs }: Clause): boolean {
  const [argument] = args;
  const passesOn = (symbol: number, i: number) =>
    isVariable(symbol) && argument.indexOf(symbol) === i && rhs[i].args[0].length === 1 && rhs[i].args[0][0] === symbol;
  return rhs.length > 0 && rhs.length === argument.length && argument.every(passesOn);
}

/** Merges symbols into classes, each weighing as often as the grammar expects it (Petrov and Klein 2007, 3.1). */
export function project(fine: BinaryGrammar, classes: Int32Array, classCount: number): BinaryGrammar {
  const expected = expectedCounts(fine);
  const totals = new Float64Array(classCount);
  for (const [symbol, count] of expected.entries()) totals[classes[symbol]] += count;
  const merge = (rules: Rule[], leftOf: (left: number) => number) => {
    const merged = new Map<number, Rule>();
    for (const rule of rules) {
      const parent = classes[rule.parent];
      const left = leftOf(rule.left);
      const right = rule.right === NO_CHILD ? NO_CHILD : classes[rule.right];
      const weight = (rule.weight * expected[rule.parent]) / totals[parent];
      const key = (left * (classCount + 1) + right + 1) * classCount + parent;
      const known = merged.get(key);
      if (known) known.weight += weight;
      else merged.set(key, { parent, left, right, weight });
    }
    return [...merged.values()];
  };
  return {
    symbolCount: classCount,
    terminalCount: fine.terminalCount,
    start: classes[fine.start],
    phrasal: merge(fine.phrasal, (left) => classes[left]),
    lexical: merge(fine.lexical, (terminal) => terminal),
  };
}

/** Without the binary rules that a tree uses less often than `least`: they are many, and seldom matter. */
export function withoutRareRules(grammar: BinaryGrammar, least: number): BinaryGrammar {
  const expected = expectedCounts(grammar);
  const isKept = ({ parent, right, weight }: Rule) => right === NO_CHILD || expected[parent] * weight >= least;
  return { ...grammar, phrasal: grammar.phrasal.filter(isKept) };
}

const EXPECTED_DEPTH = 25;

/** How often each symbol occurs in the top of a random tree; never quite zero. */
function expectedCounts({ symbolCount, start, phrasal }: BinaryGrammar): Float64Array {
  const counts = new Float64Array(symbolCount).fill(1e-9);
  let level = new Float64Array(symbolCount);
  level[start] = 1;
  for (let depth = 0; depth < EXPECTED_DEPTH; depth++) {
    const next = new Float64Array(symbolCount);
    for (let i = 0; i < phrasal.length; i++) {
      const { parent, left, right, weight } = phrasal[i];
      next[left] += level[parent] * weight;
      if (right !== NO_CHILD) next[right] += level[parent] * weight;
    }
    for (let symbol = 0; symbol < symbolCount; symbol++) counts[symbol] += level[symbol];
    level = next;
  }
  return counts;
}

/** With a `beam`, a cell keeps the items whose inside score times prior is at least that share of its best. */
export function indexGrammar(grammar: BinaryGrammar, beam = 0) {
  const { symbolCount, terminalCount, start, phrasal, lexical } = grammar;
  const unary = phrasal.filter(({ right }) => right === NO_CHILD);
  const binary = phrasal.filter(({ right }) => right !== NO_CHILD);
  const unaryByChild = indexRules(unary, 'left', symbolCount);
  const wide = new Set(binary.map(({ parent }) => parent));
  for (const symbol of wide) {
    const { starts, parent } = unaryByChild;
    for (let rule = starts[symbol]; rule < starts[symbol + 1]; rule++) wide.add(parent[rule]);
  }
  return {
    symbolCount,
    start,
    beam,
    priors: beam > 0 ? expectedCounts(grammar) : undefined,
    byTerminal: indexRules(lexical, 'left', terminalCount),
    unaryByChild,
    unaryByParent: indexRules(unary, 'parent', symbolCount),
    binaryByLeft: indexRules(binary, 'left', symbolCount),
    /** Only the rules whose right child can cover several words. */
    wideByLeft: indexRules(
      binary.filter(({ right }) => wide.has(right)),
      'left',
      symbolCount,
    ),
    binaryByParent: indexRules(binary, 'parent', symbolCount),
  };
}

function indexRules(rules: Rule[], key: 'parent' | 'left', keyCount: number): RuleIndex {
  const keys = rules.map((rule) => rule[key]);
  const numbers = rules.map((_, number) => number);
  const { starts, values } = packLists(keyCount, keys, numbers);
  const weight = new Float64Array(rules.length);
  for (let i = 0; i < rules.length; i++) weight[i] = rules[values[i]].weight;
  return {
    starts,
    parent: values.map((rule) => rules[rule].parent),
    left: values.map((rule) => rules[rule].left),
    right: values.map((rule) => rules[rule].right),
    weight,
  };
}
