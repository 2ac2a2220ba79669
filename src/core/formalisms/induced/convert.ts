import { type Call, type Clause, type Rcg, SymbolTable, variable } from '../../rcg';
import type { AddRule, Counts, Places } from './counts';
import { addLexicon } from './lexicon';
import { addRules } from './rules';

/** Estimates the probabilities, and makes a clause of each rule. Clauses share their calls, as there are very many. */
export function countsToRcg({ rules, words }: Counts, places: Places, start: string): Rcg {
  const predicates = new SymbolTable();
  const terminals = new SymbolTable();
  const clauses: Clause[] = [];
  const heads: Call[][] = [];
  const calls: Call[][] = [];
  const bodies = new Map<string[], Call[]>();
  const headOf = (predicate: number, length: number): Call => {
    heads[length] ??= [];
    heads[length][predicate] ??= { predicate, args: [Array.from({ length }, (_, i) => variable(i))] };
    return heads[length][predicate];
  };
  const callOf = (name: string, place: number): Call => {
    const predicate = predicates.intern(name);
    calls[place] ??= [];
    calls[place][predicate] ??= { predicate, args: [[variable(place)]] };
    return calls[place][predicate];
  };
  const addRule: AddRule = (name, rhs, probability, isInFile) => {
    const predicate = predicates.intern(name);
    if (typeof rhs === 'string') {
      const lhs = { predicate, args: [[terminals.intern(rhs)]] };
      clauses.push({ lhs, rhs: [], probability, source: places.words.get(rhs) });
    } else {
      const source = isInFile ? places.rules.get(`${name} ${rhs.join(' ')}`) : undefined;
      const callees = bodies.get(rhs) ?? rhs.map(callOf);
      bodies.set(rhs, callees);
      clauses.push({ lhs: headOf(predicate, rhs.length), rhs: callees, probability, source });
    }
  };
  addRules(rules, addRule);
  addLexicon(words, addRule);
  return {
    start: predicates.intern(start),
    predicates: predicates.names,
    arities: predicates.names.map(() => 1),
    terminals: terminals.names,
    clauses,
    weighted: true,
    treebank: true,
  };
}
