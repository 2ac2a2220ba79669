import type { Budget } from '../budget';
import { Forest, NONE, PARTIAL } from '../forest/forest';
import { IntList, Scratch } from '../int-list';
import { type ParseRequest, type SpanFilter, UNKNOWN } from '../kernel';
import { Column } from './column';
import { IS_EMPTY, type Lookahead } from './lookahead';
import type { Tables } from './tables';

const scratch = new Scratch();
/** Enough for the waiting items of most sentences. It is written before it is read, so it is never cleared. */
const WAITING = new Int32Array(1 << 17);

/**
 * Left-corner chart parsing, left to right, with a top-down filter and one token of lookahead (after Moore 2004).
 * The forest's nodes are the chart's items and, in the order of their creation, its agenda. A partial node keeps its
 * trie state in its symbol, as `PARTIAL - state`. A rule's first child serves as its own partial node.
 */
export class Chart {
  private readonly forest: Forest;
  private readonly column: Column;

  private readonly input: Int32Array;
  private readonly budget: Budget;
  private readonly filter: SpanFilter | undefined;
  private readonly fragments: boolean;
  /** A row of the two tables below: one entry a predicate, and the last for the position's token. */
  private readonly width: number;
  /** For each position and predicate, whether a parse could use it from there. */
  private readonly wanted: Int32Array;
  /** For each position and symbol, the first of the items that wait there for it, or 0. */
  private readonly firstWaiting: Int32Array;
  /** node, the state that it moves to, its start, the next in the list */
  private readonly waiting: IntList;
  /** The predicates wanted at the current position, whose left corners are yet to be marked. */
  private readonly expected: number[] = [];

  constructor(
    private readonly tables: Tables,
    private readonly lookahead: Lookahead,
    { input, budget, filter, fragments = false }: ParseRequest,
  ) {
    this.input = input;
    this.budget = budget;
    this.filter = filter;
    this.fragments = fragments;
    this.forest = new Forest(tables.rcg, tables.rules, input.length, budget);
    this.column = new Column(this.forest, budget);

    this.width = tables.rcg.predicates.length + 1;
    const cells = (input.length + 1) * this.width;
    const both = scratch.ints(2 * cells, budget);
    this.firstWaiting = both.subarray(0, cells);
    this.wanted = both.subarray(cells);
    if (fragments) this.wanted.fill(1);
    this.waiting = new IntList(budget, WAITING);
    this.waiting.reserve(4);
  }

  fill(): Forest {
    const { forest, input, tables } = this;
    this.expect(tables.rcg.start, 0);
    for (let end = 0; end <= input.length; end++) {
      const firstNode = forest.nodeCount;
      this.column.begin(end);
      this.lookahead.moveTo(input[end] ?? UNKNOWN);
      this.addEmptyConstituents(end);
      if (end > 0 && input[end - 1] !== UNKNOWN) {
        this.combine(end - 1, tables.rcg.predicates.length + input[end - 1], end - 1);
      }
      for (let node = firstNode; node < forest.nodeCount; node++) this.process(node);
      if (!this.fragments) this.predict(end);
    }
    return forest;
  }

  private process(node: number): void {
    const symbol = this.forest.symbol(node);
    const start = this.forest.start(node);
    if (symbol <= PARTIAL) {
      this.wait(node, PARTIAL - symbol, start);
      return;
    }
    if (symbol === this.tables.rcg.start && start === 0 && this.column.end === this.input.length) {
      this.forest.root = node;
    }
    this.combine(node, symbol, start);
  }

  /** All nullable predicates get their node at once, so an item that needs one never has to wait for it. */
  private addEmptyConstituents(position: number): void {
    for (const predicate of this.tables.nullable) this.column.node(predicate, position);
    this.complete(0, position, NONE, NONE);
  }

