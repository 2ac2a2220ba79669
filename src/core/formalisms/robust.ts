import {
  Budget,
  type Derivation,
  Derivations,
  type Forest,
  type Limits,
  RefinedForest,
  type Refinement,
  withinLimits,
} from '../rcg';
import type { NearMiss } from './debugging';

/** A formalism's unification for one sentence, which lets a derivation have up to `tolerance` clashes. */
export type Unification = (budget: Budget, tolerance: number) => Refinement & { clashesOf(state: number): number };

const TOLERANCES = [1, 2, 3, 5, 8];
const TIMEOUT_MS = 2000;

/**
 * Finds the derivations with few clashes on the packed forest, tolerating more and more. How many clashes one fault
 * makes depends a little on the order of unification, so the final order is by those that each near miss lists.
 */
export function findNearMisses(
  skeletons: Forest,
  { unification, nearMiss }: { unification: Unification; nearMiss(derivation: Derivation): NearMiss },
  limit: number,
  limits: Limits,
): NearMiss[] {
  const found: NearMiss[] = [];
  const wanted = Math.max(limit, 10);
  const collect = (derivations: Derivations) => {
    for (let rank = 0; found.length < wanted && rank < wanted * 2; rank++) {
      const ranked = derivations.at(rank);
      if (!ranked) return;
      const miss = nearMiss(ranked.derivation);
      if (miss.clashes.length > 0) found.push(miss);
    }
  };
  const budget = () => new Budget({ ...limits, timeoutMs: Math.min(limits.timeoutMs ?? Infinity, TIMEOUT_MS) });

  withinLimits(() => {
    const shared = budget();
    let clashes = 1;
    for (const tolerance of TOLERANCES) {
      if (found.length >= limit) return;
      const refinement = unification(shared, tolerance);
      const refined = new RefinedForest(skeletons, [skeletons.root], refinement, shared);
      for (; clashes <= tolerance; clashes++) {
        collect(
          new Derivations(
            refined.rootedAt((state) => refinement.clashesOf(state) === clashes),
            shared,
          ),
        );
      }
    }
  });
  // All have more clashes than were tolerated: the smallest derivations will have to do.
  if (found.length === 0) withinLimits(() => collect(new Derivations(skeletons, budget())));
  return found.sort((a, b) => a.clashes.length - b.clashes.length).slice(0, limit);
}
