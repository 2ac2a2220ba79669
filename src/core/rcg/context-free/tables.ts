import { NONE, type Rule, TOKEN_SLOT } from '../forest/forest';
import { type PackedLists, packLists } from '../int-list';
import { type Clause, isVariable, type Rcg } from '../rcg';

/**
 * An RCG whose clauses are all context-free, compiled. Symbols are the predicates, followed by the terminals.
 * Right-hand sides share their prefixes in one trie, whatever their left-hand sides; state 0 is its root.
 */
export interface Tables {
  rcg: Rcg;
  /** One for each clause, under the clause's own number. */
  rules: Rule[];
  lhs: Int32Array;
  stateCount: number;
  /** By symbol: the state after it at the start of a rule, or `NONE`. For terminals, the index by first word. */
  firstState: Int32Array;
  /** By state: the symbol that leads to it. */
  stateSymbol: Int32Array;
  /** By state, but for the root: the states one symbol further. */
  successors: PackedLists;
  /** By state: the clauses that end there. */
  completed: PackedLists;
  /** By state: the left-hand sides of the rules that reach it. */
  owners: PackedLists;
  /** By predicate: the predicates that one of its rules can begin with. */
  leftCorners: PackedLists;
  /** By symbol: the predicates with a rule that can begin with it. */
  leftParents: PackedLists;
  /** The predicates that derive the empty string. */
  nullable: number[];
}

interface Production {
  symbols: number[];
  slots: readonly number[];
}

/** Nothing, unless every clause is context-free. */
export function productionsOf(rcg: Rcg): Production[] | undefined {
  if (rcg.arities.some((arity) => arity !== 1)) return undefined;
  const productions = rcg.clauses.map((clause) => productionOf(clause, rcg.predicates.length));
  return productions.every((production) => production !== undefined) ? productions : undefined;
}

export function contextFreeTables(rcg: Rcg): Tables | undefined {
  const productions = productionsOf(rcg);
  if (!productions) return undefined;
  const heads = rcg.clauses.map((clause) => clause.lhs.predicate);
  const lhs = new Int32Array(heads);
  const order = clausesByPredicate(rcg, heads);
  const nullable = nullablePredicates(rcg.predicates.length, lhs, productions);
  return {
    rcg,
    rules: productions.map(({ slots }, clause) => ({ clause, slots })),
    lhs,
    nullable,
    ...buildTrie(rcg, lhs, order, productions),
    ...leftCornerRelation(rcg, lhs, order, productions, new Set(nullable)),
  };
}

const ONE_WORD = [TOKEN_SLOT];

/** A clause is context-free if its variables and its calls pair off, each call having one variable as its argument. */
function productionOf({ lhs, rhs }: Clause, predicateCount: number): Production | undefined {
  const argument = lhs.args[0];
  if (rhs.length === 0 && argument.length === 1 && !isVariable(argument[0])) {
    return { symbols: [predicateCount + argument[0]], slots: ONE_WORD };
  }
  const slots = argument.map((symbol) =>
    isVariable(symbol) ? rhs.findIndex(({ args }) => args[0].length === 1 && args[0][0] === symbol) : TOKEN_SLOT,
  );
  let calls = 0;
  for (let at = 0; at < argument.length; at++) {
    if (!isVariable(argument[at])) continue;
    if (slots[at] < 0 || slots.indexOf(slots[at]) < at) return undefined;
    calls++;
  }
  if (calls !== rhs.length) return undefined;
  const symbols = argument.map((symbol, at) =>
    isVariable(symbol) ? rhs[slots[at]].predicate : predicateCount + symbol,
  );
  return { symbols, slots };
}

function nullablePredicates(predicateCount: number, lhs: Int32Array, productions: Production[]): number[] {
  const nullable = new Set<number>();
  const missing = productions.map(({ symbols }) => symbols.length);
  for (let clause = 0; clause < missing.length; clause++) if (missing[clause] === 0) nullable.add(lhs[clause]);
  if (nullable.size === 0) return [];
  const uses: number[][] = Array.from({ length: predicateCount }, () => []);
  for (const [clause, { symbols }] of productions.entries()) for (const symbol of symbols) uses[symbol]?.push(clause);
  for (const predicate of nullable) {
    for (const clause of uses[predicate]) if (--missing[clause] === 0) nullable.add(lhs[clause]);
  }
  return [...nullable];
}

/** The clauses' numbers, with those of one predicate together, so that a repeat is always the last one seen. */
function clausesByPredicate(rcg: Rcg, heads: number[]): Int32Array {
  return packLists(
    rcg.predicates.length,
    heads,
    heads.map((_, clause) => clause),
  ).values;
}

function buildTrie(rcg: Rcg, lhs: Int32Array, order: Int32Array, productions: Production[]) {
  const symbolCount = rcg.predicates.length + rcg.terminals.length;
  const firstState = new Int32Array(symbolCount).fill(NONE);
  /** By `state × symbolCount + symbol`. */
  const transitions = new Map<number, number>();
  const stateSymbol = [NONE];
  const lastOwner = [NONE];
  const successors = new Pairs();
  const completed = new Pairs();
  const owners = new Pairs();

  const follow = (state: number, symbol: number): number => {
    const known = state === 0 ? firstState[symbol] : (transitions.get(state * symbolCount + symbol) ?? NONE);
    if (known !== NONE) return known;
    const next = stateSymbol.push(symbol) - 1;
    lastOwner.push(NONE);
    if (state === 0) firstState[symbol] = next;
    else {
      transitions.set(state * symbolCount + symbol, next);
      successors.add(state, next);
    }
    return next;
  };

  for (const clause of order) {
    let state = 0;
    for (const symbol of productions[clause].symbols) {
      state = follow(state, symbol);
      if (lastOwner[state] !== lhs[clause]) owners.add(state, lhs[clause]);
      lastOwner[state] = lhs[clause];
    }
    completed.add(state, clause);
  }
  const stateCount = stateSymbol.length;
  return {
    stateCount,
    firstState,
    stateSymbol: new Int32Array(stateSymbol),
    successors: successors.pack(stateCount),
    completed: completed.pack(stateCount),
    owners: owners.pack(stateCount),
  };
}

function leftCornerRelation(
  rcg: Rcg,
  lhs: Int32Array,
  order: Int32Array,
  productions: Production[],
  nullable: Set<number>,
) {
  const predicateCount = rcg.predicates.length;
  const lastParent = new Int32Array(predicateCount + rcg.terminals.length).fill(NONE);
  const corners = new Pairs();
  const parents = new Pairs();
  for (const clause of order) {
    for (const symbol of productions[clause].symbols) {
      if (lastParent[symbol] !== lhs[clause]) {
        lastParent[symbol] = lhs[clause];
        parents.add(symbol, lhs[clause]);
        if (symbol < predicateCount) corners.add(lhs[clause], symbol);
      }
      if (!nullable.has(symbol)) break;
    }
  }
  return { leftCorners: corners.pack(predicateCount), leftParents: parents.pack(lastParent.length) };
}

class Pairs {
  private readonly owners: number[] = [];
  private readonly values: number[] = [];

  add(owner: number, value: number): void {
    this.owners.push(owner);
    this.values.push(value);
  }

  pack(ownerCount: number): PackedLists {
    return packLists(ownerCount, this.owners, this.values);
  }
}
