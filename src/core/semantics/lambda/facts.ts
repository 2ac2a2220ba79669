import { boundBy, type Expression, hasOperator, isLambda, isVariable, partsOf } from './expression';

interface Facts {
  /** The free variables, in the order of their first occurrence. */
  free: ReadonlySet<string>;
  size: number;
  depth: number;
  hasRedex: boolean;
  hasBox: boolean;
}

/** Facts are cached, since reduction asks about the same shared parts again and again. */
const cache = new WeakMap<Expression, Facts>();

const NO_VARIABLES: ReadonlySet<string> = new Set();

/** A function with its argument, or a sum of two boxes. */
export const isRedex = (expression: Expression): boolean =>
  expression.kind === 'application'
    ? isLambda(expression.head)
    : hasOperator(expression, '+') && expression.left.kind === 'box' && expression.right.kind === 'box';

export function factsOf(expression: Expression): Facts {
  let facts = cache.get(expression);
  if (facts) return facts;
  const free = expression.kind === 'name' && isVariable(expression.name) ? new Set([expression.name]) : NO_VARIABLES;
  facts = { free, size: 1, depth: 1, hasRedex: isRedex(expression), hasBox: expression.kind === 'box' };
  for (const part of partsOf(expression)) {
    const below = factsOf(part);
    facts.free = union(facts.free, below.free);
    facts.size += below.size;
    facts.depth = Math.max(facts.depth, below.depth + 1);
    facts.hasRedex ||= below.hasRedex;
    facts.hasBox ||= below.hasBox;
  }
  const boundHere = expression.kind === 'binding' || facts.hasBox ? boundBy(expression) : [];
  if (boundHere.length > 0) facts.free = new Set([...facts.free].filter((name) => !boundHere.includes(name)));
  cache.set(expression, facts);
  return facts;
}

function union(a: ReadonlySet<string>, b: ReadonlySet<string>): ReadonlySet<string> {
  if (a.size === 0) return b;
  for (const name of b) if (!a.has(name)) return new Set([...a, ...b]);
  return a;
}

export const freeIn = (expression: Expression): ReadonlySet<string> => factsOf(expression).free;

export const MAX_SIZE = 10_000;
export const MAX_DEPTH = 400;

export function isTooLarge(expression: Expression): boolean {
  const { size, depth } = factsOf(expression);
  return size > MAX_SIZE || depth > MAX_DEPTH;
}
