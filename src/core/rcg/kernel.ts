import type { Budget } from './budget';
import type { Forest } from './forest/forest';
import type { Rcg } from './rcg';

/** The terminal of a token that the grammar does not know. */
export const UNKNOWN = -1;

/** The levels of pruning, narrowest first. */
export const PRUNINGS = ['narrow', 'normal', 'wide', 'none'] as const;
export type Pruning = (typeof PRUNINGS)[number];

/** Says which constituents of arity 1 may be built. Empty ones always may. */
export interface SpanFilter {
  allows(predicate: number, start: number, end: number): boolean;
}

/**
 * Factors on the weights of constituents, indexed by `cellOf` and then by predicate. A span without factors has no
 * constituent.
 */
export type SpanWeights = readonly (Float32Array | undefined)[];

export interface ParseRequest {
  /** A terminal, or `UNKNOWN`, for each token. */
  input: Int32Array;
  budget: Budget;
  filter?: SpanFilter;
  /** Find every constituent of arity 1, whether or not a parse could use it. */
  fragments?: boolean;
  /** Leave out what a weighted context-free grammar or LCFRS makes unlikely. By default nothing is left out. */
  pruning?: Pruning;
  /** What another model thinks of each constituent. Only the pruning of a binary context-free grammar heeds it. */
  guide?: SpanWeights;
}

/** A parsing algorithm with its tables for one grammar. It throws `LimitError` when the budget is spent. */
export interface Kernel {
  parse(request: ParseRequest): Forest;
  /** See `Engine.withWords`. */
  withWords?(rcg: Rcg): Kernel;
}
