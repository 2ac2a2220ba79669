import type { Budget } from '../budget';
import { IntList, intArray } from '../int-list';
import { UNKNOWN } from '../kernel';
import type { Tables } from './tables';

/** What the next token allows. Marks carry the position's stamp, so nothing is cleared between positions. */
export class Lookahead {
  /** Runs of trie states, each ended by 0, the root. */
  readonly runs: IntList;
  private stamp = 0;
  private readonly symbolStamps: Int32Array;
  private readonly stateStamps: Int32Array;
  private readonly stateRuns: Int32Array;
  private readonly stack: Int32Array;
  private readonly isNullable: Uint8Array;

  constructor(
    private readonly tables: Tables,
    budget: Budget,
  ) {
    this.runs = new IntList(budget);
    this.symbolStamps = intArray(tables.firstState.length, budget);
    this.stateStamps = intArray(tables.stateCount, budget);
    this.stateRuns = intArray(tables.stateCount, budget);
    this.stack = intArray(tables.rcg.predicates.length + 1, budget);
    this.isNullable = new Uint8Array(tables.firstState.length);
    for (const predicate of tables.nullable) this.isNullable[predicate] = 1;
  }

  /** Marks the symbols that can begin with this terminal. */
  moveTo(terminal: number): void {
    const { symbolStamps, stack } = this;
    const { starts, values } = this.tables.leftParents;
    const stamp = ++this.stamp;
    this.runs.length = 0;
    if (terminal === UNKNOWN) return;
    stack[0] = this.tables.rcg.predicates.length + terminal;
    symbolStamps[stack[0]] = stamp;
    for (let depth = 1; depth > 0; ) {
      const symbol = stack[--depth];
      for (let i = starts[symbol]; i < starts[symbol + 1]; i++) {
        if (symbolStamps[values[i]] === stamp) continue;
        symbolStamps[values[i]] = stamp;
        stack[depth++] = values[i];
      }
    }
  }

  canBegin(symbol: number): boolean {
    return this.symbolStamps[symbol] === this.stamp;
  }

  canBeEmpty(symbol: number): boolean {
    return this.isNullable[symbol] === 1;
  }

  /** Where, in `runs`, the successors of this state are listed whose symbols can begin here or be empty. */
  successorsOf(state: number): number {
    if (this.stateStamps[state] === this.stamp) return this.stateRuns[state];
    const { successors, stateSymbol } = this.tables;
    const first = successors.starts[state];
    const last = successors.starts[state + 1];
    const run = this.runs.reserve(last - first + 1);
    const { data } = this.runs;
    let at = run;
    for (let i = first; i < last; i++) {
      const symbol = stateSymbol[successors.values[i]];
      if (this.canBegin(symbol) || this.canBeEmpty(symbol)) data[at++] = successors.values[i];
    }
    data[at] = 0;
    this.runs.length = at + 1;
    this.stateStamps[state] = this.stamp;
    this.stateRuns[state] = run;
    return run;
  }
}
