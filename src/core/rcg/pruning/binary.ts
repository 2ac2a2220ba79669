import { productionsOf } from '../context-free/tables';
import { NONE, type Rule, TOKEN_SLOT } from '../forest/forest';
import { type PackedLists, packIndices, packLists } from '../int-list';
import type { Rcg } from '../rcg';
import { closureSteps } from './closure';

/** Rules side by side. `clause` is `NONE` for one that builds the first symbols of a longer rule. */
export interface RuleTable {
  parent: Int32Array;
  left: Int32Array;
  right: Int32Array;
  clause: Int32Array;
  weight: Float64Array;
}

/**
 * A weighted context-free grammar with at most two symbols on a right-hand side. Its symbols are the predicates, then
 * the beginnings of longer rules and the words inside them.
 */
export interface BinaryTables {
  rcg: Rcg;
  rules: Rule[];
  symbolCount: number;
  /** How often a tree has each symbol. */
  priors: Float64Array;
  /** Sorted by `left`, which is a terminal. A rule without a clause gives the word's own symbol. */
  lexical: RuleTable;
  lexicalStarts: Int32Array;
  /** Children first. A rule that would close a cycle is left out. */
  unary: RuleTable;
  /** Sorted by left child, then by right child. */
  binary: RuleTable;
  binaryStarts: Int32Array;
  binaryByParent: PackedLists;
  /** A pair of children is `rows[left] + columns[right]`. A symbol that is never such a child has -1. */
  rows: Int32Array;
  columns: Int32Array;
  columnCount: number;
  /** For each left child, the columns of the right children that it has a rule with. */
  partners: PackedLists;
  /** For each pair, its first rule. */
  pairStarts: Int32Array;
  /** For each binary rule, its pair of children. */
  pairs: Int32Array;
}

interface Entry {
  parent: number;
  left: number;
  right: number;
  clause: number;
  weight: number;
}

/** Past these, the tables would cost more than pruning saves. */
const MAX_PAIRS = 1 << 23;
const MAX_UNARY = 5000;

/**
 * Nothing, unless the grammar is weighted and context-free, and has no empty rule. With `sumsCycles`, the unary table
 * holds the steps of a closure in place of rules, so it gives scores but no forest.
 */
export function binaryTables(rcg: Rcg, { sumsCycles = false } = {}): BinaryTables | undefined {
  const productions = rcg.weighted ? productionsOf(rcg) : undefined;
  if (!productions || productions.some(({ symbols }) => symbols.length === 0)) return undefined;
  const predicateCount = rcg.predicates.length;
  const lexical: Entry[] = [];
  const unary: Entry[] = [];
  const binary: Entry[] = [];
  const made = new Map<string, number>();
  const symbolFor = (left: number, right: number, entries: Entry[]) => {
    const key = `${left} ${right}`;
    const known = made.get(key);
    if (known !== undefined) return known;
    const parent = predicateCount + made.size;
    made.set(key, parent);
    entries.push({ parent, left, right, clause: NONE, weight: 1 });
    return parent;
  };
  for (let clause = 0; clause < productions.length; clause++) {
    const all = productions[clause].symbols;
    const { lhs, probability: weight } = rcg.clauses[clause];
    const parent = lhs.predicate;
    if (all.length === 1) {
      if (all[0] < predicateCount) unary.push({ parent, left: all[0], right: NONE, clause, weight });
      else lexical.push({ parent, left: all[0] - predicateCount, right: NONE, clause, weight });
      continue;
    }
    const symbols = all.map((symbol) =>
      symbol < predicateCount ? symbol : symbolFor(symbol - predicateCount, NONE, lexical),
    );
    const left = symbols.slice(0, -1).reduce((prefix, symbol) => symbolFor(prefix, symbol, binary));
    binary.push({ parent, left, right: symbols[symbols.length - 1], clause, weight });
  }

  const symbolCount = predicateCount + made.size;
  const rows = new Int32Array(symbolCount).fill(NONE);
  const columns = new Int32Array(symbolCount).fill(NONE);
  let columnCount = 0;
  let pairCount = 0;
  for (const { right } of binary) if (columns[right] === NONE) columns[right] = columnCount++;
  binary.sort((a, b) => a.left - b.left || columns[a.right] - columns[b.right]);
  for (const { left } of binary) {
    if (rows[left] !== NONE) continue;
    rows[left] = pairCount;
    pairCount += columnCount;
  }
  if (pairCount > MAX_PAIRS || (unary.length > MAX_UNARY && !sumsCycles)) return undefined;
  const pairs = Int32Array.from(binary, ({ left, right }) => rows[left] + columns[right]);
  const pairStarts = new Int32Array(pairCount);
  for (let rule = binary.length - 1; rule >= 0; rule--) pairStarts[pairs[rule]] = rule;
  const firstOfPairs = binary.filter((_, rule) => pairStarts[pairs[rule]] === rule);
  return {
    rcg,
    rules: productions.map(({ slots }, clause) => ({ clause, slots })),
    symbolCount,
    priors: expectedCounts(tableOf([...unary, ...binary]), symbolCount, rcg.start),
    ...lexicalTables(lexical, rcg.terminals.length),
    unary: tableOf(
      sumsCycles
        ? closureSteps(unary, symbolCount).map((step) => ({ ...step, right: NONE, clause: NONE }))
        : childrenFirst(unary, symbolCount),
    ),
    binary: tableOf(binary),
    binaryStarts: listsBy(binary, 'left', symbolCount).starts,
    binaryByParent: listsBy(binary, 'parent', symbolCount),
    rows,
    columns,
    columnCount,
    partners: packLists(
      symbolCount,
      new Int32Array(firstOfPairs.map(({ left }) => left)),
      new Int32Array(firstOfPairs.map(({ right }) => columns[right])),
    ),
    pairStarts,
    pairs,
  };
}

