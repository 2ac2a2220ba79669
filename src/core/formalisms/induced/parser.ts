import { type Derivation, UNKNOWN } from '../../rcg';
import { foldTree, isLeaf, type Tree, type TreeNode } from '../../tree';
import type { Analysis, Grammar, ParseOptions } from '../grammar';
import { CHUNK_TIMEOUT_MS, type PivotJob, parseAtLimit, parseThroughPivot } from '../pivot';
import { confidenceOf } from './confidence';
import { type Compiled, Engines } from './engines';
import type { TreebankModel } from './model';
import { phraseLabels, ROOT } from './names';
import type { Rescored } from './rescore';
import { taggedTerminal } from './tagged';

/**
 * The limit in tokens. Time grows with the cube of the length, and a longer "sentence" is a text that has lost its
 * stops.
 */
const MAX_SENTENCE_LENGTH = 400;
const OVERLONG_CHUNKS_MS = 1000;
/** A sentence without a parse is chunked in pieces of this many tokens. */
const PIECE = 16;
/** The number of parses that are drawn to stand for all. */
const DRAWS = 48;
/** A model that is too sure of its phrases is surer still of the edges that they share. */
const BOLDNESS = 0.75;

/** Parses with pruning, from words or from tagged words, and finds chunks where there is no parse. */
export function treebankParser(model: TreebankModel): Pick<Grammar, 'parse' | 'takesTags'> {
  const engines = new Engines(model);
  const labels = phraseLabels(model.rcg.predicates, model);

  const compiledFor = (candidates: string[][], { tags, model: ruleModel }: ParseOptions): Compiled => {
    if (tags) return engines.withTaggedWords();
    // A model of rules weighs each word against all the others of its tag.
    return ruleModel ? engines.withAllWords() : engines.withWords(candidates);
  };

  const jobFor = (tokens: readonly string[], options: ParseOptions): PivotJob => {
    const { tags, pruning = model.pruning, functions, allowsSpan } = options;
    const advice = model.adviceOn?.(tokens, tags !== undefined);
    const candidates = tokens.map((_, position) => {
      if (!tags) return advice ? [advice.words[position]] : model.wordsFor(tokens, position, false);
      return [...model.wordsFor(tokens, position, true), ''].map((word) => taggedTerminal(tags[position], word));
    });
    const { engine, plain, refiner, partIdOf } = compiledFor(candidates, options);
    const input = Int32Array.from(
      candidates,
      (words) => words.map((word) => engine.terminalOf(word)).find((terminal) => terminal !== UNKNOWN) ?? UNKNOWN,
    );
    const unknown = [...input.keys()].filter((position) => input[position] === UNKNOWN);
    let rescored: Rescored | undefined;
    const interpret = (root: Derivation): Analysis => {
      const analysis = plain(root, tokens);
      if (refiner) analysis.logProbability = refiner.logProbabilityOf(root);
      if (advice && functions) analysis.derived = advice.withFunctions(analysis.derived);
      const { calibration } = model;
      if (!calibration || !rescored) return analysis;
      const { posteriorOf, samples } = rescored;
      analysis.confidence = () => confidenceOf(root, engine.rcg, posteriorOf, calibration);
      analysis.rivals = () =>
        samples(DRAWS, BOLDNESS * Math.min(1, calibration.phrase.slope)).map(({ derivation, count }) => ({
          tree: plain(derivation, tokens).derived,
          share: count / DRAWS,
        }));
      return analysis;
    };
    return {
      engine,
      tokens,
      input,
      unknown,
      interpret,
      // The phrases that a caller insists on may be ones that the network would rule out.
      guides: advice?.guidesFor(allowsSpan ? 'wide' : pruning),
      rescore(forest, budget, guide) {
        rescored = refiner?.rescore(forest, pruning, budget, guide);
        return rescored?.forest ?? forest;
      },
      isChunk: (predicate) => labels[predicate] !== undefined,
      labelOf: (predicate) => labels[predicate],
      partIdsOf: partIdOf && ((clause) => [partIdOf(clause)]),
      tags,
    };
  };
  return {
    takesTags: true,
    parse(tokens, options = {}) {
      const { pruning = model.pruning, tags } = options;
      const isTooLong = tokens.length > MAX_SENTENCE_LENGTH;
      const pieceJob = (start: number, end: number) =>
        jobFor(tokens.slice(start, end), { tags: tags?.slice(start, end), pruning: 'normal', model: options.model });
      const chunks = () =>
        chunksByPiece(tokens, pieceJob, {
          ...options,
          ...(isTooLong && { timeoutMs: OVERLONG_CHUNKS_MS }),
          pruning: 'normal',
          allowsSpan: undefined,
          allowsPrefix: undefined,
        });
      if (isTooLong) return { ...parseAtLimit(tokens), chunks };
      return { ...parseThroughPivot(jobFor(tokens, options), { ...options, pruning }), chunks };
    },
  };
}

/** Parses piece after piece, which takes linear time, since an unpruned search for chunks is out of reach. */
function chunksByPiece(
  tokens: readonly string[],
  jobFor: (start: number, end: number) => PivotJob,
  options: ParseOptions,
): Tree[] {
  const deadline = performance.now() + Math.min(options.timeoutMs ?? Infinity, CHUNK_TIMEOUT_MS);
  const chunksOf = (start: number): Tree[] => {
    const piece = tokens.slice(start, start + PIECE);
    const timeoutMs = deadline - performance.now();
    if (timeoutMs <= 0) return piece.map((word, position) => ({ label: 'X', children: [{ word, position }] }));
    const parse = parseThroughPivot(jobFor(start, start + PIECE), { ...options, timeoutMs });
    const tree = parse.analysis(0)?.derived;
    if (!tree) return parse.chunks();
    return tree.label === ROOT && !tree.children.some(isLeaf) ? (tree.children as Tree[]) : [tree];
  };
  const chunks: Tree[] = [];
  for (let start = 0; start < tokens.length; start += PIECE) {
    for (const chunk of chunksOf(start)) chunks.push(shiftPositions(chunk, start));
  }
  return chunks;
}

const shiftPositions = (tree: Tree, by: number) =>
  foldTree<TreeNode>(
    tree,
    ({ word, position }) => ({ word, position: position + by }),
    (node, children) => ({ ...node, children }),
  ) as Tree;
