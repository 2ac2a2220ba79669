import { groupBy } from '../collections';
import { type Budget, bottomUpOrder, type Forest, NONE } from '../rcg';
import type { Span } from '../tree';
import type { LabelOf } from './discriminants';

/** A category over some words, or a word by itself. Features and annotation may split it into many nodes of a forest. */
export interface Place {
  key: string;
  /** A word has none. */
  label?: string;
  ranges: Span[];
}

/** One sequence of daughters below a node, with the edges that lead to it. */
export interface Expansion {
  daughters: Place[];
  /** The derivations that have these daughters. */
  count: bigint;
  /** The edges, each with the keys of the expansions of its two children. */
  steps: { edge: number; left: string; right: string }[];
}

/** A long rule can divide its words in very many ways. */
const MAX_EXPANSIONS = 300;

const NO_DAUGHTERS = new Map<string, Expansion>([['', { daughters: [], count: 1n, steps: [] }]]);

export const widthOf = ({ ranges }: Pick<Place, 'ranges'>) =>
  ranges.reduce((sum, { start, end }) => sum + end - start, 0);

/** A forest as its grammar's writer sees it: places, and under each its daughters, with no node of the conversion between. */
export class Places {
  /** The constituents of each place, by its key. */
  readonly nodes: Map<string, number[]>;
  /** Whether the counts mean anything, which they do not in a forest with a cycle. */
  readonly isFinite: boolean;
  /** The nodes that have more expansions than are listed. */
  readonly cut = new Set<number>();
  private readonly places = new Map<number, Place>();
  private readonly expansions = new Map<number, Map<string, Expansion>>();
  /** For each node, at its number + 1: its derivations, and the ways to complete one of them to a parse. */
  private readonly inside: bigint[];
  private readonly outside: bigint[];

  constructor(
    readonly forest: Forest,
    labelOf: LabelOf,
    private readonly budget: Budget,
  ) {
    const order = bottomUpOrder(forest, forest.root === NONE ? [] : [forest.root], budget);
    this.isFinite = order.cycles.length === 0;
    for (const node of order.nodes) {
      const label = forest.symbol(node) < 0 ? undefined : labelOf(forest.symbol(node));
      if (label === undefined && node !== forest.root) continue;
      const ranges = forest.ranges(node);
      const key = `${label ?? ''} ${ranges.map(({ start, end }) => `${start}-${end}`)}`;
      this.places.set(node, { key, label: label ?? forest.rcg.predicates[forest.symbol(node)], ranges });
    }
    this.tellNestedApart();
    this.nodes = groupBy(this.places.keys(), (node) => this.placeOf(node).key);
    this.inside = new Array(forest.nodeCount + 1).fill(0n).fill(1n, 0, forest.length + 1);
    this.outside = new Array(forest.nodeCount + 1).fill(0n);
    if (this.isFinite) this.count(order.nodes);
  }

  /** The place of a constituent, or else of a token. */
  placeOf(node: number): Place {
    return this.places.get(node) ?? { key: String(node), ranges: [{ start: node, end: node + 1 }] };
  }

  /** Whether the node only packs daughters of another. */
  isHidden(node: number): boolean {
    return node >= this.forest.length && !this.places.has(node);
  }

  *edgesOf(node: number): Generator<number> {
    for (let edge = this.forest.firstEdge(node); edge !== NONE; edge = this.forest.nextEdge(edge)) yield edge;
  }

  /** The number of parses that use so many of the node's derivations, by default all. */
  parsesThrough(node: number, derivations = this.inside[node + 1]): bigint {
    return derivations * this.outside[node + 1];
  }

  /** The node's expansions. The key of each begins with what `nameOf` says of the edge at its top. */
  expand(node: number, nameOf: (edge: number) => string = () => ''): Map<string, Expansion> {
    const { forest } = this;
    const found = new Map<string, Expansion>();
    for (const edge of this.edgesOf(node)) {
      const children = [forest.left(edge), forest.right(edge)];
      const [lefts, rights] = children.map((child) => this.asDaughters(child));
      if (children.some((child) => this.cut.has(child) && this.isHidden(child))) this.cut.add(node);
      for (const [left, before] of lefts) {
        for (const [right, after] of rights) {
          this.budget.step(8);
          const key = nameOf(edge) + left + right;
          const known = found.get(key);
          if (!known && found.size >= MAX_EXPANSIONS) {
            this.cut.add(node);
            return found;
          }
          const expansion = known ?? { daughters: [...before.daughters, ...after.daughters], count: 0n, steps: [] };
          expansion.count += before.count * after.count;
          expansion.steps.push({ edge, left, right });
          found.set(key, expansion);
        }
      }
    }
    return found;
  }

  /** What a child of an edge adds to the daughters. */
  asDaughters(node: number): Map<string, Expansion> {
    if (node === NONE) return NO_DAUGHTERS;
    if (!this.isHidden(node)) {
      const place = this.placeOf(node);
      return new Map([[`;${place.key}`, { daughters: [place], count: this.inside[node + 1], steps: [] }]]);
    }
    const known = this.expansions.get(node);
    if (known) return known;
    // A cycle of hidden nodes adds no daughters.
    this.expansions.set(node, new Map());
    const found = this.expand(node);
    this.expansions.set(node, found);
    return found;
  }

  /** With features, a category may stand over itself and the same words. Each layer is then a place of its own. */
  private tellNestedApart(): void {
    if (!this.isFinite) return;
    for (const nodes of groupBy(this.places.keys(), (node) => this.placeOf(node).key).values()) {
      if (nodes.length === 1) continue;
      const layers = new Map<number, number>();
      for (const node of nodes) {
        const nested = this.asWideBelow(node).flatMap((below) => layers.get(below) ?? []);
        const layer = nested.reduce((highest, below) => Math.max(highest, below + 1), 0);
        layers.set(node, layer);
        if (layer > 0) this.placeOf(node).key += `^${layer}`;
      }
    }
  }

  private asWideBelow(top: number): number[] {
    const width = widthOf(this.placeOf(top));
    const reached = new Set([top]);
    for (const node of reached) {
      for (const edge of this.edgesOf(node)) {
        this.budget.step();
        for (const child of [this.forest.left(edge), this.forest.right(edge)]) {
          if (child < this.forest.length) continue;
          if (this.isHidden(child) || widthOf(this.placeOf(child)) >= width) reached.add(child);
        }
      }
    }
    return [...reached];
  }

  private count(bottomUp: Int32Array): void {
    const { forest, inside, outside } = this;
    for (const node of bottomUp) {
      for (const edge of this.edgesOf(node)) {
        this.budget.step(4);
        inside[node + 1] += inside[forest.left(edge) + 1] * inside[forest.right(edge) + 1];
      }
    }
    outside[forest.root + 1] = 1n;
    for (const node of bottomUp.toReversed()) {
      for (const edge of this.edgesOf(node)) {
        this.budget.step(4);
        const left = forest.left(edge) + 1;
        const right = forest.right(edge) + 1;
        outside[left] += outside[node + 1] * inside[right];
        outside[right] += outside[node + 1] * inside[left];
      }
    }
  }
}
