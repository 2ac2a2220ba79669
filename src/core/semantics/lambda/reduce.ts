import { type Expression, isLambda, mapParts, partsOf, referentsOf } from './expression';
import { factsOf, isRedex, isTooLarge } from './facts';
import { avoidCapture, type Renaming, renameClashing, replaceFree, withDistinctReferents } from './variables';

const MAX_STEPS = 1000;

/** What is done to a term. `path` leads to the redex, by the numbers of the parts. */
export type ReductionStep = { before: Expression; path: number[] } & (
  | { rule: 'beta' | 'merge' }
  | { rule: 'alpha' | 'referents'; renamings: Renaming[] }
);

export interface Reduction {
  /** The normal form or, after a problem, the last term that was reached. */
  result: Expression;
  problem?: string;
}

/** Reduces the leftmost outermost redex until there is none, which finds the normal form if there is one. */
export function reduce(expression: Expression, onStep?: (step: ReductionStep) => void): Reduction {
  const tooLarge = (result: Expression) => ({ result, problem: 'the term grows too large to reduce' });
  if (isTooLarge(expression)) return tooLarge(expression);
  let { renamed: term, renamings } = withDistinctReferents(expression);
  if (renamings.length > 0) onStep?.({ rule: 'referents', before: expression, path: [], renamings });
  for (let steps = 0; factsOf(term).hasRedex; steps++) {
    if (steps === MAX_STEPS) return { result: term, problem: `the term is still not reduced after ${MAX_STEPS} steps` };
    const { path, redex } = firstRedex(term);
    const safe = renameClashes(redex, term);
    if (safe.renamings.length > 0) {
      onStep?.({ rule: 'alpha', before: term, path, renamings: safe.renamings });
      term = changeAt(term, path, () => safe.renamed);
    }
    const next = changeAt(term, path, contract);
    if (isTooLarge(next)) return tooLarge(term);
    onStep?.({ rule: redex.kind === 'application' ? 'beta' : 'merge', before: term, path });
    term = next;
  }
  return { result: term };
}

function firstRedex(expression: Expression): { path: number[]; redex: Expression } {
  const path: number[] = [];
  let redex = expression;
  while (!isRedex(redex)) {
    const parts = partsOf(redex);
    const at = parts.findIndex((part) => factsOf(part).hasRedex);
    path.push(at);
    redex = parts[at];
  }
  return { path, redex };
}

export function changeAt(
  expression: Expression,
  path: readonly number[],
  change: (part: Expression) => Expression,
  depth = 0,
): Expression {
  if (depth === path.length) return change(expression);
  return mapParts(expression, (part, at) => (at === path[depth] ? changeAt(part, path, change, depth + 1) : part));
}

/** The redex with other names for the bound variables that contracting it would confuse. */
function renameClashes(redex: Expression, whole: Expression): { renamed: Expression; renamings: Renaming[] } {
  const [first, second] = partsOf(redex);
  if (isLambda(first)) {
    const { renamed: body, renamings } = avoidCapture(first.body, new Map([[first.variable, second]]), whole);
    return { renamed: changeAt(redex, [0, 0], () => body), renamings };
  }
  const declared = referentsOf(first);
  const isDeclaredTwice = (variable: string, scope: Expression) => scope === second && declared.includes(variable);
  const { renamed, renamings } = renameClashing(second, isDeclaredTwice, [whole]);
  return { renamed: changeAt(redex, [1], () => renamed), renamings };
}

function contract(redex: Expression): Expression {
  const [first, second] = partsOf(redex);
  if (isLambda(first)) return replaceFree(first.body, new Map([[first.variable, second]]));
  return { kind: 'box', referents: referentsOf(redex), conditions: [...partsOf(first), ...partsOf(second)] };
}
