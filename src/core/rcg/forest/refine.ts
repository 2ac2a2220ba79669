import type { Budget } from '../budget';
import { FIELD_A, TupleTable } from '../tuple-table';
import { Forest, NONE, PARTIAL, type Rule } from './forest';
import { bottomUpOrder } from './order';

/**
 * A deterministic bottom-up automaton over derivations, which tells apart what an RCG cannot, such as features.
 * States are numbers, and `NONE` rejects. Tokens are passed over.
 */
export interface Refinement {
  begin(rule: Rule): number;
  /** Takes in the next child, given as the result of its `finish`. */
  advance(state: number, child: number): number;
  finish(state: number): number;
}

/** What one node has been split into: a new node for each state. */
interface Variants {
  id: number;
  original: number;
  states: number[];
  nodes: number[];
}

/** An edge, and how many variants of each child it has combined so far. */
interface Join {
  target: Variants;
  rule: number;
  left: Variants;
  right: Variants;
  leftDone: number;
  rightDone: number;
}

/** The state of a token or of a missing child. */
const PASS = -2;

/**
 * The forest of the derivations that a refinement accepts. Each node is split by state, children first, so the work
 * grows with the number of states and not with the number of derivations.
 */
export class RefinedForest {
  readonly forest: Forest;
  private readonly constituents: (Variants | undefined)[];
  /**
   * The variants of partial nodes, by rule and node. A partial node may serve many rules, and is split for each apart.
   */
  private readonly prefixes: (Map<number, Variants> | undefined)[];
  private readonly table: TupleTable;
  private readonly key = new Int32Array(2);
  /** Marks the nodes of the cycle in hand, whose variants may still grow. */
  private readonly isOpen: Uint8Array;
  private readonly openJoins: Join[] = [];
  private variantsCount = 0;

  constructor(
    private readonly original: Forest,
    roots: readonly number[],
    private readonly refinement: Refinement,
    private readonly budget: Budget,
  ) {
    this.forest = new Forest(original.rcg, original.rules, original.length, budget);
    this.table = new TupleTable(budget);
    this.constituents = new Array(original.nodeCount);
    this.prefixes = new Array(original.rules.length);
    this.isOpen = new Uint8Array(original.nodeCount);
    const { nodes, cycles } = bottomUpOrder(original, roots, budget);
    let i = 0;
    let cycle = 0;
    while (i < nodes.length) {
      if (cycles[cycle] !== i) this.split(nodes[i++]);
      else {
        this.splitCycle(nodes.subarray(i, cycles[cycle + 1]));
        i = cycles[cycle + 1];
        cycle += 2;
      }
    }
  }

  /** Gives the forest a root that has the derivations of the original root's accepted variants. */
  rootedAt(accepts: (state: number) => boolean): Forest {
    const { forest, original } = this;
    const { states = [], nodes = [] } = this.constituents[original.root] ?? {};
    const accepted = nodes.filter((_, i) => accepts(states[i]));
    forest.root = accepted.length === 0 ? NONE : forest.addCopy(original, original.root);
    for (const node of accepted) {
      for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge)) {
        forest.addEdge(forest.root, forest.rule(edge), forest.left(edge), forest.right(edge));
      }
    }
    return forest;
  }

  private splitCycle(members: Int32Array): void {
    for (const node of members) this.isOpen[node] = 1;
    for (const node of members) this.split(node);
    let edges = -1;
    while (edges < this.forest.edgeCount) {
      edges = this.forest.edgeCount;
      for (const join of this.openJoins) this.combine(join);
    }
    this.openJoins.length = 0;
    for (const node of members) this.isOpen[node] = 0;
  }

  /** Partial nodes are split on demand, for the rules that use them. */
  private split(node: number): void {
    const { original } = this;
    if (original.symbol(node) <= PARTIAL) return;
    for (let edge = original.firstEdge(node); edge !== NONE; edge = original.nextEdge(edge)) {
      const rule = original.rule(edge);
      this.join(this.variantsOf(node), rule, rule, original.left(edge), original.right(edge));
    }
  }

  /** `completed` is the rule, or `NONE` if the target is a partial node. */
  private join(target: Variants, rule: number, completed: number, leftNode: number, rightNode: number): void {
    this.budget.step();
    const right = this.variantsOf(rightNode);
    const rightIsOpen = rightNode !== NONE && this.isOpen[rightNode] === 1;
    if (right.states.length === 0 && !rightIsOpen) return;
    const left = this.prefixOf(leftNode, rule);
    const join = { target, rule: completed, left, right, leftDone: 0, rightDone: 0 };
    if (rightIsOpen || (leftNode !== NONE && this.isOpen[leftNode] === 1)) this.openJoins.push(join);
    else this.combine(join);
  }

  private combine(join: Join): void {
    const { target, rule, left, right, leftDone, rightDone } = join;
    const { refinement } = this;
    join.leftDone = left.states.length;
    join.rightDone = right.states.length;
    for (let i = 0; i < join.leftDone; i++) {
      this.budget.step(join.rightDone);
      for (let j = i < leftDone ? rightDone : 0; j < join.rightDone; j++) {
        let state = right.states[j] === PASS ? left.states[i] : refinement.advance(left.states[i], right.states[j]);
        if (state !== NONE && rule !== NONE) state = refinement.finish(state);
        if (state !== NONE) this.forest.addEdge(this.nodeFor(target, state), rule, left.nodes[i], right.nodes[j]);
      }
    }
  }

  private nodeFor(target: Variants, state: number): number {
    const { table, key, forest, original } = this;
    key[0] = target.id;
    key[1] = state;
    const record = table.intern(key, 2);
    if (table.isNew) {
      const node =
        target.original === NONE ? forest.addNode(PARTIAL, NONE, NONE) : forest.addCopy(original, target.original);
      table.records.data[record + FIELD_A] = node;
      target.states.push(state);
      target.nodes.push(node);
    }
    return table.records.data[record + FIELD_A];
  }

  private variantsOf(node: number): Variants {
    if (node === NONE) return NO_CHILD;
    this.constituents[node] ??=
      node < this.original.length ? this.newVariants(NONE, [PASS], [node]) : this.newVariants(node, [], []);
    return this.constituents[node];
  }

  /** The states of a rule after the children that this node stands for. It recurses no deeper than the rule is long. */
  private prefixOf(node: number, rule: number): Variants {
    const { original } = this;
    this.prefixes[rule] ??= new Map();
    let prefix = this.prefixes[rule].get(node);
    if (prefix) return prefix;
    prefix = this.newVariants(NONE, [], []);
    this.prefixes[rule].set(node, prefix);
    if (node === NONE) {
      const state = this.refinement.begin(original.rules[rule]);
      if (state !== NONE) Object.assign(prefix, { states: [state], nodes: [NONE] });
    } else if (original.symbol(node) > PARTIAL) this.join(prefix, rule, NONE, NONE, node);
    else {
      for (let edge = original.firstEdge(node); edge !== NONE; edge = original.nextEdge(edge)) {
        this.join(prefix, rule, NONE, original.left(edge), original.right(edge));
      }
    }
    return prefix;
  }

  private newVariants(original: number, states: number[], nodes: number[]): Variants {
    this.budget.allocate(VARIANTS_BYTES);
    return { id: this.variantsCount++, original, states, nodes };
  }
}

const NO_CHILD: Variants = { id: NONE, original: NONE, states: [PASS], nodes: [NONE] };

/** About what a `Variants` takes, with its place in a table. */
const VARIANTS_BYTES = 200;
