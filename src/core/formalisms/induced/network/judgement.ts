import { mapPhrases, parseLabel, type Tree } from '../../../tree';
import { phrasesInContext, type Question, type Task } from './examples';
import { Pass } from './layers';
import { type Matrix, rowAt } from './matrix';
import { type Network, SPAN_BATCH_SIZE } from './network';

/** What a network makes of one sentence. It keeps copies, so it outlives the next sentence's. */
export class Judgement {
  /** The scores of the tags, by word and then by answer. */
  readonly tagScores: Float32Array;
  private readonly ends: Float32Array;

  /** Reads a sentence, given the features of each word. */
  constructor(
    private readonly network: Network,
    private readonly features: readonly (readonly string[])[],
  ) {
    this.tagScores = new Float32Array(features.length * network.answers.tag.length);
    const pass = new Pass(network.heap);
    this.ends = pass.within(() => {
      const { tags, ends } = network.read(pass, features);
      this.copyRows(tags.value, 'tag', this.tagScores, 0);
      return network.heap.data.slice(ends.value.at, rowAt(ends.value, ends.value.rows));
    });
  }

  /** The scores for a task, by question and then by answer. */
  scores(task: Task, questions: readonly Question[]): Float32Array {
    const { network } = this;
    const result = new Float32Array(questions.length * network.answers[task].length);
    const pass = new Pass(network.heap);
    pass.within(() => {
      const ends = pass.zeros(this.features.length + 1, network.layers.ends.weights.columns);
      network.heap.data.set(this.ends, ends.value.at);
      for (let first = 0; first < questions.length; first += SPAN_BATCH_SIZE) {
        const batch = questions.slice(first, first + SPAN_BATCH_SIZE);
        pass.within(() => this.copyRows(network.scores(pass, { ends }, task, batch).value, task, result, first));
      }
    });
    return result;
  }

  private copyRows(scores: Matrix, task: Task, into: Float32Array, firstRow: number): void {
    const { heap, answers } = this.network;
    const count = answers[task].length;
    for (let row = 0; row < scores.rows; row++) {
      const from = rowAt(scores, row);
      const to = (firstRow + row) * count;
      for (let at = 0; at < count; at++) into[to + at] = heap.data[from + at];
    }
  }

  /** Each phrase gets the likeliest function tags that go with its category, which may be none. */
  withFunctions(tree: Tree): Tree {
    const answers = this.network.answers.function;
    const categories = answers.map((answer) => parseLabel(answer).category);
    const phrases = phrasesInContext(tree);
    const scores = this.scores('function', phrases);
    const labels = new Map<Tree, string>();
    for (const [row, { node }] of phrases.entries()) {
      let best = -Infinity;
      for (const [at, answer] of answers.entries()) {
        const score = scores[row * answers.length + at];
        if (categories[at] !== node.label || score <= best) continue;
        best = score;
        labels.set(node, answer);
      }
    }
    return mapPhrases(tree, (phrase, children) => ({ ...phrase, label: labels.get(phrase) ?? phrase.label, children }));
  }
}
