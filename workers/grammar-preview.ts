import { type Analysis, type Grammar, type Parse, type ParseStatus, tokensFor, writeRcg } from '../src/core/formalisms';
import type { Diagnostic, SourceFile } from '../src/core/text';
import { chunksTextTree, generateTextTree, pennDirectives, readDirectives, writeTextTree } from '../src/core/texttree';
import { foldTree, type Tree } from '../src/core/tree';
import { compiledGrammar } from './grammars';

export interface PreviewRequest {
  grammar: SourceFile;
  directives?: SourceFile;
  sentence: string;
  rank: number;
  timeoutMs: number;
}

/** One parse of one sentence, or its chunks. */
export interface Preview {
  tokens: readonly string[];
  status: ParseStatus;
  unknown: number[];
  count: bigint | 'infinite';
  pruned: boolean;
  /** The rank asked for, or the last if there are fewer parses. */
  rank: number;
  analysis?: Analysis;
  /** A root over the chunks. */
  chunks?: Tree;
  textTree: string;
  /** Set in place of the trees when they are too deep to leave the worker. */
  isTooDeep?: boolean;
}

const MAX_BYTES = 1 << 29;
const MAX_DIAGNOSTICS = 500;
/** Structured cloning recurses, and fails at some thousands of levels. */
const MAX_DEPTH = 400;

/** Stepping through parses and editing directives use the same forest again. */
let last: { grammar: Grammar; sentence: string; timeoutMs: number; parse: Parse; chunks?: Tree[] } | undefined;

const depthOf = (tree: Tree) =>
  foldTree(
    tree,
    () => 0,
    (_, depths) => 1 + depths.reduce((a, b) => Math.max(a, b), 0),
  );

/** Nothing if the grammar has errors. */
function previewParse(request: PreviewRequest): Preview | undefined {
  const { sentence, timeoutMs } = request;
  const { grammar } = compiledGrammar(request.grammar);
  if (!grammar) return undefined;
  if (last?.grammar !== grammar || last.sentence !== sentence || last.timeoutMs !== timeoutMs) {
    last = undefined;
    const parse = grammar.parse(tokensFor(grammar, sentence), { timeoutMs, maxBytes: MAX_BYTES });
    last = { grammar, sentence, timeoutMs, parse };
  }
  const { tokens, status, unknown, pruned } = last.parse;
  const count = last.parse.count();
  const rank = count === 'infinite' || request.rank < count ? request.rank : Math.max(0, Number(count) - 1);
  const summary = { tokens, status, unknown, pruned, count, rank };
  const directives = request.directives ? readDirectives(request.directives).directives : pennDirectives();

  const analysis = last.parse.analysis(rank);
  if (analysis) {
    const textTree = writeTextTree(generateTextTree(analysis.derived, directives));
    const isTooDeep = Math.max(depthOf(analysis.derived), depthOf(analysis.derivation)) > MAX_DEPTH;
    return isTooDeep ? { ...summary, textTree, isTooDeep } : { ...summary, textTree, analysis };
  }
  if (status === 'parsed') return { ...summary, status: 'limit', textTree: '' };
  last.chunks ??= last.parse.chunks();
  const chunks = { label: 'chunks', children: last.chunks };
  const textTree = writeTextTree(chunksTextTree(last.chunks, directives));
  return depthOf(chunks) > MAX_DEPTH ? { ...summary, textTree, isTooDeep: true } : { ...summary, textTree, chunks };
}

/** A file's problems, errors first. */
function checkFile(file: SourceFile, role: 'grammar' | 'directives'): Diagnostic[] {
  const { diagnostics } = role === 'grammar' ? compiledGrammar(file) : readDirectives(file);
  const weight = ({ severity }: Diagnostic) => (severity === 'error' ? 0 : 1);
  return diagnostics.toSorted((a, b) => weight(a) - weight(b)).slice(0, MAX_DIAGNOSTICS);
}

/** Nothing if the grammar has errors. */
function pivotText(file: SourceFile, sentence: string): string | undefined {
  const { grammar } = compiledGrammar(file);
  return grammar && writeRcg(grammar.pivot(tokensFor(grammar, sentence)));
}

export const grammarPreview = { checkFile, previewParse, pivotText };
