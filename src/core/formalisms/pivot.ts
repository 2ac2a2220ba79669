import {
  Budget,
  cutByModel,
  type Derivation,
  Derivations,
  Engine,
  type Forest,
  largestChunks,
  NONE,
  type Rcg,
  RefinedForest,
  type SpanFilter,
  type SpanWeights,
  UNKNOWN,
  withinLimits,
} from '../rcg';
import type { Tree } from '../tree';
import type { Explanation, NearMiss } from './debugging';
import { explanationOf } from './explain';
import type { Grammar, Parse, ParseOptions, ParseStatus } from './grammar';
import { weightsUnder } from './model';
import { type ForestReader, type Interpret, NO_PARSES, parseSetOf } from './parse-set';
import { partsOf } from './parts';
import { findNearMisses, type Unification } from './robust';

/** One sentence on its way through the engine. */
export interface PivotJob extends ForestReader {
  engine: Engine;
  /** The terminal for each token. */
  input: Int32Array;
  unknown: number[];
  /** The tokens' tags, if they were given. */
  tags?: readonly string[];
  /** Guides for pruning. Each is tried in turn, until one leads to a parse. */
  guides?: ((budget: Budget) => SpanWeights)[];
  /** Ranks the forest's derivations anew. */
  rescore?(forest: Forest, budget: Budget, guide?: SpanWeights): Forest;
  /** For a formalism with features. */
  features?: { unification: Unification; nearMiss(derivation: Derivation): NearMiss };
  /** The words to suggest for an unknown one, if they are not the RCG's terminals. */
  vocabulary?: Iterable<string>;
  /** A setting that may be what lost the sentence. */
  caveat?: string;
  /** Why the sentence was lost before it reached the engine, if it was. */
  explain?(): Explanation | undefined;
}

/** A grammar whose RCG is the same for every sentence, and has the words as its terminals. */
export function pivotGrammar(
  formalism: string,
  rcg: Rcg,
  interpret: Interpret,
  extend?: (tokens: readonly string[]) => Partial<PivotJob>,
): Grammar {
  const engine = new Engine(rcg);
  return {
    formalism,
    axiom: rcg.predicates[rcg.start],
    knows: (word) => engine.terminalOf(word) !== UNKNOWN,
    pivot: () => rcg,
    parts: () => partsOf(rcg),
    generative: () => ({ rcg, labelOf: (predicate) => rcg.predicates[predicate] }),
    parse(tokens, options = {}) {
      const input = engine.encode(tokens);
      const unknown = [...input.keys()].filter((position) => input[position] === UNKNOWN);
      return parseThroughPivot({ engine, tokens, input, unknown, interpret, ...extend?.(tokens) }, options);
    },
  };
}

/** `budget` is given by a formalism that has spent some of it on conversion. */
export function parseThroughPivot(job: PivotJob, options: ParseOptions, budget = new Budget(options)): Parse {
  const { tokens, unknown, features } = job;
  const skeletons = withinLimits(() => forestOf(job, options, budget));
  options.log?.(skeletons ? `parsing: ${describe(skeletons)}` : 'parsing: stopped at a limit');
  const { derivations, pruned = false } =
    (skeletons && withinLimits(() => derivationsOf(job, skeletons, options, budget))) ?? {};
  if (derivations && features) options.log?.(`unification: ${describe(derivations.forest)}`);
  if (derivations) options.log?.(`count: ${derivations.count}`);
  const status = statusOf(derivations, unknown);
  const isSpanned = skeletons !== undefined && skeletons.root !== NONE;
  const parse: Parse = {
    tokens,
    status,
    unknown,
    pruned,
    ...(derivations ? parseSetOf(derivations, job, options) : NO_PARSES),
    chunks: () => chunksOf(job, options, status === 'limit' ? [SHORT_SPANS] : [undefined, SHORT_SPANS]),
    explain: () => explanationOf(parse, { vocabulary: job.engine.rcg.terminals, ...job, isSpanned }),
    skeletons:
      features && isSpanned
        ? () =>
            parseSetOf(
              new Derivations(skeletons, new Budget(options)),
              { ...job, interpret: (root) => ({ ...features.nearMiss(root), semantics: [] }) },
              options,
            )
        : undefined,
    nearMisses: (limit) => (features && isSpanned ? findNearMisses(skeletons, features, limit, options) : []),
  };
  return parse;
}

