import {
  type Binder,
  type Expression,
  hasOperator,
  isLambda,
  makeApplication,
  makeBinary,
  makeBinding,
  makeName,
  type Operator,
  sortOf,
} from './expression';
import { isTooLarge } from './facts';

/** What is wrong with a term, and where in its text. */
export class TermError extends Error {
  constructor(
    message: string,
    readonly offset: number,
    readonly length: number,
  ) {
    super(message);
  }
}

interface Token {
  /** The token as written. It is empty at the end of the term. */
  text: string;
  /** The usual spelling of an operator, a binder or a mark of punctuation. A name has none. */
  symbol?: string;
  offset: number;
}

const SPELLINGS = new Map(
  Object.entries({
    '-': ['not', '!'],
    '=': ['=='],
    '&': ['and', '^'],
    '|': ['or'],
    '->': ['implies', '=>'],
    '<->': ['iff', '<=>'],
    all: ['all', 'forall'],
    exists: ['exists', 'exist', 'some'],
    iota: ['iota'],
  }).flatMap(([symbol, spellings]) => spellings.map((spelling) => [spelling, symbol])),
);

/** The first group is a backslash that continues the line, the second a symbol; what is left is a name. */
const tokenPattern = (more: string) =>
  new RegExp(
    String.raw`(\\[^\S\n]*\n)|(<[-=]>|[-=]>|[=!]=|[-=!&^|\\(),.${more}])|(?:(?!<[-=]>)[^-\s=!&^|\\(),.${more}])+`,
    'g',
  );
const LOGIC_TOKENS = tokenPattern('');
const DRT_TOKENS = tokenPattern(String.raw`+:[\]`);

/** An operand takes in only the operators of a lower level than its own. */
const LEVELS = { lambda: 1, negation: 2, application: 3, equation: 4, quantifier: 5, loosest: 10 };
const OPERATOR_LEVELS: Record<string, number | undefined> = {
  '=': 4,
  '!=': 4,
  '&': 6,
  '+': 6,
  '|': 7,
  '->': 8,
  '<->': 9,
};
const NOT_IN_DRT = ['&', '<->', 'all', 'exists', 'iota'];
const MAX_DEPTH = 200;
const MAX_TOKENS = 4000;

