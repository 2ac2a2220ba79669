import { mapPhrases, parseLabel, type Tree } from '../../../tree';
import { phrasesInContext, type Question, type Task } from './examples';
import { Pass } from './layers';
import { type Matrix, rowAt } from './matrix';
import { Network, SPANS_AT_ONCE, type Weights } from './network';
import type { WordList } from './word-list';

/** Networks that have the same answers, and whose scores are averaged. */
export class Ensemble {
  readonly members: Network[];
  readonly answers: Weights['answers'];
  readonly givesFunctions: boolean;

  constructor(
    weights: readonly Weights[],
    readonly list: WordList,
  ) {
    this.members = weights.map((each) => new Network(each));
    this.answers = weights[0].answers;
    this.givesFunctions = this.answers.function.some((label) => parseLabel(label).functions.length > 0);
  }

  /** From the features of each word. */
  read(features: readonly (readonly string[])[]): Judgement {
    return new Judgement(this, features);
  }
}

/** What an ensemble makes of one sentence. It keeps copies, so it outlives the next sentence's. */
export class Judgement {
  /** By word, and then by answer. */
  readonly tagScores: Float32Array;
  private readonly ends: Float32Array[];

  constructor(
    private readonly ensemble: Ensemble,
    private readonly features: readonly (readonly string[])[],
  ) {
    this.tagScores = new Float32Array(features.length * ensemble.answers.tag.length);
    this.ends = ensemble.members.map((network) => {
      const pass = new Pass(network.heap);
      return pass.within(() => {
        const { tags, ends } = network.read(pass, features);
        this.addShare(this.tagScores, 0, network, tags.value, 'tag');
        return network.heap.data.slice(ends.value.at, rowAt(ends.value, ends.value.rows));
      });
    });
  }

  /** By question, and then by answer. */
  scores(task: Task, questions: readonly Question[]): Float32Array {
    const { members, answers } = this.ensemble;
    const count = answers[task].length;
    const result = new Float32Array(questions.length * count);
    for (const [member, network] of members.entries()) {
      const pass = new Pass(network.heap);
      pass.within(() => {
        const ends = pass.zeros(this.features.length + 1, network.layers.ends.weights.columns);
        network.heap.data.set(this.ends[member], ends.value.at);
        for (let first = 0; first < questions.length; first += SPANS_AT_ONCE) {
          pass.within(() => {
            const { value } = network.scores(pass, { ends }, task, questions.slice(first, first + SPANS_AT_ONCE));
            this.addShare(result, first * count, network, value, task);
          });
        }
      });
    }
    return result;
  }

  private addShare(sums: Float32Array, first: number, { heap: { data } }: Network, scores: Matrix, task: Task): void {
    const count = this.ensemble.answers[task].length;
    const share = 1 / this.ensemble.members.length;
    for (let row = 0; row < scores.rows; row++) {
      const from = rowAt(scores, row);
      const to = first + row * count;
      for (let at = 0; at < count; at++) sums[to + at] += share * data[from + at];
    }
  }

  /** Each phrase gets the likeliest function tags that go with its category, which may be none. */
  withFunctions(tree: Tree): Tree {
    const answers = this.ensemble.answers.function;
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