/** The parse of a sentence that reached a limit before there was an RCG for it. */
export function parseAtLimit(tokens: readonly string[]): Parse {
  const parse: Parse = {
    tokens,
    status: 'limit',
    unknown: [],
    pruned: false,
    ...NO_PARSES,
    chunks: () => tokens.map((_, position) => bareWord(tokens, position)),
    explain: () => explanationOf(parse, { vocabulary: [], isSpanned: false }),
    nearMisses: () => [],
  };
  return parse;
}

const describe = ({ nodeCount, edgeCount, root }: Forest) =>
  `a forest of ${nodeCount} nodes and ${edgeCount} edges, which ${root === NONE ? 'does not span' : 'spans'} the sentence`;

function forestOf(job: PivotJob, { pruning, allowsSpan, allowsPrefix }: ParseOptions, budget: Budget): Forest {
  const { engine, input, isChunk, rescore, guides = [] } = job;
  const allows = (predicate: number, start: number, end: number) =>
    (isChunk?.(predicate) ? allowsSpan : allowsPrefix)?.({ start, end }) ?? true;
  const filter = allowsSpan && rescore && { allows };
  for (let attempt = 0; ; attempt++) {
    const guide = guides.at(attempt)?.(budget);
    const forest = engine.parse({ input, budget, pruning, filter, guide });
    if (forest.root !== NONE || attempt + 1 >= guides.length) return rescore?.(forest, budget, guide) ?? forest;
  }
}

/** A sentence that a model's pruning loses is tried again with a wider beam, and at last with none. */
function derivationsOf(job: PivotJob, skeletons: Forest, { model }: ParseOptions, budget: Budget) {
  const weights = model && weightsUnder(model, skeletons.rcg);
  const cutoffs = model ? [model.cutoff, 2 * model.cutoff + 1] : [];
  for (const cutoff of cutoffs) {
    const forest = unifyForest(
      job,
      cutByModel(skeletons, (clause) => weights?.[clause] ?? 0, cutoff, budget),
      budget,
    );
    if (forest.root !== NONE) return { derivations: new Derivations(forest, budget), pruned: true };
  }
  return { derivations: new Derivations(unifyForest(job, skeletons, budget), budget), pruned: skeletons.isPruned };
}

/** The forest without the derivations whose features clash. By default only those of the root matter. */
function unifyForest({ features }: PivotJob, forest: Forest, budget: Budget, everyNode = false): Forest {
  if (!features) return forest;
  const roots = everyNode
    ? Array.from({ length: forest.nodeCount }, (_, node) => node)
    : [forest.root].filter((root) => root !== NONE);
  return new RefinedForest(forest, roots, features.unification(budget, 0), budget).rootedAt(() => true);
}

function statusOf(derivations: Derivations | undefined, unknown: number[]): ParseStatus {
  if (!derivations) return 'limit';
  if (derivations.count !== 0n) return 'parsed';
  return unknown.length > 0 ? 'unknown-word' : 'no-parse';
}

/** The last resort for a sentence that is too much for the engine: chunks of a few words cost linear time. */
const SHORT_SPANS: SpanFilter = { allows: (_, start, end) => end - start <= 8 };

/** The time that a search for chunks may take, if the sentence's own limit is not shorter. */
export const CHUNK_TIMEOUT_MS = 5000;

const bareWord = (tokens: readonly string[], position: number): Tree => ({
  label: 'X',
  children: [{ word: tokens[position], position }],
});

/** Tries each filter in turn, and falls back on the bare words. */
export function chunksOf(job: PivotJob, options: ParseOptions, filters: (SpanFilter | undefined)[]): Tree[] {
  const { engine, tokens, input, interpret, isChunk = () => true } = job;
  for (const filter of filters) {
    const budget = new Budget({ ...options, timeoutMs: Math.min(options.timeoutMs ?? Infinity, CHUNK_TIMEOUT_MS) });
    const chunks = withinLimits(() =>
      largestChunks(
        unifyForest(job, engine.parse({ input, budget, filter, fragments: true }), budget, true),
        isChunk,
        budget,
      ),
    );
    if (chunks)
      return chunks.map((chunk) =>
        typeof chunk === 'number' ? bareWord(tokens, chunk) : interpret(chunk, tokens).derived,
      );
  }
  return tokens.map((_, position) => bareWord(tokens, position));
}

/** The best derived tree or, without one, a root over the chunks. */
export function bestTree(parse: Parse): Tree {
  return parse.analysis(0)?.derived ?? { label: 'ROOT', children: parse.chunks() };
}
