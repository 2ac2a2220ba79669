import { PackedUnification } from '../../features';
import { type Budget, NONE } from '../../rcg';
import { type GenerationPlan, wordCountOf, type Yield, yieldOf } from './plan';

/** What a predicate derives, with the state of its features. */
interface Item {
  words: Yield;
  state: number;
}

const ITEM_BYTES = 200;

/** Every sentence, shortest first. Phrases are built bottom-up, each once, so ambiguity and cycles cost nothing. */
export function* generateAll(plan: GenerationPlan, maxLength: number, budget: Budget): Generator<string[]> {
  const { rcg, shortest, shortestOfClause, features } = plan;
  const unification =
    features && new PackedUnification(features.store, features.featuresOf, budget, 0, features.constraints);
  const context = shortestContexts(plan, budget);
  /** The items found so far, indexed by predicate and then by length. */
  const items = rcg.predicates.map((): Item[][] => []);
  const seen = new Set<string>();
  const initialStates = rcg.clauses.map((): number | undefined => undefined);

  const apply = (number: number, length: number) => {
    const clause = rcg.clauses[number];
    const { lhs, rhs } = clause;
    const children: Yield[] = [];
    const extend = (at: number, remaining: number, state: number): void => {
      budget.step();
      if (at < rhs.length) {
        const reserved = rhs.slice(at + 1).reduce((sum, { predicate }) => sum + shortest[predicate], 0);
        for (let size = at === rhs.length - 1 ? remaining : 0; size <= remaining - reserved; size++) {
          for (const item of items[rhs[at].predicate][size] ?? []) {
            const next = unification?.advance(state, item.state) ?? 0;
            children[at] = item.words;
            if (next !== NONE) extend(at + 1, remaining - size, next);
          }
        }
      } else if (remaining === 0) {
        const words = yieldOf(rcg, clause, children);
        const key = JSON.stringify([lhs.predicate, state, words]);
        if (seen.has(key)) return;
        seen.add(key);
        budget.allocate(ITEM_BYTES + 2 * key.length);
        items[lhs.predicate][length] ??= [];
        items[lhs.predicate][length].push({ words, state });
      }
    };
    initialStates[number] ??= unification?.begin({ clause: number, slots: [...rhs.keys()] }) ?? 0;
    if (initialStates[number] !== NONE) extend(0, length - wordCountOf(clause), initialStates[number]);
  };

  for (let length = 0; length <= maxLength; length++) {
    let pending = [...rcg.clauses.keys()].filter(
      (clause) =>
        shortestOfClause[clause] <= length && context[rcg.clauses[clause].lhs.predicate] + length <= maxLength,
    );
    // Only a clause with one child as long as itself can gain from this same length.
    const unary = pending.filter((clause) =>
      rcg.clauses[clause].rhs.some(({ predicate }) => shortest[predicate] === shortestOfClause[clause]),
    );
    while (pending.length > 0) {
      const sizes = items.map((byLength) => byLength[length]?.length ?? 0);
      for (const clause of pending) apply(clause, length);
      pending = unary.filter((clause) =>
        rcg.clauses[clause].rhs.some(({ predicate }) => (items[predicate][length]?.length ?? 0) > sizes[predicate]),
      );
    }
    const sentences = (items[rcg.start][length] ?? []).map(({ words }) => words[0]);
    const distinct = new Map(sentences.map((words) => [words.join(' '), words]));
    yield* distinct.values();
  }
}

/** For each predicate, the fewest words that a sentence has around it. */
function shortestContexts({ rcg, shortest, shortestOfClause }: GenerationPlan, budget: Budget): number[] {
  const context = rcg.predicates.map((_, predicate) => (predicate === rcg.start ? 0 : Infinity));
  let hasChanged = true;
  while (hasChanged) {
    hasChanged = false;
    for (const [clause, { lhs, rhs }] of rcg.clauses.entries()) {
      for (const { predicate } of rhs) {
        const around = context[lhs.predicate] + shortestOfClause[clause] - shortest[predicate];
        if (around < context[predicate]) {
          context[predicate] = around;
          hasChanged = true;
        }
      }
    }
    budget.step(rcg.clauses.length);
  }
  return context;
}
