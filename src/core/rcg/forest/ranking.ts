import { LimitError } from '../budget';
import type { Derivation } from './derivation';
import { type Forest, NONE, PARTIAL, TOKEN_SLOT } from './forest';
import { Heap } from './heap';
import type { BottomUpOrder } from './order';
import { Viterbi } from './viterbi';

/** A derivation of a node: an edge, and the ranks of its children's derivations. */
interface Choice {
  edge: number;
  leftRank: number;
  rightRank: number;
  score: number;
}

interface Queue {
  found: Choice[];
  candidates: Heap<Choice>;
  exhausted: boolean;
}

type Ranked = [node: number, rank: number];

/** Repeated variables let a small forest hold a derivation of exponential size. */
const MAX_DERIVATION_SIZE = 2_000_000;

/**
 * A forest's derivations, best first, each found only when asked for (Huang and Chiang 2005, algorithm 3).
 * Cycles do no harm: the next derivation of a node needs only those that follow proper parts of its last one.
 */
export class Ranking {
  private readonly viterbi: Viterbi;
  private readonly queues = new Map<number, Queue>();

  constructor(
    private readonly forest: Forest,
    order: BottomUpOrder,
  ) {
    this.viterbi = new Viterbi(forest, order);
  }

  /** The score of the node's derivation of this rank, from 0, or nothing if it has fewer. */
  score(node: number, rank: number): number | undefined {
    if (rank === 0) return this.viterbi.score(node);
    this.search(node, rank);
    return this.queues.get(node)?.found[rank]?.score;
  }

  derivation(node: number, rank: number): Derivation | undefined {
    if (this.score(node, rank) === undefined) return undefined;
    const { forest } = this;
    const top: Derivation[] = [];
    const pending = [{ node, rank, siblings: top, slot: 0 }];
    let size = 0;
    for (let next = pending.pop(); next; next = pending.pop()) {
      size++;
      if (size > MAX_DERIVATION_SIZE) throw new LimitError('memory');
      const choice = this.choice(next.node, next.rank);
      const { clause, slots } = forest.rules[forest.rule(choice.edge)];
      const derivation: Derivation = {
        clause,
        weight: this.viterbi.weight(choice.edge),
        ranges: forest.ranges(next.node),
        children: [],
        tokens: [],
      };
      next.siblings[next.slot] = derivation;
      const children = this.childrenOf(choice);
      for (let index = 0; index < children.length; index++) {
        const { 0: node, 1: rank } = children[index];
        if (slots[index] === TOKEN_SLOT) derivation.tokens.push(node);
        else pending.push({ node, rank, siblings: derivation.children, slot: slots[index] });
      }
      if (derivation.tokens.length > 1) derivation.tokens.sort((a, b) => a - b);
    }
    return top[0];
  }

  /** Unpacks the partial nodes. */
  private childrenOf(choice: Choice): Ranked[] {
    const { forest } = this;
    const children: Ranked[] = [];
    for (let { edge, leftRank, rightRank } = choice; ; ) {
      const left = forest.left(edge);
      if (forest.right(edge) !== NONE) children.push([forest.right(edge), rightRank]);
      if (left === NONE) return children.reverse();
      if (forest.symbol(left) > PARTIAL) return [[left, leftRank], ...children.reverse()];
      ({ edge, leftRank, rightRank } = this.choice(left, leftRank));
    }
  }

  private choice(node: number, rank: number): Choice {
    if (rank > 0) return this.queueOf(node).found[rank];
    return { edge: this.viterbi.bestEdge(node), leftRank: 0, rightRank: 0, score: this.viterbi.score(node) };
  }

  private search(root: number, rootRank: number): void {
    const { forest } = this;
    const goals: Ranked[] = [[root, rootRank]];
    while (goals.length > 0) {
      const [node, rank] = goals[goals.length - 1];
      if (this.isSettled(node, rank)) {
        goals.pop();
        continue;
      }
      const queue = this.queueOf(node);
      const { edge, leftRank, rightRank } = queue.found[queue.found.length - 1];
      // The left rank rises only while the right one is 0, so that no pair of ranks is offered twice.
      if (!this.isSettled(forest.right(edge), rightRank + 1)) goals.push([forest.right(edge), rightRank + 1]);
      else if (rightRank === 0 && !this.isSettled(forest.left(edge), leftRank + 1)) {
        goals.push([forest.left(edge), leftRank + 1]);
      } else {
        this.offer(queue, edge, leftRank, rightRank + 1);
        if (rightRank === 0) this.offer(queue, edge, leftRank + 1, 0);
        const next = queue.candidates.pop();
        if (next) queue.found.push(next);
        else queue.exhausted = true;
      }
    }
  }

  /** Whether it is known yet if the node has a derivation of this rank. */
  private isSettled(node: number, rank: number): boolean {
    if (node < this.forest.length) return true;
    const queue = this.queues.get(node);
    return queue !== undefined && (queue.exhausted || queue.found.length > rank);
  }

  private offer(queue: Queue, edge: number, leftRank: number, rightRank: number): void {
    const left = this.settledScore(this.forest.left(edge), leftRank);
    const right = this.settledScore(this.forest.right(edge), rightRank);
    if (left === undefined || right === undefined) return;
    queue.candidates.push({ edge, leftRank, rightRank, score: this.viterbi.weight(edge) + left + right });
  }

  private settledScore(node: number, rank: number): number | undefined {
    return rank === 0 ? this.viterbi.score(node) : this.queues.get(node)?.found[rank]?.score;
  }

  private queueOf(node: number): Queue {
    let queue = this.queues.get(node);
    if (!queue) {
      const best = this.choice(node, 0);
      queue = { found: [best], candidates: new Heap(), exhausted: false };
      this.queues.set(node, queue);
      for (let edge = this.forest.firstEdge(node); edge !== NONE; edge = this.forest.nextEdge(edge)) {
        if (edge !== best.edge) this.offer(queue, edge, 0, 0);
      }
    }
    return queue;
  }
}
