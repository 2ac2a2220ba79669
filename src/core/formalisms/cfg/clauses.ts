import { type ArgumentSymbol, type Call, type Clause, isVariable, SymbolTable, variable } from '../../rcg';
import type { Location } from '../../text';
import type { CfgSymbol, Production } from './cfg';

/** A grammar's rules as clauses. Clause `i` is production `i`. */
export interface NumberedRules {
  predicates: SymbolTable;
  terminals: SymbolTable;
  clauses: Clause[];
  /** For each predicate, where it first stands on a right-hand side. */
  firstUses: Location[];
}

/** `A → B 'c' D` becomes `A(X1 c X2) → B(X1) D(X2)`. Clauses share their equal parts, which saves most of the memory. */
export function numberRules(productions: Production[]): NumberedRules {
  const predicates = new SymbolTable();
  const terminals = new SymbolTable();
  const firstUses: Location[] = [];
  /** The calls that clauses share, indexed by predicate and then by the call's place in its clause. */
  const sharedCalls: (Call | undefined)[][] = [];
  /** For each length, the arguments of a left-hand side that has only variables. */
  const sharedArguments: Call['args'][] = [];

  function callOf({ name, at }: CfgSymbol, place: number): Call {
    const predicate = predicates.intern(name);
    while (sharedCalls.length <= predicate) sharedCalls.push([]);
    firstUses[predicate] ??= at;
    const calls = sharedCalls[predicate];
    while (calls.length <= place) calls.push(undefined);
    calls[place] ??= { predicate, args: [[variable(place)]] };
    return calls[place];
  }

  // `map` would give arrays of two internal kinds, and V8 would then optimise all that reads them twice.
  function callsOf(rhs: CfgSymbol[]): Call[] {
    let count = 0;
    for (let at = 0; at < rhs.length; at++) if (!rhs[at].isTerminal) count++;
    const calls = new Array<Call>(count);
    for (let at = 0, place = 0; at < rhs.length; at++) {
      if (rhs[at].isTerminal) continue;
      calls[place] = callOf(rhs[at], place);
      place++;
    }
    return calls;
  }

  function argumentsOf(rhs: CfgSymbol[]): Call['args'] {
    const argument = new Array<ArgumentSymbol>(rhs.length);
    for (let at = 0, variables = 0; at < rhs.length; at++)
      argument[at] = rhs[at].isTerminal ? terminals.intern(rhs[at].name) : variable(variables++);
    return [argument];
  }

  const clauses = productions.map(({ lhs, rhs, probability = 1, at }): Clause => {
    const predicate = predicates.intern(lhs);
    const calls = callsOf(rhs);
    const hasWords = calls.length < rhs.length;
    if (!hasWords) sharedArguments[rhs.length] ??= argumentsOf(rhs);
    const args = hasWords ? argumentsOf(rhs) : sharedArguments[rhs.length];
    return { lhs: { predicate, args }, rhs: calls, probability, source: at };
  });
  return { predicates, terminals, clauses, firstUses };
}

/** Whether two of the clauses that `numberRules` made are the same rule. */
export function hasRepeats(clauses: Clause[]): boolean {
  const mask = 2 ** Math.ceil(Math.log2(2 * clauses.length + 1)) - 1;
  /** Open addressing: a clause's number from 1, or 0 in a free slot. */
  const table = new Int32Array(mask + 1);
  const hashes = new Int32Array(mask + 1);
  return clauses.some((clause, number) => {
    const hash = hashOf(clause);
    let slot = hash & mask;
    while (table[slot] !== 0) {
      if (hashes[slot] === hash && isSameRule(clause, clauses[table[slot] - 1])) return true;
      slot = (slot + 1) & mask;
    }
    table[slot] = number + 1;
    hashes[slot] = hash;
    return false;
  });
}

const mix = (hash: number, value: number) => Math.imul(hash ^ (hash >>> 15) ^ value, 0x9e3779b1) >> 2;

function hashOf({ lhs, rhs }: Clause): number {
  let hash = mix(1, lhs.predicate);
  const argument = lhs.args[0];
  for (let at = 0, call = 0; at < argument.length; at++)
    hash = mix(hash, isVariable(argument[at]) ? ~rhs[call++].predicate : argument[at]);
  return hash ^ (hash >> 15);
}

function isSameRule(one: Clause, other: Clause): boolean {
  if (one.lhs.predicate !== other.lhs.predicate) return false;
  return isSameList(one.rhs, other.rhs) && isSameList(one.lhs.args[0], other.lhs.args[0]);
}

const isSameList = <T>(one: readonly T[], other: readonly T[]) =>
  one.length === other.length && one.every((item, at) => item === other[at]);
