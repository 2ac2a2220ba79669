import { cellOf } from '../../../rcg';
import type { Embeddings } from './embeddings';
import { type Example, NO_SYMBOL, type Question, type Task } from './examples';
import { featuresOf, isWordFeature } from './features';
import { type Activation, Pass } from './layers';
import { type Matrix, rowAt } from './matrix';
import { allSpans, type Network, type Reading, SPAN_BATCH_SIZE, softmax } from './network';
import type { WordList } from './word-list';

/** How slowly Adam's running means forget the gradient, and its square (Kingma and Ba 2015). */
const MEAN_DECAY = 0.9;
const SQUARE_DECAY = 0.98;
const SQUARE_FLOOR = 1e-8;
/** A feature's vector is seldom used, so it takes larger steps. */
const FEATURE_RATE = 2;
const FEATURE_DROPOUT = 0.1;
/** A word is hidden as often as if it had this many more uses, as an unknown word. */
const UNKNOWN_USES = 1.5;
/** The most words in a sentence to learn from. A longer one costs much, and teaches little more. */
const MAX_LENGTH = 150;

/** A fast xorshift generator, for the millions of numbers that dropout needs. */
export function seededRandom(seed: number): () => number {
  const state = Int32Array.of(Math.imul(seed + 1, 0x9e3779b1) | 1);
  return () => {
    let next = state[0];
    next ^= next << 13;
    next ^= next >>> 17;
    next ^= next << 5;
    state[0] = next;
    return (next >>> 8) / (1 << 24);
  };
}

/** Teaches a network, new or trained, by stochastic gradient descent. A network can have only one. */
export class Learner {
  private steps = 0;
  private readonly moments = new Map<Matrix, { means: Matrix; squares: Matrix }>();
  private readonly featureSquares = new Map<Float32Array, number>();
  private readonly features = new Map<string, string[]>();

  /** `counts` says how often the trees have each word's feature. */
  constructor(
    private readonly network: Network,
    private readonly list: WordList,
    private readonly random: () => number,
    private readonly counts: ReadonlyMap<string, number> = new Map(),
  ) {
    const { heap } = network;
    for (const layer of Object.values(network.layers)) {
      const { rows, columns } = layer.weights;
      layer.learning = { gradient: heap.zeros(rows, columns), flipped: heap.zeros(columns, rows - 1) };
      this.moments.set(layer.weights, { means: heap.zeros(rows, columns), squares: heap.zeros(rows, columns) });
    }
    this.stepLayers(0);
  }

  /** One step towards these examples. Answers that the network does not have are passed over. */
  learn(batch: readonly Example[], rate: number): void {
    for (const example of batch) if (example.tokens.length <= MAX_LENGTH) this.addGradients(example);
    this.steps++;
    this.stepLayers((rate * Math.sqrt(1 - SQUARE_DECAY ** this.steps)) / (1 - MEAN_DECAY ** this.steps));
    for (const embeddings of [this.network.words, this.network.spans])
      this.stepFeatures(embeddings, FEATURE_RATE * rate);
  }

  private someFeaturesOf(token: string): string[] {
    const all = this.features.get(token) ?? featuresOf(token, this.list);
    this.features.set(token, all);
    return all.filter((feature) => {
      const uses = isWordFeature(feature) ? this.counts.get(feature) : undefined;
      return this.random() >= (uses === undefined ? FEATURE_DROPOUT : UNKNOWN_USES / (UNKNOWN_USES + uses));
    });
  }

  private addGradients({ tokens, tags, spans, chains, functions }: Example): void {
    const pass = new Pass(this.network.heap, this.random);
    const features = tokens.map((token) => this.someFeaturesOf(token));
    pass.within(() => {
      const reading = this.network.read(pass, features);
      this.setLoss(reading.tags, 'tag', tags);
      const every = allSpans(tokens.length);
      const answers = every.map(() => NO_SYMBOL);
      for (const { start, end, answer } of spans) answers[cellOf(start, end)] = answer;
      this.ask(pass, reading, 'span', every, answers);
      this.ask(
        pass,
        reading,
        'chain',
        chains,
        chains.map(({ answer }) => answer),
      );
      this.ask(
        pass,
        reading,
        'function',
        functions,
        functions.map(({ answer }) => answer),
      );
    });
  }

  private ask(pass: Pass, reading: Reading, task: Task, questions: readonly Question[], answers: string[]): void {
    for (let first = 0; first < questions.length; first += SPAN_BATCH_SIZE) {
      const last = first + SPAN_BATCH_SIZE;
      pass.within(() => {
        const scores = this.network.scores(pass, reading, task, questions.slice(first, last));
        this.setLoss(scores, task, answers.slice(first, last));
      });
    }
  }

  /** The gradient of the cross-entropy. */
  private setLoss({ value, gradient }: Activation, task: Task, answers: readonly string[]): void {
    const { data } = this.network.heap;
    const known = this.network.answers[task];
    for (let row = 0; row < answers.length; row++) {
      const right = known.indexOf(answers[row]);
      if (right < 0) continue;
      const to = rowAt(gradient, row);
      data.copyWithin(to, rowAt(value, row), rowAt(value, row) + known.length);
      softmax(data, to, known.length);
      data[to + right] -= 1;
    }
  }

  private stepLayers(rate: number): void {
    const { data } = this.network.heap;
    for (const { weights, learning } of Object.values(this.network.layers)) {
      const moments = this.moments.get(weights);
      if (!learning || !moments) continue;
      const { rows, columns } = weights;
      const { at: flipped, rowStep: flippedStep } = learning.flipped;
      for (let row = 0; row < rows; row++) {
        const weight = rowAt(weights, row);
        const gradient = rowAt(learning.gradient, row);
        const means = rowAt(moments.means, row);
        const squares = rowAt(moments.squares, row);
        for (let at = 0; at < columns; at++) {
          const slope = data[gradient + at];
          const mean = MEAN_DECAY * data[means + at] + (1 - MEAN_DECAY) * slope;
          const square = SQUARE_DECAY * data[squares + at] + (1 - SQUARE_DECAY) * (slope * slope + SQUARE_FLOOR);
          data[means + at] = mean;
          data[squares + at] = square;
          data[gradient + at] = 0;
          data[weight + at] -= (rate * mean) / Math.sqrt(square);
          // The bias lands in the padding, where no product looks.
          data[flipped + at * flippedStep + row] = data[weight + at];
        }
      }
    }
  }

  /** RMSProp, with one running mean for a whole vector. */
  private stepFeatures({ gradients }: Embeddings, rate: number): void {
    for (const [vector, gradient] of gradients) {
      let sum = 0;
      for (let at = 0; at < gradient.length; at++) sum += gradient[at] * gradient[at];
      const latest = sum / gradient.length + SQUARE_FLOOR;
      const before = this.featureSquares.get(vector) ?? FIRST_SQUARE;
      const square = SQUARE_DECAY * before + (1 - SQUARE_DECAY) * latest;
      this.featureSquares.set(vector, square);
      const scale = rate / Math.sqrt(square);
      for (let at = 0; at < gradient.length; at++) vector[at] -= scale * gradient[at];
    }
    gradients.clear();
  }
}

/** About the square of a feature's gradient where the network errs. */
const FIRST_SQUARE = 1e-3;
