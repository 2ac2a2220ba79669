import { NONE, type Rule, TOKEN_SLOT } from '../forest/forest';
import { type PackedLists, packLists } from '../int-list';
import type { Rcg } from '../rcg';
import { wordOf, type YieldFunction, yieldFunctionOf } from './yield-function';

/** One stretch of a child, in its place within the parent. */
export interface Piece {
  child: number;
  /** Which of the child's stretches it is. */
  stretch: number;
  /** Which of the parent's stretches it lies in. */
  within: number;
}

/**
 * The binary rules that have the same children and the same yield function, as one of the children sees them. An
 * item's boundaries are the start and the end of each stretch in turn.
 */
export interface Join {
  /** Which child this is, 0 or 1. */
  child: number;
  /** The boundary of this child that touches its sister. `NONE` if they nowhere touch. */
  boundary: number;
  /** The sister's boundary that it touches, or else her first, numbered among those of all predicates. */
  sisterBoundary: number;
  pieces: Piece[];
  clauses: number[];
}

/** An RCG whose clauses each rewrite to one word, or are LCFRS rules with one or two children. */
export interface LcfrsTables {
  rcg: Rcg;
  /** One for each clause, under the clause's own number. */
  rules: Rule[];
  /** The left-hand predicate of each clause. */
  parents: Int32Array;
  /** The pieces of each clause. A clause that rewrites to a word has none. */
  pieces: (Piece[] | undefined)[];
  /**
   * For each predicate, the number of its first stretch among those of all predicates. One more entry has their count.
   */
  firstStretch: Int32Array;
  /** For each terminal, the clauses that rewrite to it. */
  lexical: PackedLists;
  /** For each predicate, the clauses that have it as their only child. */
  unary: number[][];
  joins: Join[][];
}

const SLOTS = [[TOKEN_SLOT], [0], [0, 1]];

/** Compiles the tables. Returns undefined for a grammar of another shape. */
export function lcfrsTables(rcg: Rcg): LcfrsTables | undefined {
  const firstStretch = new Int32Array(rcg.arities.length + 1);
  for (const [predicate, arity] of rcg.arities.entries()) firstStretch[predicate + 1] = firstStretch[predicate] + arity;
  const words: number[] = [];
  const wordClauses: number[] = [];
  const pieces: LcfrsTables['pieces'] = [];
  const unary = rcg.predicates.map((): number[] => []);
  const joins = rcg.predicates.map((): Join[] => []);
  const groups = new Map<string, number[]>();

  for (const [number, clause] of rcg.clauses.entries()) {
    const word = wordOf(clause);
    if (word !== undefined) {
      words.push(word);
      wordClauses.push(number);
      pieces.push(undefined);
      continue;
    }
    const yieldFunction = yieldFunctionOf(clause);
    if (yieldFunction === undefined) return undefined;
    const own = piecesOf(yieldFunction);
    pieces.push(own);
    const children = clause.rhs.map(({ predicate }) => predicate);
    const key = `${children} ${yieldFunction}`;
    const group = groups.get(key);
    if (children.length === 1) unary[children[0]].push(number);
    else if (group) group.push(number);
    else {
      const clauses = [number];
      groups.set(key, clauses);
      const touching = touchingBoundaries(own);
      for (const child of [0, 1]) {
        const sisterBoundary = 2 * firstStretch[children[1 - child]] + (touching?.[1 - child] ?? 0);
        joins[children[child]].push({
          child,
          boundary: touching?.[child] ?? NONE,
          sisterBoundary,
          pieces: own,
          clauses,
        });
      }
    }
  }
  return {
    rcg,
    rules: rcg.clauses.map(({ rhs }, clause) => ({ clause, slots: SLOTS[rhs.length] })),
    parents: Int32Array.from(rcg.clauses, ({ lhs }) => lhs.predicate),
    pieces,
    firstStretch,
    lexical: packLists(rcg.terminals.length, new Int32Array(words), new Int32Array(wordClauses)),
    unary,
    joins,
  };
}

function piecesOf(yieldFunction: YieldFunction): Piece[] {
  const counts = [0, 0];
  return yieldFunction
    .split(',')
    .flatMap((stretch, within) =>
      Array.from(stretch, Number).map((child) => ({ child, stretch: counts[child]++, within })),
    );
}

/** For each child, its boundary at the first place where the two touch. */
function touchingBoundaries(pieces: Piece[]): number[] | undefined {
  const at = pieces.findIndex((piece, index) => pieces[index + 1]?.within === piece.within);
  if (at < 0) return undefined;
  const end = 2 * pieces[at].stretch + 1;
  const start = 2 * pieces[at + 1].stretch;
  return pieces[at].child === 0 ? [end, start] : [start, end];
}
