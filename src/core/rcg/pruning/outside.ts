import { Forest, NONE, PARTIAL } from '../forest/forest';
import { IntList, intArray } from '../int-list';
import type { ParseRequest } from '../kernel';
import type { BinaryTables } from './binary';
import { cellOf, type InsideChart } from './inside';

/** An item that is less likely than this share of the threshold passes nothing down. */
const FLOOR = 0.3;
const EDGE_SIZE = 6;

/** The outside pass. It keeps each edge whose posterior reaches the threshold, and makes a forest of those. */
export class OutsidePass {
  private readonly outside: Float64Array;
  /** Parents first: the item, its span, the clause, the left item and the right item. A word has no items. */
  private readonly edges: IntList;
  /** For each symbol, its item in the cell in hand, or `NONE`. */
  private readonly itemOf: Int32Array;
  /** For each symbol, its outside score in the cell in hand, if it is likely. */
  private readonly likely: Float64Array;
  /** For each symbol, whether a likely item of the cell in hand has a rule with it as the left child. */
  private readonly isWanted: Uint8Array;
  private keepsEdges = true;

  constructor(
    private readonly tables: BinaryTables,
    private readonly request: ParseRequest,
    private readonly chart: InsideChart,
    private readonly threshold: number,
    private readonly pairScores: Float64Array,
  ) {
    this.outside = new Float64Array(chart.items.count);
    this.edges = new IntList(request.budget);
    this.itemOf = new Int32Array(tables.symbolCount).fill(NONE);
    this.likely = new Float64Array(tables.symbolCount);
    this.isWanted = new Uint8Array(tables.symbolCount);
  }

  /** Builds the pruned forest. Returns undefined if the chart has no parse. */
  run(): Forest | undefined {
    const root = this.descend();
    return root === undefined ? undefined : this.forestUnder(root);
  }

  /** Gives, in place of a forest, each item's outside score, which times its inside score is its posterior. */
  scores(): Float64Array | undefined {
    this.keepsEdges = false;
    return this.descend() === undefined ? undefined : this.outside;
  }

  /** Gives the root item, if there is one. */
  private descend(): number | undefined {
    const { items } = this.chart;
    const { length } = this.request.input;
    const top = cellOf(0, length);
    const root = items.keys.subarray(0, items.ends[top]).indexOf(this.tables.rcg.start, items.starts[top]);
    if (length === 0 || root < 0 || !Number.isFinite(items.inside[root] + 1 / items.inside[root])) return undefined;
    this.outside[root] = 1 / items.inside[root];
    for (let end = length; end > 0; end--) for (let start = 0; start < end; start++) this.visit(start, end);
    return root;
  }

  private visit(start: number, end: number): void {
    const { outside, itemOf, likely, threshold } = this;
    const { keys: symbols, inside, starts, ends } = this.chart.items;
    const first = starts[cellOf(start, end)];
    const last = ends[cellOf(start, end)];
    let total = 0;
    for (let item = first; item < last; item++) total += inside[item] * outside[item];
    if (total <= threshold * FLOOR) return;
    for (let item = first; item < last; item++) itemOf[symbols[item]] = item;
    // An item's inside score has its own factor, and the outside scores of its children need it too.
    const factors = this.request.guide?.[cellOf(start, end)];

    const { parent, left, weight, clause } = this.tables.unary;
    for (let rule = parent.length - 1; rule >= 0; rule--) {
      const above = itemOf[parent[rule]];
      const below = itemOf[left[rule]];
      if (above === NONE || below === NONE) continue;
      const passed = outside[above] * weight[rule] * (factors ? factors[parent[rule]] : 1);
      outside[below] += passed;
      if (passed * inside[below] > threshold) this.keep(above, start, end, clause[rule], NONE, below);
    }
    for (let item = first; item < last; item++)
      if (inside[item] * outside[item] > threshold * FLOOR)
        likely[symbols[item]] = outside[item] * (factors ? factors[symbols[item]] : 1);
    if (start + 1 === end) this.keepWord(start);
    else {
      this.spread(first, last, true);
      for (let split = start + 1; split < end; split++) this.passDown(start, split, end);
      this.spread(first, last, false);
    }
    for (let item = first; item < last; item++) {
      itemOf[symbols[item]] = NONE;
      likely[symbols[item]] = 0;
    }
    this.request.budget.step(16 * (end - start));
  }

