import { addVector, Embeddings, type FeatureVectors } from './embeddings';
import { type Question, TASKS, type Task } from './examples';
import { END, START } from './features';
import { type Activation, columnsIn, GATES, type Layer, type Pass, rowsIn } from './layers';
import { Heap, roundUpToBlocks, rowAt } from './matrix';

// A two-layer bidirectional LSTM reads the sentence, and a span is judged by the states at its two ends (Stern, Andreas
// and Klein 2017; Gaddy, Stern and Klein 2018).

/** The lengths of a word's vector, of an LSTM's state, and of a span's vector. */
export const WORD_SIZE = 96;
const STATE_SIZE = 96;
export const SPAN_SIZE = 128;
const DEPTH = 2;
const WORD_DROPOUT = 0.2;
const STATE_DROPOUT = 0.25;
/** Room for the activations of the longest sentence. */
const WORKING_SIZE = 1 << 23;

/** A network as plain data. */
export interface Weights<Vectors = Map<string, Float32Array>> {
  answers: Record<Task, string[]>;
  wordFeatures: Vectors;
  spanFeatures: Vectors;
  /** The rows of each layer, by its name. */
  layers: Map<string, Float32Array[]>;
}

/** How many inputs and outputs each layer has, by its name. */
export function shapesOf(answers: Weights['answers']): Map<string, [inputs: number, outputs: number]> {
  const shapes = new Map<string, [number, number]>();
  for (let level = 0; level < DEPTH; level++) {
    shapes.set(`input${level}`, [level === 0 ? WORD_SIZE : 2 * STATE_SIZE, 2 * GATES * STATE_SIZE]);
    for (const name of ['backward', 'forward']) shapes.set(name + level, [STATE_SIZE, GATES * STATE_SIZE]);
  }
  shapes.set('ends', [2 * STATE_SIZE, 2 * SPAN_SIZE]);
  for (const task of TASKS) shapes.set(task, [task === 'tag' ? 2 * STATE_SIZE : SPAN_SIZE, answers[task].length]);
  return shapes;
}

/** What the network has made of a sentence. */
export interface Reading {
  /** A row for each word. */
  tags: Activation;
  /** A row for each place between words: what it adds to a span that starts there, and to one that ends there. */
  ends: Activation;
}

export class Network {
  readonly heap: Heap;
  readonly answers: Weights['answers'];
  readonly layers: Record<string, Layer> = {};
  readonly words: Embeddings;
  readonly spans: Embeddings;

  /** The network takes the features' vectors over, and learning changes them. */
  constructor({ answers, wordFeatures, spanFeatures, layers }: Weights<FeatureVectors>) {
    const shapes = [...shapesOf(answers)];
    const size = shapes.reduce((sum, [, [inputs, outputs]]) => sum + inputs * roundUpToBlocks(outputs), 0);
    // Learning keeps four more matrices for each layer.
    this.heap = new Heap(WORKING_SIZE + 8 * size);
    this.answers = answers;
    this.words = new Embeddings(wordFeatures);
    this.spans = new Embeddings(spanFeatures);
    for (const [name, [inputs, outputs]] of shapes) {
      const weights = this.heap.zeros(inputs + 1, roundUpToBlocks(outputs));
      for (const [row, values] of layers.get(name)?.entries() ?? []) this.heap.data.set(values, rowAt(weights, row));
      this.layers[name] = { weights };
    }
  }

  /** The layers' weights as they now stand. */
  layerRows(): Weights['layers'] {
    const layers = [...shapesOf(this.answers)].map(([name, [inputs, outputs]]): [string, Float32Array[]] => {
      const starts = Array.from({ length: inputs + 1 }, (_, row) => rowAt(this.layers[name].weights, row));
      return [name, starts.map((start) => this.heap.data.slice(start, start + outputs))];
    });
    return new Map(layers);
  }

  /** Reads a sentence, given the features of each word. */
  read(pass: Pass, features: readonly (readonly string[])[]): Reading {
    const words = pass.dropout(this.embedded(pass, [[START], ...features, [END]]), WORD_DROPOUT);
    const lower = this.bothWays(pass, words, 0);
    const upper = this.bothWays(pass, pass.dropout(lower, STATE_DROPOUT), 1);
    const states = pass.dropout(pass.sum(lower, upper), STATE_DROPOUT);
    return {
      tags: pass.linear(rowsIn(states, 1, features.length), this.layers.tag),
      ends: pass.linear(this.betweenWords(pass, states), this.layers.ends),
    };
  }