/** Whether a term is one of DRT, in which `+`, `:` and square brackets are symbols. */
export const hasBoxes = (text: string): boolean => /\(\s*\[/.test(text);

/** Reads a term as NLTK's `LogicParser` does or, with boxes, its `DrtParser`. Throws a `TermError`. */
export function readExpression(text: string, withBoxes = hasBoxes(text)): Expression {
  const tokens = [...text.matchAll(withBoxes ? DRT_TOKENS : LOGIC_TOKENS)]
    .filter(([, continuation]) => !continuation)
    .map((match): Token => ({ text: match[0], symbol: SPELLINGS.get(match[0]) ?? match[2], offset: match.index }));
  const tooLarge = () => new TermError('this term is too large', 0, text.length);
  if (tokens.length > MAX_TOKENS) throw tooLarge();
  const expression = new Reader([...tokens, { text: '', symbol: 'end', offset: text.length }], withBoxes).whole();
  if (isTooLarge(expression)) throw tooLarge();
  return expression;
}

class Reader {
  private at = 0;
  private depth = 0;

  constructor(
    private readonly tokens: Token[],
    private readonly withBoxes: boolean,
  ) {}

  whole(): Expression {
    const foreign = this.withBoxes && this.tokens.find(({ symbol = '' }) => NOT_IN_DRT.includes(symbol));
    if (foreign) {
      this.refuse(
        foreign,
        `"${foreign.text}" has no meaning among boxes, which have referents, "+", "-", "|" and "->"`,
      );
    }
    const expression = this.expression(LEVELS.loosest);
    if (this.next.symbol === ')') this.refuse(this.next, 'this ")" closes no bracket');
    if (this.next.symbol !== 'end') this.fail('an operator or the end of the term', this.hint());
    return expression;
  }

  private get next(): Token {
    return this.tokens[this.at];
  }

  private expression(level: number): Expression {
    this.depth++;
    if (this.depth > MAX_DEPTH) this.fail(`no more than ${MAX_DEPTH} levels of nesting`);
    let expression = this.operand();
    for (;;) {
      const token = this.next;
      const operatorLevel = OPERATOR_LEVELS[token.symbol ?? ''];
      if (token.symbol === '(' && level >= LEVELS.application && !this.seesBox()) {
        expression = this.application(expression);
      } else if (operatorLevel !== undefined && operatorLevel < level) {
        this.at++;
        expression = this.operation(token, expression, this.expression(operatorLevel));
      } else break;
    }
    this.depth--;
    return expression;
  }

  private operation(token: Token, left: Expression, right: Expression): Expression {
    if (token.symbol === '!=') return { kind: 'negation', body: makeBinary('=', left, right) };
    if (this.withBoxes && token.symbol === '->' && left.kind !== 'box' && !hasOperator(left, '+')) {
      this.refuse(token, `expected a box or a sum of boxes before "${token.text}"`);
    }
    return makeBinary(token.symbol as Operator, left, right);
  }

  private operand(): Expression {
    if (this.withBoxes && /^drs$/i.test(this.next.text)) {
      this.at++;
      return this.box();
    }
    if (this.seesBox()) return this.box();
    const token = this.next;
    if (this.take('-')) return { kind: 'negation', body: this.expression(LEVELS.negation) };
    if (this.take('\\')) return this.binding('\\', LEVELS.lambda);
    for (const binder of ['all', 'exists', 'iota'] as const) {
      if (this.take(binder)) return this.binding(binder, LEVELS.quantifier);
    }
    if (this.take('(')) {
      const inner = this.expression(LEVELS.loosest);
      this.close(token, '")"');
      return inner;
    }
    if (token.symbol) this.fail('a term', /^[a-z]/.test(token.text) ? 'this word is an operator' : undefined);
    this.at++;
    const name = makeName(token.text);
    if (this.take(':')) return makeBinary(':', name, this.expression(LEVELS.quantifier));
    return this.next.symbol === '(' && !this.seesBox() ? this.application(name) : name;
  }

  private binding(binder: Binder, level: number): Expression {
    const variables = [this.variable()];
    while (!this.next.symbol) variables.push(this.variable());
    this.take('.');
    return makeBinding(binder, variables, this.expression(level));
  }

  private variable(): string {
    const { text } = this.next;
    if (!sortOf(text)) this.fail('a variable to bind', 'a variable is one letter, with or without digits');
    this.at++;
    return text;
  }

  private application(head: Expression): Expression {
    const opening = this.next;
    if (head.kind === 'name') {
      const sort = sortOf(head.name);
      if (sort && sort !== 'function') {
        const advice = 'write a capital or a longer name';
        this.refuse(this.tokens[this.at - 1], `${head.name} is an ${sort} variable, and takes no arguments; ${advice}`);
      }
    } else if (head.kind !== 'application' && !isLambda(head)) {
      this.refuse(opening, 'only a name, a lambda term or an application takes arguments');
    }
    this.at++;
    const args = [this.expression(LEVELS.application)];
    while (this.take(',')) args.push(this.expression(LEVELS.application));
    if (OPERATOR_LEVELS[this.next.symbol ?? '']) {
      this.fail('"," or ")"', 'an argument with an operator needs brackets of its own');
    }
    this.close(opening, '"," or ")"');
    return makeApplication(head, ...args);
  }

  private seesBox(): boolean {
    return this.next.symbol === '(' && this.tokens[this.at + 1].symbol === '[';
  }

  private box(): Expression {
    const opening = this.next;
    if (!this.take('(')) this.fail('a box, such as DRS([x],[dog(x)])');
    const referents = this.list('the referents', () => this.variable());
    this.take(',');
    const conditions = this.list('the conditions', () => this.expression(LEVELS.loosest));
    this.close(opening, '")"');
    return { kind: 'box', referents, conditions };
  }

  /** Reads a list in square brackets, in which the commas are optional. */
  private list<Item>(what: string, readItem: () => Item): Item[] {
    if (!this.take('[')) this.fail(`"[" and ${what} of the box`);
    const items: Item[] = [];
    while (!this.take(']')) {
      if (this.next.symbol === 'end' || this.next.symbol === ')') this.fail(`"]" after ${what}`);
      if (items.length > 0) this.take(',');
      items.push(readItem());
    }
    return items;
  }

  private close(opening: Token, expected: string): void {
    if (this.next.symbol === 'end') this.refuse(opening, 'this "(" is not closed before the end of the term');
    if (!this.take(')')) this.fail(expected, this.hint());
  }

  /** A hint for the two commonest reasons that a term goes on where it should end. */
  private hint(): string | undefined {
    if (/^[λ∀∃]/.test(this.tokens[this.at - 1].text)) return 'write \\x., all x. and exists x. for λ, ∀ and ∃';
    return !this.next.symbol || this.next.symbol === '\\' ? 'write f(a) to apply f to a' : undefined;
  }

  private take(symbol: string): boolean {
    if (this.next.symbol !== symbol) return false;
    this.at++;
    return true;
  }

  private fail(expected: string, hint?: string): never {
    const found = this.next.text ? `"${this.next.text}"` : 'the end of the term';
    this.refuse(this.next, `expected ${expected}, but found ${found}${hint ? `; ${hint}` : ''}`);
  }

  private refuse({ offset, text }: Token, message: string): never {
    throw new TermError(message, offset, Math.max(1, text.length));
  }
}
