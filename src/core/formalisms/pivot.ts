import {
  Budget,
  type Derivation,
  Derivations,
  Engine,
  LimitError,
  largestChunks,
  type Pruner,
  type Rcg,
  type SpanFilter,
  UNKNOWN,
} from '../rcg';
import type { Tree } from '../tree';
import type { Analysis, Grammar, Parse, ParseOptions, ParseStatus } from './grammar';

/** Reads a derivation of the pivot RCG back in a formalism's own terms. */
export type Interpret = (derivation: Derivation, tokens: readonly string[]) => Omit<Analysis, 'logProbability'>;

/** One sentence on its way through the engine. */
export interface PivotJob {
  engine: Engine;
  tokens: readonly string[];
  /** The terminal for each token. */
  input: Int32Array;
  unknown: number[];
  interpret: Interpret;
  pruner?: Pruner;
  /** Whether a predicate is a constituent of the formalism, and no mere product of the conversion. */
  isChunk?(predicate: number): boolean;
}

/** A grammar whose RCG is the same for every sentence, and has the words as its terminals. */
export function pivotGrammar(formalism: string, rcg: Rcg, interpret: Interpret): Grammar {
  const engine = new Engine(rcg);
  return {
    formalism,
    axiom: rcg.predicates[rcg.start],
    knows: (word) => engine.terminalOf(word) !== UNKNOWN,
    pivot: () => rcg,
    parse(tokens, options = {}) {
      const input = engine.encode(tokens);
      const unknown = [...input.keys()].filter((position) => input[position] === UNKNOWN);
      return parseThroughPivot({ engine, tokens, input, unknown, interpret }, options);
    },
  };
}

export function parseThroughPivot(job: PivotJob, options: ParseOptions): Parse {
  const { tokens, unknown, interpret } = job;
  const derivations = withinLimits(() => derivationsOf(job, new Budget(options)));
  const status = statusOf(derivations, unknown);
  return {
    tokens,
    status,
    unknown,
    pruned: job.pruner !== undefined,
    count: () => derivations?.count ?? 0n,
    analysis(rank) {
      const ranked = withinLimits(() => derivations?.at(rank));
      return ranked && { ...interpret(ranked.derivation, tokens), logProbability: ranked.logProbability };
    },
    chunks: () => chunksOf(job, options, status === 'limit' ? [SHORT_SPANS] : [undefined, SHORT_SPANS]),
  };
}

/** A sentence that pruning loses is tried again with the next, wider filter. */
function derivationsOf({ engine, input, pruner }: PivotJob, budget: Budget): Derivations {
  const derive = (filter?: SpanFilter) => new Derivations(engine.parse({ input, budget, filter }), budget);
  if (!pruner) return derive();
  for (const filter of pruner(input, budget)) {
    const derivations = derive(filter);
    if (derivations.count !== 0n) return derivations;
  }
  return derive({ allows: () => false });
}

function statusOf(derivations: Derivations | undefined, unknown: number[]): ParseStatus {
  if (!derivations) return 'limit';
  if (derivations.count !== 0n) return 'parsed';
  return unknown.length > 0 ? 'unknown-word' : 'no-parse';
}

/** The result, or nothing if a limit is reached first. */
export function withinLimits<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** The last resort for a sentence that is too much for the engine: chunks of a few words cost linear time. */
const SHORT_SPANS: SpanFilter = { allows: (_, start, end) => end - start <= 8 };

/** The time that a search for chunks may take, if the sentence's own limit is not shorter. */
export const CHUNK_TIMEOUT_MS = 5000;

/** Tries each filter in turn, and falls back on the bare words. */
export function chunksOf(job: PivotJob, options: ParseOptions, filters: (SpanFilter | undefined)[]): Tree[] {
  const { engine, tokens, input, interpret, isChunk = () => true } = job;
  const bare = (position: number): Tree => ({ label: 'X', children: [{ word: tokens[position], position }] });
  for (const filter of filters) {
    const budget = new Budget({ ...options, timeoutMs: Math.min(options.timeoutMs ?? Infinity, CHUNK_TIMEOUT_MS) });
    const chunks = withinLimits(() =>
      largestChunks(engine.parse({ input, budget, filter, fragments: true }), isChunk, budget),
    );
    if (chunks)
      return chunks.map((chunk) => (typeof chunk === 'number' ? bare(chunk) : interpret(chunk, tokens).derived));
  }
  return tokens.map((_, position) => bare(position));
}

/** The best derived tree or, without one, a root over the chunks. */
export function bestTree(parse: Parse): Tree {
  return parse.analysis(0)?.derived ?? { label: 'ROOT', children: parse.chunks() };
}
