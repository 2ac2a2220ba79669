export type Binder = '\\' | 'all' | 'exists' | 'iota';

/** `+` joins two boxes, and `:` gives a box a label. */
export type Operator = '=' | '&' | '|' | '->' | '<->' | '+' | ':';

/** The part that an expression plays in a step of reduction, for display. */
export type Role = 'redex' | 'variable' | 'argument';

/** A term of NLTK's logic, or of its Discourse Representation Theory. It is never changed, so parts may be shared. */
export type Expression = { role?: Role } & (
  | { kind: 'name'; name: string }
  | { kind: 'application'; head: Expression; argument: Expression }
  | { kind: 'binding'; binder: Binder; variable: string; body: Expression }
  | { kind: 'negation'; body: Expression }
  | { kind: 'binary'; operator: Operator; left: Expression; right: Expression }
  | { kind: 'box'; referents: string[]; conditions: Expression[] }
  /** The referents that a pronoun may stand for. */
  | { kind: 'choice'; options: Expression[] }
);

export type ExpressionOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

export const makeName = (name: string): Expression => ({ kind: 'name', name });

export const makeApplication = (head: Expression, ...args: Expression[]): Expression =>
  args.reduce((inner, argument) => ({ kind: 'application', head: inner, argument }), head);

export const makeBinding = (binder: Binder, variables: readonly string[], body: Expression): Expression =>
  variables.reduceRight((inner, variable): Expression => ({ kind: 'binding', binder, variable, body: inner }), body);

export const makeBinary = (operator: Operator, left: Expression, right: Expression): Expression => ({
  kind: 'binary',
  operator,
  left,
  right,
});

export const isLambda = (expression: Expression): expression is ExpressionOf<'binding'> & { binder: '\\' } =>
  expression.kind === 'binding' && expression.binder === '\\';

export const hasOperator = <Wanted extends Operator>(
  expression: Expression,
  operator: Wanted,
): expression is ExpressionOf<'binary'> & { operator: Wanted } =>
  expression.kind === 'binary' && expression.operator === operator;

export type Sort = 'event' | 'function' | 'individual';

/** A name's spelling tells what it ranges over. A constant has no sort. */
export function sortOf(name: string): Sort | undefined {
  if (!/^[a-zA-Z]\d*$/.test(name)) return undefined;
  if (name[0] === 'e') return 'event';
  return name[0] < 'a' ? 'function' : 'individual';
}

/** A variable of the logic, a `?name` that a rule fills in, or an `@name` that is an address in a store. */
export const isVariable = (name: string): boolean => name[0] === '?' || name[0] === '@' || sortOf(name) !== undefined;

/** The expressions directly inside, from left to right. */
export function partsOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case 'name':
      return [];
    case 'application':
      return [expression.head, expression.argument];
    case 'binding':
    case 'negation':
      return [expression.body];
    case 'binary':
      return [expression.left, expression.right];
    case 'box':
      return expression.conditions;
    case 'choice':
      return expression.options;
  }
}

export function mapParts(expression: Expression, change: (part: Expression, at: number) => Expression): Expression {
  switch (expression.kind) {
    case 'name':
      return expression;
    case 'application':
      return { ...expression, head: change(expression.head, 0), argument: change(expression.argument, 1) };
    case 'binding':
    case 'negation':
      return { ...expression, body: change(expression.body, 0) };
    case 'binary':
      return { ...expression, left: change(expression.left, 0), right: change(expression.right, 1) };
    case 'box':
      return { ...expression, conditions: expression.conditions.map(change) };
    case 'choice':
      return { ...expression, options: expression.options.map(change) };
  }
}

/** The expression and all that is inside it, in the order in which they are written. */
export function subtermsOf(expression: Expression): Expression[] {
  const found: Expression[] = [];
  const visit = (part: Expression) => {
    found.push(part);
    for (const inner of partsOf(part)) visit(inner);
  };
  visit(expression);
  return found;
}

/** `f(a)(b)` as `f` and its two arguments. */
export function uncurry(expression: Expression): { head: Expression; args: Expression[] } {
  const args: Expression[] = [];
  let head = expression;
  while (head.kind === 'application') {
    args.unshift(head.argument);
    head = head.head;
  }
  return { head, args };
}

/** The operands of a run of one operator, however it is bracketed. */
export const operandsOf = (expression: Expression, operator: Operator): Expression[] =>
  hasOperator(expression, operator)
    ? [...operandsOf(expression.left, operator), ...operandsOf(expression.right, operator)]
    : [expression];

/** The variables of a run of one binder, and the body after them. */
export function binderRunOf({ binder, variable, body }: ExpressionOf<'binding'>): {
  variables: string[];
  body: Expression;
} {
  const variables = [variable];
  let rest = body;
  while (rest.kind === 'binding' && rest.binder === binder) {
    variables.push(rest.variable);
    rest = rest.body;
  }
  return { variables, body: rest };
}

/** The referents of a box or a sum of boxes. They bind throughout the sum, and on the right of an arrow after it. */
export function referentsOf(expression: Expression): string[] {
  if (hasOperator(expression, '+')) return [...referentsOf(expression.left), ...referentsOf(expression.right)];
  return expression.kind === 'box' ? expression.referents : [];
}

/** The variables that this very node binds in its parts. */
export function boundBy(expression: Expression): string[] {
  if (expression.kind === 'binding') return [expression.variable];
  return referentsOf(hasOperator(expression, '->') ? expression.left : expression);
}
