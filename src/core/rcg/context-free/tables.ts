import { NONE, type Rule, TOKEN_SLOT } from '../forest/forest';
import { type PackedLists, packIndices, packLists } from '../int-list';
import { type ArgumentSymbol, type Call, type Clause, isVariable, type Rcg, variable } from '../rcg';

/**
 * An RCG whose clauses are all context-free, compiled. Symbols are the predicates, followed by the terminals.
 * Right-hand sides share their prefixes in one trie, whatever their left-hand sides; state 0 is its root.
 */
export interface Tables {
  rcg: Rcg;
  /** A rule for each clause, under the clause's own number. */
  rules: Rule[];
  lhs: Int32Array;
  stateCount: number;
  /** For each symbol, the state after it at the start of a rule, or `NONE`. For terminals, the index by first word. */
  firstState: Int32Array;
  /** For each state, the symbol that leads to it. */
  stateSymbol: Int32Array;
  /** For each state but the root, the states one symbol further. */
  successors: PackedLists;
  /** For each state, the clauses that end there. */
  completed: PackedLists;
  /** For each state, the left-hand sides of the rules that reach it. */
  owners: PackedLists;
  /** For each predicate, the predicates that one of its rules can begin with. */
  leftCorners: PackedLists;
  /** For each symbol, the predicates with a rule that can begin with it. */
  leftParents: PackedLists;
  /** The predicates that derive the empty string. */
  nullable: number[];
}

interface Production {
  symbols: number[];
  slots: readonly number[];
}

/** The clauses as productions. Returns undefined unless every clause is context-free. */
export function productionsOf(rcg: Rcg): Production[] | undefined {
  if (rcg.arities.some((arity) => arity !== 1)) return undefined;
  const productions = rcg.clauses.map((clause) => {
    const slots = slotsOf(clause);
    return slots && { slots, symbols: slots.map((slot, at) => symbolAt(clause, at, slot, rcg.predicates.length)) };
  });
  return productions.every((production) => production !== undefined) ? productions : undefined;
}

export function contextFreeTables(rcg: Rcg): Tables | undefined {
  if (rcg.arities.some((arity) => arity !== 1)) return undefined;
  const rules = rcg.clauses.map((clause, number) => ({ clause: number, slots: slotsOf(clause) }));
  if (!rules.every((rule): rule is Rule => rule.slots !== undefined)) return undefined;
  const lhs = new Int32Array(rcg.clauses.map((clause) => clause.lhs.predicate));
  // The clauses of one predicate come together, so that a repeat is always the last one seen.
  const order = packIndices(rcg.predicates.length, lhs).values;
  const symbols = packSymbols(rcg, rules);
  const nullable = nullablePredicates(rcg.predicates.length, lhs, symbols);
  return {
    rcg,
    rules,
    lhs,
    nullable,
    ...buildTrie(rcg, lhs, order, symbols),
    ...leftCornerRelation(rcg, lhs, order, symbols, new Set(nullable)),
  };
}

const ONE_WORD = [TOKEN_SLOT];
/** For each length, the slots of a clause that has only variables, in the order of its calls. */
const slotsInOrder: number[][] = [];

const isArgumentOf = ({ args }: Call, symbol: ArgumentSymbol) => args[0].length === 1 && args[0][0] === symbol;

/**
 * A clause's slots. Returns undefined unless it is context-free: its variables and its calls pair off, each call having
 * one variable.
 */
function slotsOf({ lhs, rhs }: Clause): readonly number[] | undefined {
  const argument = lhs.args[0];
  if (rhs.length === 0 && argument.length === 1 && !isVariable(argument[0])) return ONE_WORD;
  if (isInOrder(argument, rhs)) {
    slotsInOrder[rhs.length] ??= rhs.map((_, at) => at);
    return slotsInOrder[rhs.length];
  }
  const slots = argument.map((symbol) =>
    isVariable(symbol) ? rhs.findIndex((call) => isArgumentOf(call, symbol)) : TOKEN_SLOT,
  );
  let calls = 0;
  for (let at = 0; at < argument.length; at++) {
    if (!isVariable(argument[at])) continue;
    if (slots[at] < 0 || slots.indexOf(slots[at]) < at) return undefined;
    calls++;
  }
  return calls === rhs.length ? slots : undefined;
}

function isInOrder(argument: readonly ArgumentSymbol[], rhs: Call[]): boolean {
  if (argument.length !== rhs.length) return false;
  for (let at = 0; at < rhs.length; at++) {
    const symbol = variable(at);
    if (argument[at] !== symbol || !isArgumentOf(rhs[at], symbol)) return false;
  }
  return true;
}

const symbolAt = ({ lhs, rhs }: Clause, at: number, slot: number, predicateCount: number) =>
  slot === TOKEN_SLOT ? predicateCount + lhs.args[0][at] : rhs[slot].predicate;

