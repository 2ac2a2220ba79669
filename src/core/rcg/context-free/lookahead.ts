import { UNKNOWN } from '../kernel';
import type { Tables } from './tables';

const LAST_STAMP = 2 ** 30;

/** How a symbol can follow: it can begin with the next token, or be empty, or both. */
const BEGINS = 1;
export const IS_EMPTY = 2;

/** What the next token allows. Marks carry a stamp, so nothing is cleared between positions or sentences. */
export class Lookahead {
  /** Pairs of a trie state and how its symbol can follow, in runs. Each run is ended by 0, the root. */
  readonly runs: Int32Array;
  private runsEnd = 0;
  private stamp = 0;
  private readonly symbolStamps: Int32Array;
  private readonly stateStamps: Int32Array;
  private readonly stateRuns: Int32Array;
  private readonly stack: Int32Array;
  private readonly emptiness: Uint8Array;

  constructor(private readonly tables: Tables) {
    this.runs = new Int32Array(3 * tables.stateCount);
    this.symbolStamps = new Int32Array(tables.firstState.length);
    this.stateStamps = new Int32Array(tables.stateCount);
    this.stateRuns = new Int32Array(tables.stateCount);
    this.stack = new Int32Array(tables.rcg.predicates.length + 1);
    this.emptiness = new Uint8Array(tables.firstState.length);
    for (const predicate of tables.nullable) this.emptiness[predicate] = IS_EMPTY;
  }

  /** Marks the symbols that can begin with this terminal. */
  moveTo(terminal: number): void {
    const { symbolStamps, stack } = this;
    const { starts, values } = this.tables.leftParents;
    if (this.stamp === LAST_STAMP) {
      this.stamp = 0;
      symbolStamps.fill(0);
      this.stateStamps.fill(0);
    }
    const stamp = ++this.stamp;
    this.runsEnd = 0;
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

  /** Where, in `runs`, the successors of this state are listed whose symbols can begin here or be empty. */
  successorsOf(state: number): number {
    if (this.stateStamps[state] === this.stamp) return this.stateRuns[state];
    const { runs, symbolStamps, emptiness, stamp, runsEnd: run } = this;
    const {
      successors: { starts, values },
      stateSymbol,
    } = this.tables;
    let at = run;
    for (let i = starts[state], last = starts[state + 1]; i < last; i++) {
      const symbol = stateSymbol[values[i]];
      const how = emptiness[symbol] | (symbolStamps[symbol] === stamp ? BEGINS : 0);
      if (how === 0) continue;
      runs[at++] = values[i];
      runs[at++] = how;
    }
    runs[at] = 0;
    this.runsEnd = at + 1;
    this.stateStamps[state] = this.stamp;
    this.stateRuns[state] = run;
    return run;
  }
}
