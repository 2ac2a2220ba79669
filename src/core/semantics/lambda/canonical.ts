import {
  binderRunOf,
  type Expression,
  isLambda,
  makeBinding,
  mapParts,
  partsOf,
  sortOf,
  subtermsOf,
} from './expression';
import { freeIn } from './facts';
import { print } from './print';
import { renameBound } from './variables';

const LETTERS = { individual: 'x', event: 'e', function: 'P' };

/** No name that can be written has a space. */
const placeholder = (number: number) => ` ${number}`;

/** The same text for two terms exactly if they differ in nothing but the names of bound variables. */
export function alphaKey(expression: Expression): string {
  let count = 0;
  const numbered = renameBound(expression, () => placeholder(count++));
  const describe = (part: Expression) => {
    if (part.kind === 'name') return part.name;
    if (part.kind === 'binding') return `(${part.binder}${part.variable}`;
    if (part.kind === 'binary') return `(${part.operator}`;
    return `(${part.kind}${partsOf(part).length}${part.kind === 'box' ? part.referents.join('') : ''}`;
  };
  return subtermsOf(numbered).map(describe).join(',');
}

/**
 * Prints a term with its bound variables numbered by first use, and each run of `all` or `exists` in that order. A
 * number is skipped if it would give the name of a free variable.
 */
export function canonicalText(expression: Expression): string {
  const letters = new Map<string, string>();
  const numbered = renameBound(expression, (variable) => {
    const name = placeholder(letters.size);
    letters.set(name, LETTERS[sortOf(variable) ?? 'individual']);
    return name;
  });
  const used = subtermsOf(numbered).flatMap((part) =>
    part.kind === 'name' && letters.has(part.name) ? part.name : [],
  );
  const free = freeIn(expression);
  const names = new Map<string, string>();
  let number = 0;
  for (const name of new Set([...used, ...letters.keys()])) {
    do number++;
    while (free.has(`${letters.get(name)}${number}`));
    names.set(name, `${letters.get(name)}${number}`);
  }
  return print(withSortedRuns(renameBound(numbered, (name) => names.get(name) ?? name)));
}

function withSortedRuns(expression: Expression): Expression {
  if (expression.kind !== 'binding' || isLambda(expression) || expression.binder === 'iota') {
    return mapParts(expression, withSortedRuns);
  }
  const { variables, body } = binderRunOf(expression);
  variables.sort((a, b) => Number(a.slice(1)) - Number(b.slice(1)));
  return makeBinding(expression.binder, variables, withSortedRuns(body));
}
