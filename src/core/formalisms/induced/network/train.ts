import { shuffler } from 'd3';
import { type Example, NO_SYMBOL } from './examples';
import { END, featuresOf, isWordFeature, START } from './features';
import { Learner, seededRandom } from './learner';
import { Network, SPAN_SIZE, shapesOf, type Weights, WORD_SIZE } from './network';
import type { WordList } from './word-list';

/** The uses that a word needs for a vector of its own, and those that any other feature does. */
const MIN_WORD_USES = 2;
const MIN_FEATURE_USES = 12;
const MIN_ANSWER_USES = 3;
const FIRST_VECTOR_RANGE = 0.1;
const WORDS_IN_BATCH = 256;
/** The fewest batches in an epoch, so that a small treebank gets enough steps. */
const MIN_BATCHES = 4;
const TOP_RATE = 4e-3;
/** The rate rises over this share of the training, and then falls to nothing. */
const WARM_UP = 0.02;

function countsOf(names: Iterable<string>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

/** The names that occur at least `minCount` times, the commonest first. */
const usedAtLeast = (minCount: number, names: readonly string[]) =>
  [...countsOf(names)]
    .filter(([, count]) => count >= minCount)
    .sort((a, b) => b[1] - a[1])
    .map(([name]) => name);

function randomWeights(examples: readonly Example[], counts: Map<string, number>, random: () => number): Weights {
  const vector = (length: number, range: number) => Float32Array.from({ length }, () => range * (2 * random() - 1));
  const vectors = (names: string[], length: number) =>
    new Map(names.map((name) => [name, vector(length, FIRST_VECTOR_RANGE)]));
  const answersIn = (task: 'spans' | 'chains' | 'functions') =>
    usedAtLeast(
      MIN_ANSWER_USES,
      examples.flatMap((example) => example[task].map(({ answer }) => answer)),
    );
  const answers = {
    tag: usedAtLeast(
      1,
      examples.flatMap(({ tags }) => tags),
    ),
    span: [NO_SYMBOL, ...answersIn('spans')],
    chain: [...new Set([NO_SYMBOL, ...answersIn('chains')])],
    function: answersIn('functions'),
  };
  const ofWords = [...counts]
    .filter(([name, count]) => count >= (isWordFeature(name) ? MIN_WORD_USES : MIN_FEATURE_USES))
    .map(([name]) => name);
  const contexts = examples.flatMap(({ functions }) => functions.flatMap(({ context = [] }) => context));
  const layers = [...shapesOf(answers)].map(([name, [inputs, outputs]]): [string, Float32Array[]] => [
    name,
    Array.from({ length: inputs }, () => vector(outputs, Math.sqrt(3 / inputs))),
  ]);
  return {
    answers,
    wordFeatures: vectors([START, END, ...ofWords], WORD_SIZE),
    spanFeatures: vectors(usedAtLeast(MIN_FEATURE_USES, contexts), SPAN_SIZE),
    layers: new Map(layers),
  };
}

export interface TrainingOptions {
  list: WordList;
  seed: number;
  /** How often it goes through the examples. */
  epochs: number;
  onProgress?(share: number): void;
}

/** The same examples and options give the same weights. */
export function trainNetwork(
  examples: readonly Example[],
  { list, seed, epochs, onProgress }: TrainingOptions,
): Weights {
  const random = seededRandom(seed);
  const words = examples.flatMap(({ tokens }) => tokens);
  const counts = new Map<string, number>();
  for (const [word, uses] of countsOf(words))
    for (const feature of featuresOf(word, list)) counts.set(feature, (counts.get(feature) ?? 0) + uses);
  const weights = randomWeights(examples, counts, random);
  const network = new Network(weights);
  const learner = new Learner(network, list, random, counts);
  const shuffled = shuffler(random);
  const batchSize = Math.min(WORDS_IN_BATCH, words.length / MIN_BATCHES);
  let seen = 0;
  let learned = 0;
  let batch: Example[] = [];
  for (let epoch = 0; epoch < epochs; epoch++) {
    for (const example of shuffled([...examples])) {
      batch.push(example);
      seen += example.tokens.length;
      if (seen - learned < batchSize) continue;
      const share = seen / (epochs * words.length);
      learner.learn(batch, TOP_RATE * Math.min(share / WARM_UP, 1 - share));
      batch = [];
      learned = seen;
      onProgress?.(share);
    }
  }
  return { ...weights, layers: network.layerRows() };
}
