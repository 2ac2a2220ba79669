import type { Location } from '../text';

/** A positive Range Concatenation Grammar (Boullier 2000): the pivot through which every formalism is parsed. */
export interface Rcg {
  predicates: string[];
  arities: number[];
  terminals: string[];
  clauses: Clause[];
  /** A predicate of arity 1. */
  start: number;
  /** Whether the clauses carry probabilities. */
  weighted: boolean;
  /** Whether it names its predicates and its classes of unknown words as induced grammars do, and is parsed like one. */
  treebank?: boolean;
}

export interface Clause {
  lhs: Call;
  rhs: Call[];
  /** A number from 0 to 1. It is 1 in a grammar without weights. */
  probability: number;
  /** For display; a variable without a name here is shown by its number. */
  variableNames?: string[];
  source?: Location;
  /** What the clause was converted from, where its predicates do not say. */
  comment?: string;
}

/** A predicate with its arguments. An empty argument stands for an empty range. */
export interface Call {
  predicate: number;
  args: readonly (readonly ArgumentSymbol[])[];
}

/** A terminal's index, or `~v` for the clause's variable number `v`. */
export type ArgumentSymbol = number;

export const variable = (index: number): ArgumentSymbol => ~index;

export const isVariable = (symbol: ArgumentSymbol): boolean => symbol < 0;

/** The arity of each predicate, as the clauses use it. One that they do not use has 1. */
export function aritiesOf(predicateCount: number, clauses: readonly Clause[]): number[] {
  const arities = new Array<number>(predicateCount).fill(1);
  for (const { lhs, rhs } of clauses) {
    arities[lhs.predicate] = lhs.args.length;
    for (const { predicate, args } of rhs) arities[predicate] = args.length;
  }
  return arities;
}

/** Numbers names in the order in which they are first met. */
export class SymbolTable {
  readonly names: string[] = [];
  private readonly numbers = new Map<string, number>();

  intern(name: string): number {
    let number = this.numbers.get(name);
    if (number === undefined) {
      number = this.names.length;
      this.names.push(name);
      this.numbers.set(name, number);
    }
    return number;
  }

  find(name: string): number | undefined {
    return this.numbers.get(name);
  }
}
