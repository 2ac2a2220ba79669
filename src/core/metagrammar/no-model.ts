import type { Budget } from '../rcg';
import { type Failure, STAGE } from './description';
import { type Problem, showPrinciple } from './principles';
import { isKnownColour, Solver } from './solver';
import type { Values } from './values';

/** Explains why a description has no model, by solving it again with fewer and fewer constraints. */
export function explainNoModel(problem: Problem, store: Values, budget: Budget): Failure {
  const { nodes, colours, contents, relations, demands } = problem;
  const hasModel = (change: Partial<Problem>) =>
    new Solver({ ...problem, ...change }, store, budget, () => true).solve();
  const all = [...nodes.keys()];

  const uncoloured = colours?.findIndex((colour) => !isKnownColour(colour)) ?? -1;
  if (uncoloured >= 0) {
    return {
      stage: STAGE.colours,
      at: nodes[uncoloured].at,
      message: `${nodes[uncoloured].label} has no colour, and "use color" needs one on every node`,
    };
  }
  const blacks = all.filter((node) => colours?.[node] === 'black');
  const categoryOf = (node: number) => store.get(nodes[node].features, 'cat') ?? store.variable();
  for (const white of all.filter((node) => colours?.[node] === 'white')) {
    if (blacks.some((black) => store.clashOf(contents[white], contents[black]) === undefined)) continue;
    const nearest = blacks.find((black) => store.clashOf(categoryOf(white), categoryOf(black)) === undefined);
    const reason =
      nearest === undefined
        ? 'no black node has its category'
        : `with ${nodes[nearest].label}, ${store.clashOf(contents[white], contents[nearest])}`;
    return {
      stage: STAGE.partners,
      at: nodes[white].at,
      message: `${nodes[white].label} is white, and finds no black partner: ${reason}`,
    };
  }

  const noPrinciples = { demands: [], ranked: [] };
  if (hasModel(noPrinciples)) {
    const broken = demands.find((_, at) => !hasModel({ demands: demands.slice(0, at + 1), ranked: [] }));
    const breaksRank = (_: unknown, at: number) => !hasModel({ ranked: problem.ranked.slice(0, at + 1) });
    const [x, y] = broken ? [broken.left, broken.right] : (problem.ranked.find(breaksRank) ?? [0, 0]);
    const name = broken ? showPrinciple(broken.principle) : 'rank';
    return {
      stage: STAGE.principles,
      at: nodes[x].at,
      message: `the principle ${name} removes the last model, at ${nodes[x].label} and ${nodes[y].label}`,
    };
  }
  if (!hasModel({ ...noPrinciples, relations: [] })) {
    return {
      stage: STAGE.relations,
      at: nodes[0].at,
      message: 'each white node has a partner by itself, but their features clash when all merge',
    };
  }
  // Each added relation can only take models away, so the first one too many is found by halving.
  let low = 0;
  let high = relations.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (hasModel({ ...noPrinciples, relations: relations.slice(0, middle + 1) })) low = middle + 1;
    else high = middle;
  }
  const { left, right, operator, at } = relations[low];
  const relation = `${nodes[left].label} ${operator} ${nodes[right].label}`;
  return {
    stage: STAGE.relations,
    at,
    message: `no tree of these nodes meets both the earlier relations and this one: ${relation}`,
  };
}
