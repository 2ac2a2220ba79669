import {
  type Clash,
  dependenciesOf,
  type Explanation,
  type ParseStatus,
  tokensFor,
  writeRcg,
} from '../src/core/formalisms';
import { solveScope } from '../src/core/semantics';
import type { SourceFile } from '../src/core/text';
import { chunksTextTree, directivesFor, generateTextTree, writeTextTree } from '../src/core/texttree';
import { type PackedTree, packTree } from '../src/core/tree';
import { type CurrentParse, currentParse, optionsOf, type SentenceRequest } from './current-parse';
import { compiledGrammar } from './grammars';

export interface PreviewRequest extends SentenceRequest {
  directives?: SourceFile;
  rank: number;
  /** Without a parse, show the derivations that fail on features alone. */
  robust?: boolean;
}

/** One parse of one sentence, or one near miss, or its chunks. */
export interface Preview {
  formalism: string;
  tokens: readonly string[];
  status: ParseStatus;
  unknown: number[];
  /** Of the parses or, if `clashes` is there, of the near misses shown. */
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
  clashes?: Clash[];
  explanation?: Explanation;
}

const MAX_NEAR_MISSES = 20;
const MAX_LOGGED = 2000;

/** The parse or the near miss that a request names. */
function chosenBy({ rank: wanted, robust }: PreviewRequest, current: CurrentParse) {
  const { parse } = current;
  current.explanation ??= parse.explain();
  const showsMisses = robust && current.explanation?.stage === 'clash';
  if (showsMisses) current.nearMisses ??= parse.nearMisses(MAX_NEAR_MISSES);
  const misses = showsMisses ? current.nearMisses : undefined;
  const count = misses ? BigInt(misses.length) : parse.count();
  const rank = count === 'infinite' || wanted < count ? wanted : Math.max(0, Number(count) - 1);
  return { count, rank, miss: misses?.[rank], analysis: parse.analysis(rank, { features: true }) };
}

/** Answers about the chosen parse, or with nothing if the grammar has errors. */
const ofParse =
  <Args extends unknown[], T>(
    answer: (found: CurrentParse & ReturnType<typeof chosenBy>, request: PreviewRequest, ...args: Args) => T,
  ) =>
  (request: PreviewRequest, ...args: Args): T | undefined => {
    const current = currentParse(request);
    return current && answer(Object.assign(current, chosenBy(request, current)), request, ...args);
  };

const previewParse = ofParse((found, request): Preview => {
  const { grammar, parse, count, rank, analysis, miss, explanation } = found;
  const { tokens, status, unknown, pruned } = parse;
  const summary = { formalism: grammar.formalism, tokens, status, unknown, pruned, count, rank, explanation };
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
      clashes: miss?.clashes,
    };
  }
  found.chunks ??= parse.chunks();
  return {
    ...summary,
    status: status === 'parsed' ? 'limit' : status,
    derived: packTree({ label: 'chunks', children: found.chunks }),
    textTree: writeTextTree(chunksTextTree(found.chunks, directives)),
    semantics: [],
  };
});

const previewSteps = ofParse(({ analysis, miss }) =>
  ((analysis ?? miss)?.steps?.() ?? []).map((step) => ({ ...step, tree: packTree(step.tree) })),
);

const previewDependencies = ofParse(({ analysis, parse: { tokens } }, { directives }) => ({
  tokens,
  dependencies: analysis ? dependenciesOf(analysis, directivesFor(directives).heads) : [],
}));

/** Null if the parse has no dominance constraints. */
const previewScope = ofParse(({ analysis }, _, wanted: bigint) => {
  const scope = solveScope(analysis?.formulas ?? []);
  if (!scope) return null;
  const { graph, count, problem } = scope;
  const rank = wanted < count ? wanted : 0n;
  return { graph, count, problem, rank, reading: scope.reading(rank) };
});

/** What the lexicon offers for one token, with the chosen one of its trees anchored. */
const previewSelections = ofParse(({ parse }, _, position: number, chosen?: number) => {
  const all = position < parse.tokens.length ? (parse.selections?.(position) ?? []) : [];
  const shown =
    chosen ??
    Math.max(
      0,
      all.findIndex(({ outcome }) => outcome === 'kept'),
    );
  return { selections: all.map(({ anchored: _, ...selection }) => selection), shown, view: all.at(shown)?.anchored() };
});

/** Verbose mode: parses afresh, and tells of each stage. */
function previewLog(request: PreviewRequest): string[] | undefined {
  const { grammar } = compiledGrammar(request.grammar);
  if (!grammar) return undefined;
  const tokens = tokensFor(grammar, request.sentence);
  const lines = [`grammar: ${grammar.formalism}, with the axiom ${grammar.axiom}`, `tokens: ${tokens.join(' ')}`];
  grammar.parse(tokens, { ...optionsOf(request), log: (line) => lines.push(line) }).analysis(request.rank);
  return lines.slice(0, MAX_LOGGED);
}

function pivotText(request: SentenceRequest): string | undefined {
  const { grammar } = compiledGrammar(request.grammar);
  return grammar && writeRcg(grammar.pivot(tokensFor(grammar, request.sentence), optionsOf(request)));
}

export const grammarPreview = {
  previewParse,
  previewSteps,
  previewDependencies,
  previewScope,
  previewSelections,
  previewLog,
  pivotText,
};
