import { randomLcg } from 'd3';
import { NONE } from '../../rcg';
import type { BinaryNode } from './binarise';
import { estimateProbabilities } from './estimate';
import { expectedCounts, type TrainingNode } from './expectation';
import { writeCounts } from './file';
import { LatentBuilder, type LatentGrammar } from './latent';
import { mergeSubcategories, pruneRareRules, splitSubcategories } from './split-merge';

export interface CountOptions {
  /** Comments for the top of the grammar. */
  notes?: readonly string[];
  /** Each round splits the subcategories in two. By default there are more for a larger treebank. */
  rounds?: number;
  onProgress?(share: number): void;
}

/** The sizes of treebank, in trees, that call for one more round. */
const ROUND_SIZES = [10, 60, 300, 1200, 10_000];
/** The iterations of expectation-maximisation after a split, and after a merge. */
const ITERATIONS = [24, 8];
const MIN_PAIR_COUNT = 0.01;

/** The text of a grammar of format 1 for these binarised trees. */
export function trainCounts(binary: readonly BinaryNode[][], { notes = [], rounds, onProgress }: CountOptions): string {
  const builder = new LatentBuilder();
  for (const steps of binary) {
    for (const { name, children, word, yieldFunction } of steps) {
      if (word === undefined)
        builder.addRule(
          name,
          children.map((child) => steps[child].name),
          1,
          undefined,
          yieldFunction,
        );
      else builder.addWord(word, name, 1);
    }
  }
  let counts = builder.build();
  const trees = trainingTrees(binary, counts, builder);
  const random = randomLcg(1);
  const last = rounds ?? ROUND_SIZES.filter((size) => size <= trees.length).length;
  for (let round = 0; round < last; round++) {
    // A round takes about twice as long as the one before.
    const train = (iterations: number, before: number) => {
      for (let iteration = 1; iteration <= iterations; iteration++) {
        counts = expectedCounts(estimateProbabilities(counts), trees);
        if (iteration % 4 === 0) counts = pruneRareRules(counts, MIN_PAIR_COUNT / 10);
        onProgress?.((2 ** round * (1 + (before + iteration) / (ITERATIONS[0] + ITERATIONS[1])) - 1) / (2 ** last - 1));
      }
    };
    const { halves, counts: halved } = splitSubcategories(counts, random);
    counts = halved;
    train(ITERATIONS[0], 0);
    counts = mergeSubcategories(counts, halves, trees);
    train(ITERATIONS[1], ITERATIONS[0]);
    counts = pruneRareRules(counts, MIN_PAIR_COUNT);
  }
  return writeCounts(counts, [`Induced from ${trees.length} ${trees.length === 1 ? 'tree' : 'trees'}.`, ...notes]);
}

function trainingTrees(
  binary: readonly BinaryNode[][],
  { rules, words }: LatentGrammar,
  builder: LatentBuilder,
): TrainingNode[][] {
  const numbers = new Map(
    rules.map(({ parent, left, right, yieldFunction }, number) => [
      `${parent} ${left} ${right} ${yieldFunction}`,
      number,
    ]),
  );
  return binary.map((steps) => {
    const symbols = steps.map(({ name }) => builder.subcategory(name).symbol);
    return steps.map(({ children: [left = NONE, right = NONE], word, yieldFunction }, at) => {
      const symbol = symbols[at];
      const rule =
        word === undefined
          ? numbers.get(`${symbol} ${symbols[left]} ${symbols[right] ?? NONE} ${yieldFunction}`)
          : words.get(word)?.findIndex(({ tag }) => tag === symbol);
      return { symbol, rule: rule ?? 0, left, right, word };
    });
  });
}
