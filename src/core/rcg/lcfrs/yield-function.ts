import { type ArgumentSymbol, type Clause, isVariable, variable } from '../rcg';

/**
 * How a rule of a linear context-free rewriting system (LCFRS) lays out the stretches of its one or two children.
 * Each `0` is the next stretch of the first child, each `1` the next of the second, and a comma is a gap. So `01` is
 * concatenation, and `010` puts the second child into the gap of the first.
 */
export type YieldFunction = string;

/** The yield function of a context-free rule. */
export const concatenation = (childCount: number): YieldFunction => (childCount === 1 ? '0' : '01');

/** Whether it places each of the children, and leaves something in each of their gaps. */
export function isYieldFunction(text: string, childCount: number): boolean {
  if (!/^[01]+(?:,[01]+)*$/.test(text) || /00|11/.test(text) || !text.includes('0')) return false;
  return childCount === (text.includes('1') ? 2 : 1);
}

/** The number of stretches of the parent, and then of each child. */
export function fanOutsOf(yieldFunction: YieldFunction): number[] {
  const countOf = (sign: string) => yieldFunction.split(sign).length - 1;
  return [countOf(',') + 1, countOf('0'), countOf('1')].filter((count) => count > 0);
}

/** Most rules concatenate two children, and share these arguments. */
const FIRST = [[variable(0)]];
const SECOND = [[variable(1)]];
const BOTH = [[variable(0), variable(1)]];

/** The two sides of the clause for a rule. Variables are numbered in sentence order. */
export function callsOf(
  parent: number,
  children: readonly number[],
  yieldFunction: YieldFunction,
): Pick<Clause, 'lhs' | 'rhs'> {
  if (yieldFunction === '01') {
    const rhs = [
      { predicate: children[0], args: FIRST },
      { predicate: children[1], args: SECOND },
    ];
    return { lhs: { predicate: parent, args: BOTH }, rhs };
  }
  const rhs = children.map((predicate) => ({ predicate, args: [] as ArgumentSymbol[][] }));
  let count = 0;
  const args = yieldFunction.split(',').map((stretch) =>
    Array.from(stretch, (child) => {
      const symbol = variable(count++);
      rhs[Number(child)].args.push([symbol]);
      return symbol;
    }),
  );
  return { lhs: { predicate: parent, args }, rhs };
}

/** A clause's yield function. Returns undefined unless the clause is an LCFRS rule. */
export function yieldFunctionOf({ lhs, rhs }: Clause): YieldFunction | undefined {
  const waiting = rhs.map(({ args }) => [...args]);
  const used = new Set<ArgumentSymbol>();
  const childWith = (symbol: ArgumentSymbol) => {
    const child = waiting.findIndex(([next]) => next?.length === 1 && next[0] === symbol);
    if (child < 0 || !isVariable(symbol) || used.has(symbol)) return '?';
    used.add(symbol);
    waiting[child].shift();
    return child;
  };
  const text = lhs.args.map((argument) => argument.map(childWith).join('')).join(',');
  return isYieldFunction(text, rhs.length) && waiting.every(({ length }) => length === 0) ? text : undefined;
}

/** The terminal of a clause that rewrites to one word, and nothing for any other. */
export function wordOf({ lhs: { args }, rhs }: Clause): number | undefined {
  const isWord = rhs.length === 0 && args.length === 1 && args[0].length === 1 && !isVariable(args[0][0]);
  return isWord ? args[0][0] : undefined;
}
