import { Engine, prunerFor, type Rcg, UNKNOWN } from '../../rcg';
import { foldTree, isLeaf, type Tree, type TreeNode } from '../../tree';
import type { Grammar, ParseOptions } from '../grammar';
import { partsOf } from '../parts';
import { CHUNK_TIMEOUT_MS, type PivotJob, parseThroughPivot } from '../pivot';
import { interpreterOf } from './interpret';
import { coarseName, isHidden, labelOf, ROOT } from './names';
import { encodeWords } from './signatures';

/** A sentence without a parse is chunked in pieces of this many tokens. */
const PIECE = 16;

/** A grammar from an RCG that keeps to the naming of symbols and of unknown words in induced grammars. */
export function treebankGrammar(formalism: string, rcg: Rcg): Grammar {
  const engine = new Engine(rcg);
  const pruner = prunerFor(rcg, coarseName);
  const interpret = interpreterOf(rcg);
  const chunkable = rcg.predicates.map((name) => !isHidden(name) && name !== ROOT);
  const labels = rcg.predicates.map((name, predicate) => (chunkable[predicate] ? labelOf(name) : undefined));
  const jobFor = (tokens: readonly string[]): PivotJob => {
    const input = encodeWords(tokens, (word) => engine.terminalOf(word));
    const unknown = [...input.keys()].filter((position) => input[position] === UNKNOWN);
    return {
      engine,
      tokens,
      input,
      unknown,
      interpret,
      pruner,
      isChunk: (predicate) => chunkable[predicate],
      labelOf: (predicate) => labels[predicate],
    };
  };
  return {
    formalism,
    axiom: rcg.predicates[rcg.start],
    pivot: () => rcg,
    parts: () => partsOf(rcg),
    generative: () => ({ rcg, labelOf: (predicate) => labels[predicate] }),
    parse: (tokens, options = {}) => ({
      ...parseThroughPivot(jobFor(tokens), options),
      chunks: () => chunksByPiece(tokens, jobFor, options),
    }),
  };
}

/** Parses piece after piece, which takes linear time, since an unpruned search for chunks is out of reach. */
function chunksByPiece(
  tokens: readonly string[],
  jobFor: (tokens: string[]) => PivotJob,
  options: ParseOptions,
): Tree[] {
  const deadline = performance.now() + Math.min(options.timeoutMs ?? Infinity, CHUNK_TIMEOUT_MS);
  const chunksOf = (piece: string[]): Tree[] => {
    const timeoutMs = deadline - performance.now();
    if (timeoutMs <= 0) return piece.map((word, position) => ({ label: 'X', children: [{ word, position }] }));
    const parse = parseThroughPivot(jobFor(piece), { ...options, timeoutMs });
    const tree = parse.analysis(0)?.derived;
    if (!tree) return parse.chunks();
    return tree.label === ROOT && !tree.children.some(isLeaf) ? (tree.children as Tree[]) : [tree];
  };
  const chunks: Tree[] = [];
  for (let start = 0; start < tokens.length; start += PIECE) {
    for (const chunk of chunksOf(tokens.slice(start, start + PIECE))) chunks.push(shifted(chunk, start));
  }
  return chunks;
}

const shifted = (tree: Tree, by: number) =>
  foldTree<TreeNode>(
    tree,
    ({ word, position }) => ({ word, position: position + by }),
    (node, children) => ({ ...node, children }),
  ) as Tree;
