import type { Budget } from '../budget';
import { type Count, countDerivations } from './count';
import type { Derivation } from './derivation';
import { type Forest, NONE } from './forest';
import { type BottomUpOrder, bottomUpOrder } from './order';
import { Ranking } from './ranking';

interface RankedDerivation {
  derivation: Derivation;
  /** The logarithm of the derivation's probability, if the grammar is weighted. */
  logProbability?: number;
}

/** The derivations of a forest's root: counted at once, and listed best first as far as anyone asks. */
export class Derivations implements Iterable<RankedDerivation> {
  readonly count: Count;
  private readonly order: BottomUpOrder;
  private ranking: Ranking | undefined;

  constructor(
    readonly forest: Forest,
    budget: Budget,
  ) {
    this.order = bottomUpOrder(forest, forest.root === NONE ? [] : [forest.root], budget);
    this.count = countDerivations(forest, this.order, budget);
  }

  /** Rank 0 is the best. */
  at(rank: number): RankedDerivation | undefined {
    const { forest, count } = this;
    if (rank < 0 || (count !== 'infinite' && rank >= count)) return undefined;
    this.ranking ??= new Ranking(forest, this.order);
    const derivation = this.ranking.derivation(forest.root, rank);
    if (!derivation) return undefined;
    return forest.rcg.weighted ? { derivation, logProbability: this.ranking.score(forest.root, rank) } : { derivation };
  }

  *[Symbol.iterator](): Iterator<RankedDerivation> {
    for (let rank = 0, next = this.at(0); next; next = this.at(++rank)) yield next;
  }
}
