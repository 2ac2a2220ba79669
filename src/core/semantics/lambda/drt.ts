import {
  boundBy,
  type Expression,
  hasOperator,
  makeBinary,
  makeBinding,
  makeName,
  mapParts,
  operandsOf,
  referentsOf,
  sortOf,
} from './expression';
import { sortReferents } from './print';
import { withDistinctReferents } from './variables';

const isDiscourse = (expression: Expression) => expression.kind === 'box' || hasOperator(expression, '+');

/**
 * Translates boxes into first-order logic. A sum that could not be merged is read as one box, so that its referents
 * still bind.
 */
export function toFirstOrder(discourse: Expression): Expression {
  const conditionsOf = (boxes: Expression) =>
    operandsOf(boxes, '+')
      .flatMap((operand) => (operand.kind === 'box' ? operand.conditions : [operand]))
      .map(translate);
  const conjoin = (conditions: Expression[]) => conditions.reduce((left, right) => makeBinary('&', left, right));

  const translate = (expression: Expression): Expression => {
    if (isDiscourse(expression)) {
      const conditions = conditionsOf(expression);
      const body = conditions.length > 0 ? conjoin(conditions) : makeName('true');
      return makeBinding('exists', sortReferents(referentsOf(expression)), body);
    }
    if (hasOperator(expression, '->') && isDiscourse(expression.left)) {
      const conditions = conditionsOf(expression.left);
      const consequent = translate(expression.right);
      const body = conditions.length > 0 ? makeBinary('->', conjoin(conditions), consequent) : consequent;
      return makeBinding('all', referentsOf(expression.left), body);
    }
    return hasOperator(expression, ':') ? translate(expression.right) : mapParts(expression, translate);
  };
  return translate(withDistinctReferents(discourse).renamed);
}

export interface Resolution {
  /** Each `PRO(v)` that has an antecedent has become an equation. */
  expression: Expression;
  /** The referents of the pronouns that have none. */
  unresolved: string[];
}

/** Equates each pronoun with the accessible referents of its sort. Returns undefined if there is no pronoun. */
export function resolvePronouns(discourse: Expression): Resolution | undefined {
  const unresolved: string[] = [];
  let hasPronoun = false;
  const resolve = (expression: Expression, accessible: string[]): Expression => {
    if (expression.kind === 'application') {
      const { head, argument } = expression;
      if (head.kind === 'name' && head.name === 'PRO' && argument.kind === 'name') {
        hasPronoun = true;
        const options = accessible.filter((name) => name !== argument.name && sortOf(name) === sortOf(argument.name));
        if (options.length === 1) return makeBinary('=', argument, makeName(options[0]));
        if (options.length > 1) return makeBinary('=', argument, { kind: 'choice', options: options.map(makeName) });
        unresolved.push(argument.name);
      }
    }
    const inner = [...new Set([...accessible, ...boundBy(expression)])];
    return mapParts(expression, (part) => resolve(part, inner));
  };
  const expression = resolve(discourse, []);
  return hasPronoun ? { expression, unresolved } : undefined;
}
