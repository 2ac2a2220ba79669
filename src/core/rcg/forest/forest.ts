import type { Span } from '../../tree';
import type { Budget } from '../budget';
import { IntList } from '../int-list';
import type { Rcg } from '../rcg';

/** No node, no edge, no rule. */
export const NONE = -1;

/** The symbol of a token node. Predicates lie above it, and partial nodes below. */
const TOKEN = -1;

/** The symbol of a partial node. A kernel may count down from here, to keep a state of its own in the node. */
export const PARTIAL = -2;

/** The slot of a child that is a token. */
export const TOKEN_SLOT = -1;

/** A clause, and the order in which a kernel found its parts. */
export interface Rule {
  clause: number;
  /** For each child in the forest: the index of its call on the right-hand side, or `TOKEN_SLOT`. */
  slots: readonly number[];
}

/**
 * A packed parse forest: a hypergraph whose edges have at most two children.
 *
 * - Nodes `0` to `length - 1` are the tokens, and have no edges.
 * - A constituent is a predicate with its ranges. Each of its edges names a rule.
 * - A partial node packs the first children of a rule. Its edges name no rule.
 * - An edge's `right` is one child. Its `left` is all those before it: a partial node, or the first child itself.
 *   Either may be `NONE`.
 *
 * Invariant: every node has a finite derivation, since a kernel adds a node only when it has found one. So a cycle
 * below a node means that it has infinitely many.
 */
export class Forest {
  root = NONE;
  /** Whether unlikely derivations were left out. */
  isPruned = false;
  /**
   * For each edge, scores that rank the derivations, in place of the clauses' probabilities. No cycle may gain by them.
   */
  weights: number[] | undefined;
  /** symbol, first edge, start, end. With several ranges, `start` is their index in `boundaries`. */
  private readonly nodes: IntList;
  /** rule, left, right, next edge of the same node */
  private readonly edges: IntList;
  private readonly boundaries: IntList;

  constructor(
    readonly rcg: Rcg,
    readonly rules: readonly Rule[],
    /** The number of tokens. */
    readonly length: number,
    budget: Budget,
  ) {
    this.nodes = new IntList(budget);
    this.edges = new IntList(budget);
    this.boundaries = new IntList(budget);
    for (let position = 0; position < length; position++) this.addNode(TOKEN, position, position + 1);
  }

  get nodeCount(): number {
    return this.nodes.length >> 2;
  }

  /** The edges as they are laid out, for the loops that every sentence runs. */
  get edgeData(): Int32Array {
    return this.edges.data;
  }

  get edgeCount(): number {
    return this.edges.length >> 2;
  }

  addNode(symbol: number, start: number, end: number): number {
    const at = this.nodes.reserve(4);
    const { data } = this.nodes;
    data[at] = symbol;
    data[at + 1] = NONE;
    data[at + 2] = start;
    data[at + 3] = end;
    return at >> 2;
  }

  /** Adds a constituent of any arity, whose starts and ends alternate in `values` from index `from`. */
  addConstituent(predicate: number, values: Int32Array, from: number): number {
    const count = this.rcg.arities[predicate] * 2;
    if (count === 2) return this.addNode(predicate, values[from], values[from + 1]);
    const at = this.boundaries.reserve(count);
    for (let i = 0; i < count; i++) this.boundaries.data[at + i] = values[from + i];
    return this.addNode(predicate, at, NONE);
  }

  /** Adds a constituent like one of another forest, without its edges. */
  addCopy(other: Forest, constituent: number): number {
    const predicate = other.symbol(constituent);
    if (this.rcg.arities[predicate] === 1)
      return this.addNode(predicate, other.start(constituent), other.end(constituent));
    return this.addConstituent(predicate, other.boundaries.data, other.start(constituent));
  }

  addEdge(node: number, rule: number, left: number, right: number): void {
    const at = this.edges.reserve(4);
    const { data } = this.edges;
    data[at] = rule;
    data[at + 1] = left;
    data[at + 2] = right;
    data[at + 3] = this.nodes.data[node * 4 + 1];
    this.nodes.data[node * 4 + 1] = at >> 2;
  }

  symbol(node: number): number {
    return this.nodes.data[node * 4];
  }

  firstEdge(node: number): number {
    return this.nodes.data[node * 4 + 1];
  }

  /** Where a node with one range starts. */
  start(node: number): number {
    return this.nodes.data[node * 4 + 2];
  }

  /** Where a node with one range ends. */
  end(node: number): number {
    return this.nodes.data[node * 4 + 3];
  }

  ranges(constituent: number): Span[] {
    const arity = this.rcg.arities[this.symbol(constituent)];
    const at = this.start(constituent);
    if (arity === 1) return [{ start: at, end: this.end(constituent) }];
    const { data } = this.boundaries;
    const ranges: Span[] = [];
    for (let i = 0; i < arity; i++) ranges.push({ start: data[at + 2 * i], end: data[at + 2 * i + 1] });
    return ranges;
  }

  rule(edge: number): number {
    return this.edges.data[edge * 4];
  }

  left(edge: number): number {
    return this.edges.data[edge * 4 + 1];
  }

  right(edge: number): number {
    return this.edges.data[edge * 4 + 2];
  }

  nextEdge(edge: number): number {
    return this.edges.data[edge * 4 + 3];
  }
}