/** For each clause, its right-hand side. */
function packSymbols({ clauses, predicates }: Rcg, rules: Rule[]): PackedLists {
  const starts = new Int32Array(rules.length + 1);
  const values = new Int32Array(rules.reduce((sum, { slots }) => sum + slots.length, 0));
  rules.forEach(({ clause, slots }) => {
    const start = starts[clause];
    for (let at = 0; at < slots.length; at++)
      values[start + at] = symbolAt(clauses[clause], at, slots[at], predicates.length);
    starts[clause + 1] = start + slots.length;
  });
  return { starts, values };
}

function nullablePredicates(predicateCount: number, lhs: Int32Array, { starts, values }: PackedLists): number[] {
  const nullable = new Set<number>();
  const missing = lhs.map((_, clause) => starts[clause + 1] - starts[clause]);
  if (!missing.includes(0)) return [];
  const uses: number[][] = Array.from({ length: predicateCount }, () => []);
  for (let clause = 0; clause < lhs.length; clause++) {
    if (missing[clause] === 0) nullable.add(lhs[clause]);
    for (let at = starts[clause]; at < starts[clause + 1]; at++) uses[values[at]]?.push(clause);
  }
  for (const predicate of nullable) {
    for (const clause of uses[predicate]) {
      missing[clause]--;
      if (missing[clause] === 0) nullable.add(lhs[clause]);
    }
  }
  return [...nullable];
}

function buildTrie(rcg: Rcg, lhs: Int32Array, order: Int32Array, { starts, values }: PackedLists) {
  const firstState = new Int32Array(rcg.predicates.length + rcg.terminals.length).fill(NONE);
  const maxStates = values.length + 1;
  // These three are by state.
  const stateSymbol = new Int32Array(maxStates).fill(NONE);
  const previous = new Int32Array(maxStates);
  const lastOwner = new Int32Array(maxStates).fill(NONE);
  /** Finds a state by the one before it and its symbol. Open addressing, with 0 in a free slot. */
  const transitions = new Int32Array(2 ** Math.ceil(Math.log2(1.5 * maxStates)));
  const mask = transitions.length - 1;
  const successors = new Pairs(maxStates);
  const completed = new Pairs(order.length);
  const owners = new Pairs(maxStates);
  let stateCount = 1;

  const follow = (state: number, symbol: number): number => {
    let slot = (Math.imul(state, 40503) + Math.imul(symbol, 1021)) & mask;
    for (let next = transitions[slot]; next !== 0; next = transitions[slot]) {
      if (previous[next] === state && stateSymbol[next] === symbol) return next;
      slot = (slot + 1) & mask;
    }
    const next = stateCount++;
    transitions[slot] = next;
    previous[next] = state;
    stateSymbol[next] = symbol;
    if (state === 0) firstState[symbol] = next;
    else successors.add(state, next);
    return next;
  };

  order.forEach((clause) => {
    const owner = lhs[clause];
    let state = 0;
    for (let at = starts[clause], end = starts[clause + 1]; at < end; at++) {
      state = follow(state, values[at]);
      if (lastOwner[state] !== owner) owners.add(state, owner);
      lastOwner[state] = owner;
    }
    completed.add(state, clause);
  });
  return {
    stateCount,
    firstState,
    stateSymbol: stateSymbol.slice(0, stateCount),
    successors: successors.pack(stateCount),
    completed: completed.pack(stateCount),
    owners: owners.pack(stateCount),
  };
}

function leftCornerRelation(
  rcg: Rcg,
  lhs: Int32Array,
  order: Int32Array,
  { starts, values }: PackedLists,
  nullable: Set<number>,
) {
  const predicateCount = rcg.predicates.length;
  const lastParent = new Int32Array(predicateCount + rcg.terminals.length).fill(NONE);
  const corners = new Pairs(values.length);
  const parents = new Pairs(values.length);
  order.forEach((clause) => {
    const parent = lhs[clause];
    for (let at = starts[clause]; at < starts[clause + 1]; at++) {
      const symbol = values[at];
      if (lastParent[symbol] !== parent) {
        lastParent[symbol] = parent;
        parents.add(symbol, parent);
        if (symbol < predicateCount) corners.add(parent, symbol);
      }
      if (!nullable.has(symbol)) break;
    }
  });
  return { leftCorners: corners.pack(predicateCount), leftParents: parents.pack(lastParent.length) };
}

/** Collects values under their owners, up to a known number. */
class Pairs {
  private readonly owners: Int32Array;
  private readonly values: Int32Array;
  private count = 0;

  constructor(capacity: number) {
    this.owners = new Int32Array(capacity);
    this.values = new Int32Array(capacity);
  }

  add(owner: number, value: number): void {
    this.owners[this.count] = owner;
    this.values[this.count++] = value;
  }

  pack(ownerCount: number): PackedLists {
    return packLists(ownerCount, this.owners.subarray(0, this.count), this.values.subarray(0, this.count));
  }
}
