import { boundBy, type Expression, hasOperator, makeName, mapParts, partsOf, subtermsOf } from './expression';
import { factsOf, freeIn } from './facts';

/** What stands for each variable. */
export type Bindings = ReadonlyMap<string, Expression>;

/** An old name and its new one. */
export type Renaming = readonly [from: string, to: string];

/** Chooses the name of a bound variable. `scope` is all that it binds in. */
type NameFor = (variable: string, scope: Expression) => string;

const NO_BINDINGS: Bindings = new Map();

const extend = (outer: Bindings, inner: Bindings): Bindings =>
  inner.size === 0 ? outer : new Map([...outer, ...inner]);

/** Names each bound variable anew, at its binder and wherever that binds it. */
export function renameBound(whole: Expression, nameFor: NameFor): Expression {
  const walk = (expression: Expression, names: Bindings): Expression => {
    if (expression.kind === 'name') return names.get(expression.name) ?? expression;
    if (expression.kind === 'binding') {
      const variable = nameFor(expression.variable, expression);
      const inner = new Map(names).set(expression.variable, makeName(variable));
      return { ...expression, variable, body: walk(expression.body, inner) };
    }
    if (expression.kind === 'box' || hasOperator(expression, '+')) return declare(expression, expression).finish(names);
    if (hasOperator(expression, '->')) {
      const { declared, finish } = declare(expression.left, expression);
      return { ...expression, left: finish(names), right: walk(expression.right, extend(names, declared)) };
    }
    return mapParts(expression, (part) => walk(part, names));
  };

  // The referents of a sum bind in all its operands, so they are named before any condition is entered.
  const declare = (
    expression: Expression,
    scope: Expression,
  ): { declared: Bindings; finish(names: Bindings): Expression } => {
    if (expression.kind === 'box') {
      const referents = expression.referents.map((referent) => nameFor(referent, scope));
      const declared = new Map(expression.referents.map((referent, at) => [referent, makeName(referents[at])]));
      const finish = (names: Bindings) => {
        const inner = extend(names, declared);
        return { ...expression, referents, conditions: expression.conditions.map((part) => walk(part, inner)) };
      };
      return { declared, finish };
    }
    if (!hasOperator(expression, '+')) return { declared: NO_BINDINGS, finish: (names) => walk(expression, names) };
    const left = declare(expression.left, scope);
    const right = declare(expression.right, scope);
    return {
      declared: extend(right.declared, left.declared),
      finish: (names) => ({
        ...expression,
        left: left.finish(extend(names, right.declared)),
        right: right.finish(extend(names, left.declared)),
      }),
    };
  };
  return walk(whole, NO_BINDINGS);
}

/** Every name in these expressions, bound or not. */
function namesIn(expressions: readonly Expression[]): Set<string> {
  const names = new Set<string>();
  for (const part of expressions.flatMap(subtermsOf)) {
    if (part.kind === 'name') names.add(part.name);
    else if (part.kind === 'binding') names.add(part.variable);
    else if (part.kind === 'box') for (const referent of part.referents) names.add(referent);
  }
  return names;
}

/** A name of the same sort that is not yet taken, and is taken from now on. */
export function freshName(like: string, taken: Set<string>, firstNumber = 1): string {
  const stem = like.replace(/\d+$/, '');
  let number = firstNumber;
  while (taken.has(stem + number)) number++;
  taken.add(stem + number);
  return stem + number;
}

/** Gives fresh names to the bound variables that `clashes` picks. They differ from every name in `context`. */
export function renameClashing(
  expression: Expression,
  clashes: (variable: string, scope: Expression) => boolean,
  context: readonly Expression[],
): { renamed: Expression; renamings: Renaming[] } {
  const renamings: Renaming[] = [];
  let taken: Set<string> | undefined;
  const renamed = renameBound(expression, (variable, scope) => {
    if (!clashes(variable, scope)) return variable;
    taken ??= namesIn(context);
    const fresh = freshName(variable, taken);
    renamings.push([variable, fresh]);
    return fresh;
  });
  return { renamed: renamings.length > 0 ? renamed : expression, renamings };
}

/** Renames the binders that would capture a free variable of what is about to be put below them. */
export function avoidCapture(expression: Expression, bindings: Bindings, context: Expression = expression) {
  const incoming = [...bindings].filter(([, value]) => freeIn(value).size > 0);
  const captures = (variable: string, scope: Expression) =>
    incoming.some(([name, value]) => freeIn(value).has(variable) && freeIn(scope).has(name));
  const isOnTheWay = (part: Expression) => incoming.some(([name]) => freeIn(part).has(name));
  const hasCapture = (part: Expression): boolean =>
    isOnTheWay(part) && (boundBy(part).some((variable) => captures(variable, part)) || partsOf(part).some(hasCapture));
  if (!hasCapture(expression)) return { renamed: expression, renamings: [] };
  return renameClashing(expression, captures, [context, ...bindings.values()]);
}

/** Replaces the free occurrences of variables, all at once. It does nothing against capture. */
export function replaceFree(expression: Expression, bindings: Bindings): Expression {
  if (expression.kind === 'name') return bindings.get(expression.name) ?? expression;
  const { free } = factsOf(expression);
  const wanted = [...bindings].filter(([name]) => free.has(name));
  if (wanted.length === 0) return expression;
  const left = wanted.length === bindings.size ? bindings : new Map(wanted);
  return mapParts(expression, (part) => replaceFree(part, left));
}

export const substitute = (expression: Expression, bindings: Bindings): Expression =>
  replaceFree(avoidCapture(expression, bindings).renamed, bindings);

/**
 * Gives each referent a name of its own. Once a box stands in a sum, its referents bind outside it, where they would
 * capture a variable that only happens to have the same name.
 */
export function withDistinctReferents(expression: Expression) {
  if (!factsOf(expression).hasBox) return { renamed: expression, renamings: [] };
  const widens = (part: Expression) => hasOperator(part, '+') || hasOperator(part, '->');
  const aroundSums = subtermsOf(expression).filter((part) => part.kind === 'binding' && subtermsOf(part).some(widens));
  const seen = new Set([...freeIn(expression), ...aroundSums.flatMap(boundBy)]);
  const isRepeated = (variable: string, scope: Expression) => {
    if (scope.kind === 'binding') return false;
    const wasSeen = seen.has(variable);
    seen.add(variable);
    return wasSeen;
  };
  return renameClashing(expression, isRepeated, [expression]);
}
