import { UNKNOWN } from '../kernel';
import type { Tables } from './tables';

const MAX_STAMP = 2 ** 30;

/** How a symbol can follow: it can begin with the next token, or be empty, or both. */
const BEGINS = 1;
export const IS_EMPTY = 2;

/** What the next token allows. The states' runs carry a stamp, so they need no clearing between positions or sentences. */
export class Lookahead {
  /** Pairs of a trie state and how its symbol can follow, in runs. Each run is ended by 0, the root. */
  readonly runs: Int32Array;
  private runsEnd = 0;
  private stamp = 0;
  /** For each symbol, `BEGINS`, `IS_EMPTY`, both or neither. */
  private readonly marks: Uint8Array;
  /** The symbols that are marked `BEGINS`. */
  private readonly marked: Int32Array;
  private markedCount = 0;
  private readonly stateStamps: Int32Array;
  private readonly stateRuns: Int32Array;
  /** Beside `successors.values`: the symbol that leads to each. The hottest loop reads them in a row. */
  private readonly successorSymbols: Int32Array;

  constructor(private readonly tables: Tables) {
    const { stateCount, stateSymbol, firstState, successors } = tables;
    this.runs = new Int32Array(3 * stateCount);
    this.marks = new Uint8Array(firstState.length);
    this.marked = new Int32Array(tables.rcg.predicates.length + 1);
    this.stateStamps = new Int32Array(stateCount);
    this.stateRuns = new Int32Array(stateCount);
    this.successorSymbols = successors.values.map((state) => stateSymbol[state]);
    for (const predicate of tables.nullable) this.marks[predicate] = IS_EMPTY;
  }

  /** Marks the symbols that can begin with this terminal. */
  moveTo(terminal: number): void {
    const { marks, marked } = this;
    const { starts, values } = this.tables.leftParents;
    if (this.stamp === MAX_STAMP) {
      this.stamp = 0;
      this.stateStamps.fill(0);
    }
    this.stamp++;
    this.runsEnd = 0;
    for (let at = this.markedCount - 1; at >= 0; at--) marks[marked[at]] &= IS_EMPTY;
    this.markedCount = 0;
    if (terminal === UNKNOWN) return;
    marked[0] = this.tables.rcg.predicates.length + terminal;
    marks[marked[0]] = BEGINS;
    let count = 1;
    for (let next = 0; next < count; next++) {
      const symbol = marked[next];
      for (let i = starts[symbol], last = starts[symbol + 1]; i < last; i++) {
        const parent = values[i];
        if (marks[parent] & BEGINS) continue;
        marks[parent] |= BEGINS;
        marked[count++] = parent;
      }
    }
    this.markedCount = count;
  }

  canBegin(symbol: number): boolean {
    return (this.marks[symbol] & BEGINS) !== 0;
  }

  /** Where, in `runs`, the successors of this state are listed whose symbols can begin here or be empty. */
  successorsOf(state: number): number {
    return this.stateStamps[state] === this.stamp ? this.stateRuns[state] : this.listSuccessors(state);
  }

  private listSuccessors(state: number): number {
    const { runs, marks, successorSymbols, runsEnd: run } = this;
    const { starts, values } = this.tables.successors;
    let at = run;
    for (let i = starts[state], last = starts[state + 1]; i < last; i++) {
      const how = marks[successorSymbols[i]];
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
