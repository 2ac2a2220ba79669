import type { Budget } from '../rcg';
import type { Relation } from './description';
import { ABOVE, ANY, LEFT, Network, RIGHT, SAME } from './network';
import type { Problem } from './principles';
import type { Operator } from './syntax';
import type { Values } from './values';

/** A node of a model: the described nodes that have merged into it. */
export interface ModelNode {
  members: number[];
  children: ModelNode[];
}

const ALLOWED: Record<Operator, number> = {
  '->': ABOVE,
  '->+': ABOVE,
  '->*': ABOVE | SAME,
  '-L>': ABOVE,
  '-R>': ABOVE,
  '>>': LEFT,
  '>>+': LEFT,
  '>>*': LEFT | SAME,
};

export const isParenthood = ({ operator }: Relation) => ALLOWED[operator] === ABOVE && operator !== '->+';

/** Finds every mapping of the described nodes onto one ordered tree, by propagation and search. */
export class Solver {
  private readonly nodes: number[];
  private readonly whites: number[];
  private readonly blacks: number[];
  private readonly parenthoods: Relation[];

  /** `onModel` is called while the store holds the merges. It ends the search by returning true. */
  constructor(
    private readonly problem: Problem,
    private readonly store: Values,
    private readonly budget: Budget,
    private readonly onModel: (root: ModelNode | undefined) => unknown,
  ) {
    this.nodes = [...problem.nodes.keys()];
    this.whites = this.nodes.filter((node) => problem.colours?.[node] === 'white');
    this.blacks = this.nodes.filter((node) => problem.colours?.[node] === 'black');
    this.parenthoods = problem.relations.filter(isParenthood);
  }

  /** Returns true if `onModel` ended the search. */
  solve(): boolean {
    const { nodes, relations, demands, colours } = this.problem;
    if (nodes.length === 0) return this.onModel(undefined) === true;
    if (colours?.some((colour) => !isKnownColour(colour))) return false;
    const network = new Network(nodes.length);
    for (const { left, right, operator, isNegated } of relations)
      network.restrict(left, right, isNegated ? ANY : ALLOWED[operator]);
    for (const { left, right, allowed } of demands) network.restrict(left, right, allowed);
    for (const y of this.nodes) {
      for (let x = 0; x < y && network.isConsistent; x++)
        if (network.get(x, y) & SAME && !this.mayMerge(x, y)) network.restrict(x, y, ~SAME);
    }
    return this.search(network, []);
  }

  private mayMerge(x: number, y: number): boolean {
    const { store, problem } = this;
    const a = problem.colours?.[x];
    const b = problem.colours?.[y];
    if (a === 'red' || b === 'red' || (a === 'black' && b === 'black')) return false;
    const mark = store.mark();
    const unifies = store.unify(problem.contents[x], problem.contents[y]);
    store.undo(mark);
    return unifies;
  }

  /** `merged` holds the representative that each node has already been unified with. */
  private search(network: Network, merged: number[]): boolean {
    const { store, problem } = this;
    const representatives = this.settle(network);
    if (!representatives) return false;
    const mark = store.mark();
    const unifies = representatives.every(
      (first, node) => first === merged[node] || store.unify(problem.contents[first], problem.contents[node]),
    );
    const isEnded = unifies && this.branch(network, representatives);
    store.undo(mark);
    return isEnded;
  }

  private branch(network: Network, representatives: number[]): boolean {
    const choice = this.choose(network, representatives);
    if (!choice) return this.conclude(network, representatives);
    const [x, y] = choice;
    const set = network.get(x, y);
    const lowestBit = set & -set;
    return [lowestBit, set & ~lowestBit].some((allowed) => {
      const copy = new Network(network.size, network);
      copy.restrict(x, y, allowed);
      return this.search(copy, representatives);
    });
  }

