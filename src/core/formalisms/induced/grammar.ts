import { Engine, NONE, type Pruning, UNKNOWN } from '../../rcg';
import { foldTree, isLeaf, type Tree, type TreeNode } from '../../tree';
import type { Grammar, ParseOptions } from '../grammar';
import { partsOf } from '../parts';
import { CHUNK_TIMEOUT_MS, type PivotJob, parseThroughPivot, unconverted } from '../pivot';
import { backboneOf, expandedRcg } from './backbone';
import { interpreterOf } from './interpret';
import type { LatentGrammar } from './latent';
import { isHidden, labelOf, ROOT, withoutSubcategory } from './names';
import { logProbabilityOf, rescored } from './rescore';
import { encodeWords } from './signatures';

/** In tokens. Time grows with the cube of the length, and a longer "sentence" is a text that has lost its stops. */
const MAX_SENTENCE_LENGTH = 400;
const OVERLONG_CHUNKS_MS = 1000;
/** A sentence without a parse is chunked in pieces of this many tokens. */
const PIECE = 16;

/** The posterior that an edge needs, once the subcategories have had their say. */
const MIN_POSTERIOR: Record<Pruning, number> = { narrow: 1e-2, normal: 2e-3, wide: 1e-6, none: 0 };

/** Coarse to fine: the engine parses with the plain symbols, and their subcategories then rank what it has kept. */
export function treebankGrammar(formalism: string, latent: LatentGrammar, axiom: string): Grammar {
  const backbone = backboneOf(latent, latent.symbols.indexOf(axiom));
  const { rcg } = backbone;
  const engine = new Engine(rcg);
  const plain = interpreterOf(rcg);
  const labels = rcg.predicates.map((name) => (isHidden(name) || name === ROOT ? undefined : labelOf(name)));
  const brackets = Int32Array.from(labels, (label) => (label === undefined ? NONE : labels.indexOf(label)));
  const jobFor = (tokens: readonly string[], pruning: Pruning): PivotJob => {
    const input = encodeWords(tokens, (word) => engine.terminalOf(word));
    return {
      engine,
      tokens,
      input,
      unknown: [...input.keys()].filter((position) => input[position] === UNKNOWN),
      interpret: (root) => ({ ...plain(root, tokens), logProbability: logProbabilityOf(root, backbone) }),
      rescore: (forest, budget) => rescored(forest, backbone, brackets, MIN_POSTERIOR[pruning], budget),
      isChunk: (predicate) => labels[predicate] !== undefined,
      labelOf: (predicate) => labels[predicate],
    };
  };
  return {
    formalism,
    axiom,
    pivot: () => expandedRcg(backbone),
    parts: () => partsOf(rcg),
    generative() {
      const expanded = expandedRcg(backbone);
      return {
        rcg: expanded,
        labelOf: (predicate) => labels[rcg.predicates.indexOf(withoutSubcategory(expanded.predicates[predicate]))],
      };
    },
    parse(tokens, options = {}) {
      const { pruning = 'normal' } = options;
      const isTooLong = tokens.length > MAX_SENTENCE_LENGTH;
      const chunks = () =>
        chunksByPiece(tokens, (piece) => jobFor(piece, 'normal'), {
          ...options,
          ...(isTooLong && { timeoutMs: OVERLONG_CHUNKS_MS }),
          pruning: 'normal',
          allowsSpan: undefined,
          allowsPrefix: undefined,
        });
      if (isTooLong) return { ...unconverted(tokens), chunks };
      return { ...parseThroughPivot(jobFor(tokens, pruning), { ...options, pruning }), chunks };
    },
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
