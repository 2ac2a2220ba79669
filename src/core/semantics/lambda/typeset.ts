import { type Binder, type Expression, type Operator, type Role, sortOf } from './expression';
import { BRACKETS, type Meaning, writeMeaning } from './meaning';
import { shownOperands, sortReferents } from './print';

/** A formula as a textbook sets it: text, and the things that text cannot show. */
export type Piece =
  | string
  | { kind: 'marked'; role: Role; pieces: Piece[] }
  | { kind: 'box'; referents: string; conditions: Piece[][] }
  | { kind: 'matrix'; rows: [name: string, value: Piece[]][] };

const BINDERS: Record<Binder, string> = { '\\': 'λ', all: '∀', exists: '∃', iota: 'ι' };
const OPERATORS: Record<Operator, string> = {
  '=': ' = ',
  '&': ' ∧ ',
  '|': ' ∨ ',
  '->': ' → ',
  '<->': ' ↔ ',
  '+': ' + ',
  ':': ': ',
};
const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';

export const typesetName = (name: string): string =>
  sortOf(name) ? name.replace(/\d/g, (digit) => SUBSCRIPTS[Number(digit)]) : name;

const separate = (items: Piece[][], separator: string): Piece[] =>
  items.flatMap((item, at) => (at > 0 ? [separator, ...item] : item));

const parenthesise = (pieces: Piece[]): Piece[] => ['(', ...pieces, ')'];

const mark = (role: Role | undefined, pieces: Piece[]): Piece[] =>
  role ? [{ kind: 'marked', role, pieces: joinText(pieces) }] : pieces;

function joinText(pieces: Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (typeof piece === 'string' && typeof last === 'string') joined[joined.length - 1] = last + piece;
    else joined.push(piece);
  }
  return joined;
}

/**
 * Typesets a term. Its outermost brackets are left out. A binder that has more after it is bracketed, to show where its
 * scope ends.
 */
export const typeset = (expression: Expression): Piece[] => joinText(piecesOf(expression));

function piecesOf(expression: Expression): Piece[] {
  const { role } = expression;
  switch (expression.kind) {
    case 'name':
      return mark(role, [typesetName(expression.name)]);
    case 'negation':
      return mark(role, ['¬', ...operand(expression.body)]);
    case 'binding': {
      const binder = BINDERS[expression.binder] + typesetName(expression.variable);
      if (role === 'variable') return [...mark(role, [binder]), '.', ...operand(expression.body)];
      return mark(role, [binder, '.', ...operand(expression.body)]);
    }
    case 'binary': {
      const isRun = !(expression.left.role ?? expression.right.role);
      const operands = isRun ? shownOperands(expression) : [expression.left, expression.right];
      const closed = operands.map((part, at) =>
        at < operands.length - 1 && endsOpen(part) ? parenthesise(piecesOf(part)) : operand(part),
      );
      return mark(role, separate(closed, OPERATORS[expression.operator]));
    }
    case 'box': {
      const referents = sortReferents(expression.referents).map(typesetName).join(' ');
      return mark(role, [{ kind: 'box', referents, conditions: expression.conditions.map(typeset) }]);
    }
    case 'choice':
      return ['[', ...separate(expression.options.map(piecesOf), ', '), ']'];
    case 'application':
      return mark(role, application(expression));
  }
}

const operand = (expression: Expression): Piece[] =>
  expression.kind === 'binary' ? parenthesise(piecesOf(expression)) : piecesOf(expression);

/** Whether a reader might take what follows it for more of a binder's body. */
function endsOpen(expression: Expression): boolean {
  if (expression.kind === 'negation') return endsOpen(expression.body);
  if (expression.kind !== 'binding') return false;
  let { body } = expression;
  while (body.kind === 'binding') body = body.body;
  return body.kind !== 'binary';
}

/** A predicate takes its arguments in one list, and a lambda term one at a time. */
function application(expression: Expression): Piece[] {
  const args: Piece[][] = [];
  let head = expression;
  while (head.kind === 'application' && (head === expression || !head.role)) {
    args.unshift(piecesOf(head.argument));
    head = head.head;
  }
  if (head.kind === 'name') return [...piecesOf(head), ...parenthesise(separate(args, ', '))];
  const isClosed = head.kind === 'application' || head.kind === 'box';
  return [...(isClosed ? piecesOf(head) : parenthesise(piecesOf(head))), ...args.flatMap(parenthesise)];
}

export function typesetMeaning(meaning: Meaning): Piece[] {
  switch (meaning.kind) {
    case 'term':
      return typeset(meaning.expression);
    case 'structure':
      return [{ kind: 'matrix', rows: meaning.features.map(([name, value]) => [name, typesetMeaning(value)]) }];
    case 'failure':
      return ['no meaning'];
    case 'string':
    case 'constant':
    case 'variable':
      return [writeMeaning(meaning)];
    default: {
      const [opening, closing] = BRACKETS[meaning.kind];
      const members = separate(meaning.members.map(typesetMeaning), meaning.isSum ? ' + ' : ', ');
      return joinText([opening, ...members, closing]);
    }
  }
}

const NOTATIONS = new Map([
  ['λ', '\\'],
  ['∀', ' all '],
  ['∃', ' exists '],
  ['ι', ' iota '],
  ['¬', '-'],
  ['∧', '&'],
  ['∨', '|'],
  ['→', '->'],
  ['↔', '<->'],
  ...[...SUBSCRIPTS].map((subscript, digit) => [subscript, String(digit)] as const),
]);

/** A formula that was copied from the screen, in NLTK's notation. A Greek letter inside a word is left alone. */
export const fromSymbols = (text: string): string =>
  text.replace(/[∀∃¬∧∨→↔₀-₉]|(?<!\p{L})[λι](?=[a-zA-Z])/gu, (symbol) => NOTATIONS.get(symbol) ?? symbol);
