import {
  type Clash,
  dependenciesOf,
  type Explanation,
  type Grammar,
  type NearMiss,
  type Parse,
  type ParseSet,
  type ParseStatus,
  type Turn,
  tokensFor,
  writeRcg,
} from '../formalisms';
import type { Frame } from '../semantics/frames';
import type { SourceFile } from '../text';
import { chunksTextTree, directivesFor, generateTextTree, writeTextTree } from '../texttree';
import { type PackedTree, packTree, type Tree } from '../tree';
import type { GrammarSource } from './sources';

export interface SentenceRequest {
  grammar: GrammarSource;
  sentence: string;
  timeoutMs: number;
}

export interface PreviewRequest extends SentenceRequest {
  directives?: SourceFile;
  rank: number;
  /** The rank is among the parses that take these alternatives. */
  turns?: readonly Turn[];
  /** Without a parse, show the derivations that fail on features alone. */
  robust?: boolean;
}

/** One parse of one sentence, or one near miss, or its chunks. */
export interface Preview {
  formalism: string;
  tokens: readonly string[];
  status: ParseStatus;
  unknown: number[];
  /** The number of parses or, if `clashes` is there, of the near misses shown. */
  count: bigint | 'infinite';
  pruned: boolean;
  /** The rank asked for, or the last if there are fewer. */
  rank: number;
  /** For chunks, a root over them. */
  derived: PackedTree;
  derivation?: PackedTree;
  textTree: string;
  logProbability?: number;
  semantics: string[];
  /** Whether the grammar has frames, though this parse may have none. */
  hasFrames: boolean;
  frame?: Frame;
  /** Whether the grammar gives its nodes meanings in a feature. */
  hasMeanings?: boolean;
  clashes?: Clash[];
  explanation?: Explanation;
}

/** A parse, with what has been worked out from it so far. */
export interface CurrentParse {
  grammar: Grammar;
  parse: Parse;
  explanation?: Explanation;
  nearMisses?: NearMiss[];
  chunks?: Tree[];
  narrowed?: { key: string; parses: ParseSet };
}

const MAX_BYTES = 1 << 29;
const MAX_NEAR_MISSES = 20;
const MAX_LOGGED = 2000;

export const parseOptionsOf = ({ grammar: { settings }, timeoutMs }: SentenceRequest) => ({
  pendingLimit: settings?.pendingLimit,
  polarityFilter: settings?.polarityFilter,
  pruning: settings?.pruning,
  timeoutMs,
  maxBytes: MAX_BYTES,
});

export const parseSentence = (grammar: Grammar, request: SentenceRequest): CurrentParse => ({
  grammar,
  parse: grammar.parse(tokensFor(grammar, request.sentence), parseOptionsOf(request)),
});

/** The parses that a request is narrowed to. */
export function parsesOf(current: CurrentParse, { turns = [] }: PreviewRequest): ParseSet {
  const key = JSON.stringify(turns);
  if (current.narrowed?.key !== key) {
    current.narrowed = { key, parses: turns.reduce<ParseSet>((parses, turn) => parses.taking(turn), current.parse) };
  }
  return current.narrowed.parses;
}

/** The parse or the near miss that a request names. */
export function chooseParse(current: CurrentParse, request: PreviewRequest) {
  const { rank: wanted, robust } = request;
  const { parse } = current;
  const parses = parsesOf(current, request);
  current.explanation ??= parse.explain();
  const showsMisses = robust && current.explanation?.stage === 'clash';
  if (showsMisses) current.nearMisses ??= parse.nearMisses(MAX_NEAR_MISSES);
  const misses = showsMisses ? current.nearMisses : undefined;
  const count = misses ? BigInt(misses.length) : parses.count();
  const rank = count === 'infinite' || wanted < count ? wanted : Math.max(0, Number(count) - 1);
  return { count, rank, miss: misses?.[rank], analysis: parses.analysis(rank, { features: true }) };
}

export function previewParse(current: CurrentParse, request: PreviewRequest): Preview {
  const { count, rank, analysis, miss } = chooseParse(current, request);
  const { grammar, parse, explanation } = current;
  const { tokens, status, unknown, pruned } = parse;
  const hasFrames = grammar.hierarchy !== undefined;
  const summary = {
    formalism: grammar.formalism,
    hasFrames,
    hasMeanings: grammar.hasMeanings,
    tokens,
    status,
    unknown,
    pruned,
    count,
    rank,
    explanation,
  };
  const directives = directivesFor(request.directives);
  const shown = analysis ?? miss;
  if (shown) {
    return {
      ...summary,
      derived: packTree(shown.derived),
      derivation: packTree(shown.derivation),
      textTree: writeTextTree(generateTextTree(shown.derived, directives)),
      logProbability: analysis?.logProbability,
      semantics: analysis?.semantics ?? [],
      frame: analysis?.frame,
      clashes: miss?.clashes,
    };
  }
  current.chunks ??= parse.chunks();
  return {
    ...summary,
    status: status === 'parsed' ? 'limit' : status,
    derived: packTree({ label: 'chunks', children: current.chunks }),
    textTree: writeTextTree(chunksTextTree(current.chunks, directives)),
    semantics: [],
  };
}

export function previewSteps(current: CurrentParse, request: PreviewRequest) {
  const { analysis, miss } = chooseParse(current, request);
  const steps = (analysis ?? miss)?.steps?.() ?? [];
  return steps.map((step) => ({ ...step, tree: packTree(step.tree) }));
}

export function previewDependencies(current: CurrentParse, request: PreviewRequest) {
  const { analysis } = chooseParse(current, request);
  const dependencies = analysis ? dependenciesOf(analysis, directivesFor(request.directives).heads) : [];
  return { tokens: current.parse.tokens, dependencies };
}

export const previewBranches = (current: CurrentParse, request: PreviewRequest, limit: number) => ({
  tokens: current.parse.tokens,
  ...parsesOf(current, request).branches(limit),
});

/** What the lexicon offers for one token, with the chosen one of its trees anchored. */
export function previewSelections({ parse }: CurrentParse, position: number, chosen?: number) {
  const all = position < parse.tokens.length ? (parse.selections?.(position) ?? []) : [];
  const firstKept = all.findIndex(({ outcome }) => outcome === 'kept');
  const shown = chosen ?? Math.max(0, firstKept);
  return { selections: all.map(({ anchored: _, ...selection }) => selection), shown, view: all.at(shown)?.anchored() };
}

/** Verbose mode: parses afresh, and tells of each stage. */
export function previewLog(grammar: Grammar, request: PreviewRequest): string[] {
  const tokens = tokensFor(grammar, request.sentence);
  const lines = [`grammar: ${grammar.formalism}, with the axiom ${grammar.axiom}`, `tokens: ${tokens.join(' ')}`];
  const parse = grammar.parse(tokens, { ...parseOptionsOf(request), log: (line) => lines.push(line) });
  parsesOf({ grammar, parse }, request).analysis(request.rank);
  return lines.slice(0, MAX_LOGGED);
}

export const pivotText = (grammar: Grammar, request: SentenceRequest): string =>
  writeRcg(grammar.pivot(tokensFor(grammar, request.sentence), parseOptionsOf(request)));