  /** Gives each pair of children its outside score in this cell, or takes it away again. */
  private spread(first: number, last: number, isGiven: boolean): void {
    const { pairScores, likely, isWanted } = this;
    const {
      binaryByParent: { starts, values },
      pairs,
      binary: { left, weight },
    } = this.tables;
    for (let item = first; item < last; item++) {
      const symbol = this.chart.items.keys[item];
      const score = likely[symbol];
      if (score === 0) continue;
      for (let at = starts[symbol], end = starts[symbol + 1]; at < end; at++) {
        const rule = values[at];
        pairScores[pairs[rule]] = isGiven ? pairScores[pairs[rule]] + score * weight[rule] : 0;
        isWanted[left[rule]] = isGiven ? 1 : 0;
      }
    }
  }

  private passDown(start: number, split: number, end: number): void {
    const { pairScores, outside, likely, itemOf } = this;
    const threshold = this.keepsEdges ? this.threshold : Infinity;
    const { items, lefts, rights } = this.chart;
    const { keys: columns, items: rightItems, inside: rightScores } = rights;
    const { pairStarts, pairs, binary } = this.tables;
    const firstRight = rights.starts[cellOf(split, end)];
    const lastRight = rights.ends[cellOf(split, end)];
    for (let left = lefts.starts[cellOf(start, split)], last = lefts.ends[cellOf(start, split)]; left < last; left++) {
      if (this.isWanted[items.keys[lefts.items[left]]] === 0) continue;
      const row = lefts.keys[left];
      const leftScore = lefts.inside[left];
      let passed = 0;
      for (let right = firstRight; right < lastRight; right++) {
        const pair = row + columns[right];
        const score = pairScores[pair];
        if (score === 0) continue;
        passed += score * rightScores[right];
        outside[rightItems[right]] += score * leftScore;
        const below = leftScore * rightScores[right];
        if (score * below <= threshold) continue;
        for (let rule = pairStarts[pair]; rule < pairs.length && pairs[rule] === pair; rule++) {
          const parent = binary.parent[rule];
          if (likely[parent] * binary.weight[rule] * below > threshold)
            this.keep(itemOf[parent], start, end, binary.clause[rule], lefts.items[left], rightItems[right]);
        }
      }
      outside[lefts.items[left]] += passed;
    }
  }

  private keepWord(position: number): void {
    const {
      lexical: { parent, clause },
      lexicalStarts,
    } = this.tables;
    const terminal = this.request.input[position];
    for (let rule = lexicalStarts[terminal]; rule < lexicalStarts[terminal + 1]; rule++) {
      if (this.likely[parent[rule]] > 0)
        this.keep(this.itemOf[parent[rule]], position, position + 1, clause[rule], NONE, NONE);
    }
  }

  private keep(item: number, start: number, end: number, clause: number, left: number, right: number): void {
    if (!this.keepsEdges) return;
    const at = this.edges.reserve(EDGE_SIZE);
    const { data } = this.edges;
    data[at] = item;
    data[at + 1] = start;
    data[at + 2] = end;
    data[at + 3] = clause;
    data[at + 4] = left;
    data[at + 5] = right;
  }

  /** Children first, so an edge is dropped if one of its children has lost all its own. */
  private forestUnder(root: number): Forest {
    const { rcg, rules } = this.tables;
    const { budget, input } = this.request;
    const forest = new Forest(rcg, rules, input.length, budget);
    const nodes = intArray(this.chart.items.count, budget).fill(NONE);
    const { data } = this.edges;
    for (let at = this.edges.length - EDGE_SIZE; at >= 0; at -= EDGE_SIZE) {
      const item = data[at];
      const isWord = data[at + 5] === NONE;
      const left = data[at + 4] === NONE ? NONE : nodes[data[at + 4]];
      const right = isWord ? data[at + 1] : nodes[data[at + 5]];
      if (right === NONE || (left === NONE && data[at + 4] !== NONE)) continue;
      if (isWord && data[at + 3] === NONE) nodes[item] = right;
      else {
        if (nodes[item] === NONE)
          nodes[item] = forest.addNode(
            data[at + 3] === NONE ? PARTIAL : this.chart.items.keys[item],
            data[at + 1],
            data[at + 2],
          );
        forest.addEdge(nodes[item], data[at + 3], left, right);
      }
    }
    forest.root = nodes[root];
    return forest;
  }
}