  /** A token or a constituent moves on the items that wait for it, and begins the rules that it can. */
  private combine(node: number, symbol: number, start: number): void {
    if (start < this.column.end) {
      let steps = 1;
      for (let at = this.firstWaiting[this.cell(start, symbol)]; at !== 0; steps++) {
        const { data } = this.waiting;
        this.advance(data[at + 1], data[at + 2], data[at], node);
        at = data[at + 3];
      }
      this.budget.step(steps);
    }
    const state = this.tables.firstState[symbol];
    if (state === NONE || !this.isViable(state, start)) return;
    this.complete(state, start, NONE, node);
    this.wait(node, state, start);
  }

  private advance(state: number, start: number, left: number, right: number): void {
    const {
      completed,
      successors: { starts },
    } = this.tables;
    if (completed.starts[state] !== completed.starts[state + 1]) this.complete(state, start, left, right);
    if (starts[state] === starts[state + 1] || this.lookahead.runs[this.lookahead.successorsOf(state)] === 0) return;
    this.forest.addEdge(this.column.node(PARTIAL - state, start), NONE, left, right);
  }

  private complete(state: number, start: number, left: number, right: number): void {
    const { completed, lhs } = this.tables;
    const { column, filter } = this;
    for (let i = completed.starts[state]; i < completed.starts[state + 1]; i++) {
      const clause = completed.values[i];
      const predicate = lhs[clause];
      if (start < column.end) {
        if (this.wanted[start * this.width + predicate] === 0) continue;
        if (filter !== undefined && !filter.allows(predicate, start, column.end)) continue;
      }
      this.forest.addEdge(column.node(predicate, start), clause, left, right);
    }
  }

  /** Lists an item under each symbol that can carry it on. */
  private wait(node: number, state: number, start: number): void {
    const { lookahead, waiting, firstWaiting, wanted, width } = this;
    const { runs } = lookahead;
    const {
      stateSymbol,
      owners: { starts, values },
    } = this.tables;
    const { end } = this.column;
    for (let i = lookahead.successorsOf(state); runs[i] !== 0; i += 2) {
      const next = runs[i];
      // This is the hottest loop, and most sentences are over before the compiler could inline `isViable`.
      let owner = starts[next];
      if (start < end) while (owner < starts[next + 1] && wanted[start * width + values[owner]] === 0) owner++;
      if (owner === starts[next + 1]) continue;
      const symbol = stateSymbol[next];
      if (runs[i + 1] & IS_EMPTY) this.advance(next, start, node, this.column.node(symbol, end));
      if (runs[i + 1] === IS_EMPTY) continue;
      const cell = end * width + (symbol < width ? symbol : width - 1);
      const at = waiting.reserve(4);
      const { data } = waiting;
      data[at] = node;
      data[at + 1] = next;
      data[at + 2] = start;
      data[at + 3] = firstWaiting[cell];
      firstWaiting[cell] = at;
      if (start < end && symbol < width - 1 && wanted[cell] === 0) this.expect(symbol, end);
    }
  }

  /** Whether a rule through this state is wanted at `start`. At the current position that is not known yet. */
  private isViable(state: number, start: number): boolean {
    if (start === this.column.end) return true;
    const { starts, values } = this.tables.owners;
    const row = start * this.width;
    for (let i = starts[state]; i < starts[state + 1]; i++) if (this.wanted[row + values[i]] === 1) return true;
    return false;
  }

  private expect(predicate: number, position: number): void {
    if (this.wanted[position * this.width + predicate] === 1) return;
    this.wanted[position * this.width + predicate] = 1;
    this.expected.push(predicate);
  }

  private predict(position: number): void {
    const { starts, values } = this.tables.leftCorners;
    for (let predicate = this.expected.pop(); predicate !== undefined; predicate = this.expected.pop()) {
      for (let i = starts[predicate]; i < starts[predicate + 1]; i++) {
        if (this.lookahead.canBegin(values[i])) this.expect(values[i], position);
      }
    }
  }

  private cell(position: number, symbol: number): number {
    return position * this.width + Math.min(symbol, this.width - 1);
  }
}
