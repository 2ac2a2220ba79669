import { binderRunOf, type Expression, type ExpressionOf, isLambda, operandsOf, sortOf, uncurry } from './expression';

/** A term as NLTK prints it. */
export function print(expression: Expression): string {
  switch (expression.kind) {
    case 'name':
      return expression.name;
    case 'negation':
      return `-${print(expression.body)}`;
    case 'binding': {
      const { variables, body } = binderRunOf(expression);
      return `${isLambda(expression) ? '\\' : `${expression.binder} `}${variables.join(' ')}.${print(body)}`;
    }
    case 'binary': {
      if (expression.operator === ':') return `prop(${print(expression.left)}, ${print(expression.right)})`;
      return `(${shownOperands(expression).map(print).join(` ${expression.operator} `)})`;
    }
    case 'box':
      return `([${sortReferents(expression.referents).join(',')}],[${expression.conditions.map(print).join(', ')}])`;
    case 'choice':
      return `[${expression.options.map(print).join(',')}]`;
    case 'application': {
      const { head, args } = uncurry(expression);
      if (head.kind === 'name') return `${head.name}(${args.map(print).join(',')})`;
      const written = print(expression.head);
      return `${needsBrackets(expression.head) ? `(${written})` : written}(${print(expression.argument)})`;
    }
  }
}

/** A run of an associative operator needs no brackets inside it. */
export function shownOperands(expression: ExpressionOf<'binary'>): Expression[] {
  const { operator, left, right } = expression;
  return operator === '&' || operator === '|' || operator === '+' ? operandsOf(expression, operator) : [left, right];
}

function needsBrackets(head: Expression): boolean {
  if (!isLambda(head)) return head.kind === 'application';
  const { body } = head;
  if (body.kind === 'application') return body.head.kind !== 'name';
  return body.kind !== 'binary' || body.operator === '=';
}

/** Events come first, then functions, then individuals. */
export const sortReferents = (referents: readonly string[]): string[] =>
  [...referents].sort((a, b) => `${sortOf(a)} ${a}`.localeCompare(`${sortOf(b)} ${b}`, 'en', { numeric: true }));