const ONE_WORD = [TOKEN_SLOT];

/**
 * Adds words to the tables of a grammar without terminals. `rcg` has its clauses, and then some that each rewrite to
 * one word.
 */
export function withWords(tables: BinaryTables, rcg: Rcg): BinaryTables {
  const rules = tables.rules.slice();
  const lexical: Entry[] = [];
  for (let clause = rules.length; clause < rcg.clauses.length; clause++) {
    const { lhs, probability } = rcg.clauses[clause];
    rules.push({ clause, slots: ONE_WORD });
    lexical.push({ parent: lhs.predicate, left: lhs.args[0][0], right: NONE, clause, weight: probability });
  }
  return { ...tables, rcg, rules, ...lexicalTables(lexical, rcg.terminals.length) };
}

function lexicalTables(lexical: Entry[], terminalCount: number) {
  const { starts, values } = listsBy(lexical, 'left', terminalCount);
  return { lexical: tableOf(Array.from(values, (rule) => lexical[rule])), lexicalStarts: starts };
}

/** The entries' numbers, by one of their symbols. */
function listsBy(entries: Entry[], key: 'left' | 'parent', count: number): PackedLists {
  return packIndices(count, new Int32Array(entries.map((entry) => entry[key])));
}

function tableOf(entries: readonly Entry[]): RuleTable {
  const ints = () => new Int32Array(entries.length);
  const table = {
    parent: ints(),
    left: ints(),
    right: ints(),
    clause: ints(),
    weight: new Float64Array(entries.length),
  };
  entries.forEach(({ parent, left, right, clause, weight }, at) => {
    table.parent[at] = parent;
    table.left[at] = left;
    table.right[at] = right;
    table.clause[at] = clause;
    table.weight[at] = weight;
  });
  return table;
}

/** Orders unary rules with children before parents. In a cycle, the least likely rule is left out. */
function childrenFirst(unary: Entry[], symbolCount: number): Entry[] {
  const below = Array.from({ length: symbolCount }, (): Entry[] => []);
  const descendants = (symbol: number) => {
    const reached = new Set([symbol]);
    for (const each of reached) for (const { left } of below[each]) reached.add(left);
    return reached;
  };
  const kept: Entry[] = [];
  for (const rule of unary.toSorted((a, b) => b.weight - a.weight)) {
    if (descendants(rule.left).has(rule.parent)) continue;
    below[rule.parent].push(rule);
    kept.push(rule);
  }
  const heights = new Map(kept.map(({ parent }) => [parent, descendants(parent).size]));
  return kept.sort((a, b) => (heights.get(a.parent) ?? 0) - (heights.get(b.parent) ?? 0));
}

const EXPECTED_DEPTH = 40;

/** How often each symbol occurs in the top of a random tree; never quite zero. */
function expectedCounts({ parent, left, right, weight }: RuleTable, symbolCount: number, start: number): Float64Array {
  const counts = new Float64Array(symbolCount).fill(1e-9);
  let level = new Float64Array(symbolCount);
  level[start] = 1;
  for (let depth = 0; depth < EXPECTED_DEPTH; depth++) {
    const next = new Float64Array(symbolCount);
    for (let rule = 0; rule < parent.length; rule++) {
      const count = level[parent[rule]] * weight[rule];
      next[left[rule]] += count;
      if (right[rule] !== NONE) next[right[rule]] += count;
    }
    for (let symbol = 0; symbol < symbolCount; symbol++) counts[symbol] += level[symbol];
    level = next;
  }
  return counts;
}