  private embedded(pass: Pass, features: readonly (readonly string[])[]): Activation {
    const { data } = this.heap;
    const words = pass.zeros(features.length, WORD_SIZE);
    const vectors = features.map((own) => this.words.vectorsOf(own));
    for (const [row, own] of vectors.entries())
      for (const vector of own) addVector(data, rowAt(words.value, row), vector);
    pass.onWayBack(() => {
      for (const [row, own] of vectors.entries())
        for (const vector of own) this.words.addGradient(vector, data, rowAt(words.gradient, row));
    });
    return words;
  }

  private bothWays(pass: Pass, input: Activation, level: number): Activation {
    const gates = pass.linear(input, this.layers[`input${level}`]);
    const states = pass.zeros(input.value.rows, 2 * STATE_SIZE);
    for (const [half, name] of ['forward', 'backward'].entries()) {
      const ownGates = columnsIn(gates, half * GATES * STATE_SIZE, GATES * STATE_SIZE);
      const ownStates = columnsIn(states, half * STATE_SIZE, STATE_SIZE);
      pass.recur(ownGates, this.layers[name + level], half === 0 ? 1 : -1, ownStates);
    }
    return states;
  }

  /** Joins the forward state of each word to the backward state of the next. */
  private betweenWords(pass: Pass, states: Activation): Activation {
    const rows = states.value.rows - 1;
    const joined = pass.zeros(rows, 2 * STATE_SIZE);
    for (const half of [0, 1]) {
      const from = rowsIn(columnsIn(states, half * STATE_SIZE, STATE_SIZE), half, rows);
      const to = columnsIn(joined, half * STATE_SIZE, STATE_SIZE);
      this.heap.add(to.value, from.value);
      pass.onWayBack(() => this.heap.add(from.gradient, to.gradient));
    }
    return joined;
  }

  /** A row for each question, with a score for each of the task's answers. */
  scores(pass: Pass, { ends }: Pick<Reading, 'ends'>, task: Task, questions: readonly Question[]): Activation {
    const { heap } = this;
    const spans = pass.zeros(questions.length, SPAN_SIZE);
    const vectors = questions.map(({ context }) => (context ? this.spans.vectorsOf(context) : NO_VECTORS));
    for (let row = 0; row < questions.length; row++) {
      const to = rowAt(spans.value, row);
      for (const vector of vectors[row]) addVector(heap.data, to, vector);
      heap.addRow(to, rowAt(ends.value, questions[row].start), SPAN_SIZE);
      heap.addRowAndRectify(to, rowAt(ends.value, questions[row].end) + SPAN_SIZE, SPAN_SIZE);
    }
    pass.onWayBack(() => {
      for (let row = 0; row < questions.length; row++) {
        const from = rowAt(spans.gradient, row);
        heap.keepWherePositive(from, rowAt(spans.value, row), SPAN_SIZE);
        heap.addRow(rowAt(ends.gradient, questions[row].start), from, SPAN_SIZE);
        heap.addRow(rowAt(ends.gradient, questions[row].end) + SPAN_SIZE, from, SPAN_SIZE);
        for (const vector of vectors[row]) this.spans.addGradient(vector, heap.data, from);
      }
    });
    return pass.linear(spans, this.layers[task]);
  }
}

const NO_VECTORS: Float32Array[] = [];

/** Spans are scored so many at a time, to stay in the processor's cache. */
export const SPAN_BATCH_SIZE = 128;

/** Every span of a sentence, ordered by end and then by start, as the chart numbers its cells. */
export function allSpans(length: number): Question[] {
  const spans: Question[] = [];
  for (let end = 1; end <= length; end++) for (let start = 0; start < end; start++) spans.push({ start, end });
  return spans;
}

/** An answer that scores this much less than the best has no probability to speak of. */
const NEGLIGIBLE = 13;

/** Turns `count` scores into probabilities, in place. */
export function softmax(data: Float32Array, from: number, count: number): void {
  let best = -Infinity;
  for (let at = from; at < from + count; at++) if (data[at] > best) best = data[at];
  let sum = 0;
  for (let at = from; at < from + count; at++) {
    data[at] = data[at] > best - NEGLIGIBLE ? Math.exp(data[at] - best) : 0;
    sum += data[at];
  }
  for (let at = from; at < from + count; at++) data[at] /= sum;
}