  /**
   * Picks the pair of nodes to branch on: a white node's partner first, since that decides most, then dominance, then
   * order.
   */
  private choose(network: Network, representatives: number[]): [number, number] | undefined {
    for (const white of this.whites) {
      const black = this.blacks.find((each) => network.get(white, each) & SAME);
      if (black !== undefined && network.get(white, black) !== SAME) return [white, black];
    }
    const distinct = this.nodes.filter((node) => representatives[node] === node);
    let choice: [number, number] | undefined;
    for (const x of distinct) {
      for (const y of distinct) {
        const set = network.get(x, y);
        const isDecided = (set & (set - 1)) === 0;
        if (isDecided) continue;
        if (set & (SAME | ABOVE)) return [x, y];
        choice ??= [x, y];
      }
    }
    return choice;
  }

  /**
   * Propagates until nothing changes. Returns each node's representative, which is the first node that it has merged
   * with, or undefined after a failure.
   */
  private settle(network: Network): number[] | undefined {
    const { nodes } = this;
    for (;;) {
      network.propagate(this.budget);
      if (!network.isConsistent) return undefined;
      const { changes } = network;
      const representatives = nodes.map((y) => nodes.findIndex((x) => network.get(x, y) === SAME));
      for (const relation of this.problem.relations) this.applyImmediacy(network, relation);
      for (const white of this.whites) {
        const partners = this.blacks.filter((black) => network.get(white, black) & SAME);
        if (partners.length === 0) return undefined;
        if (partners.length === 1) network.restrict(white, partners[0], SAME);
      }
      const roots = nodes.filter(
        (x) => representatives[x] === x && nodes.every((y) => network.get(x, y) & (SAME | ABOVE)),
      );
      if (roots.length === 0) return undefined;
      if (roots.length === 1) for (const y of nodes) network.restrict(roots[0], y, SAME | ABOVE);
      const parents: number[] = [];
      for (const { left, right } of this.parenthoods) {
        network.restrict(left, parents[representatives[right]] ?? left, SAME);
        parents[representatives[right]] = representatives[left];
      }
      for (const [x, y] of this.problem.ranked) {
        if (parents[representatives[x]] !== undefined && parents[representatives[x]] === parents[representatives[y]])
          network.restrict(x, y, LEFT);
      }
      if (network.changes === changes) return representatives;
    }
  }

  private applyImmediacy(network: Network, relation: Relation): void {
    const { left, right, operator, isNegated } = relation;
    if (operator === '>>' && !isNegated) network.nothingBetween(left, right, LEFT);
    if (!isParenthood(relation)) return;
    network.nothingBetween(left, right, ABOVE);
    if (operator === '->') return;
    for (const other of this.nodes) {
      if (network.get(left, other) === ABOVE) network.restrict(other, right, operator === '-L>' ? ~LEFT : ~RIGHT);
    }
  }

  private conclude(network: Network, representatives: number[]): boolean {
    const { nodes, problem } = this;
    const distinct = nodes.filter((node) => representatives[node] === node);
    const deepestAbove = (y: number) => {
      let deepest = -1;
      for (const x of distinct) {
        if (network.get(x, y) === ABOVE && (deepest < 0 || network.get(deepest, x) === ABOVE)) deepest = x;
      }
      return deepest;
    };
    const parents = nodes.map(deepestAbove);
    const isAdjacent = ({ left, right }: Relation) =>
      network.get(left, right) === LEFT &&
      !nodes.some((z) => network.get(left, z) === LEFT && network.get(z, right) === LEFT);
    if (problem.relations.some((relation) => relation.isNegated && isAdjacent(relation))) return false;
    if (problem.ranked.some(([x, y]) => parents[x] === parents[y] && network.get(x, y) !== LEFT)) return false;
    const childrenOf = (parent: number): ModelNode[] =>
      distinct
        .filter((node) => parents[node] === parent)
        .sort((a, b) => (network.get(a, b) === LEFT ? -1 : 1))
        .map((node) => ({
          members: nodes.filter((member) => representatives[member] === node),
          children: childrenOf(node),
        }));
    return this.onModel(childrenOf(-1)[0]) === true;
  }
}

export const isKnownColour = (colour: string | undefined) =>
  colour === 'red' || colour === 'black' || colour === 'white';
