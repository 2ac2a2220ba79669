import { sum } from 'd3';
import { isContinuous, normalise, type Tree, withPunctuationLowered, wordsOf } from '../../tree';
import { type BinaryNode, binarise, headOutward } from './binarise';
import { UNCALIBRATED } from './confidence';
import { withLearned } from './file';
import { calibrationFrom, type HeldOut, parseHeldOut } from './held-out';
import { writeCalibration, writeNetwork, writeWordList } from './learned-file';
import { ROOT } from './names';
import { exampleOf } from './network/examples';
import { trainNetwork } from './network/train';
import type { WordList } from './network/word-list';
import { type CountOptions, trainCounts } from './train-counts';

export type { HeldOut };

/** Plain data, so that it can be sent to a thread. */
export interface InductionOptions extends Pick<CountOptions, 'notes' | 'rounds'> {
  /** How often the network goes through the trees. With 0 there is none. By default the treebank's size decides. */
  epochs?: number;
  wordList?: WordList;
}

interface Induced {
  text: string;
  /** Trees that were parsed by a grammar that had not seen them. A small treebank can spare none. */
  heldOut: HeldOut[];
}

/** A piece of the training, which needs no other. */
interface Part {
  /** Roughly how long it takes, against the others. */
  cost: number;
  train(onProgress?: (share: number) => void): string;
}

const MIN_TREES_TO_HOLD_OUT = 100;
const MIN_TREES_FOR_NETWORK = 500;
const MIN_EPOCHS = 4;
const MAX_EPOCHS = 14;
/** A larger treebank gets fewer epochs, so that a network reads about this many words. */
const MAX_WORDS_READ = 4_000_000;
/** One tree in so many is held out, up to about so many trees. */
const HELD_OUT_PERIOD = 20;
const MAX_HELD_OUT = 500;
/** Trees are held out in runs of at most this length, since a sentence is too like its neighbours. */
const MAX_RUN = 20;

function isHeldOut(index: number, count: number): boolean {
  if (count < MIN_TREES_TO_HOLD_OUT) return false;
  const run = Math.min(MAX_RUN, Math.floor(count / MIN_TREES_TO_HOLD_OUT));
  const period = Math.max(HELD_OUT_PERIOD, Math.ceil(count / MAX_HELD_OUT));
  return Math.floor(index / run) % period === period - 1;
}

/** The making of a grammar, in parts that threads can share. The same trees and options give the same text. */
export class Induction {
  /** The network, the counts of all trees, and the counts without those held out. None if no tree has words. */
  readonly parts: Part[] = [];
  private readonly heldOut: Tree[];
  private readonly hasNetwork: boolean;

  constructor(
    treebank: Iterable<Tree>,
    private readonly options: InductionOptions = {},
  ) {
    const given = [...treebank].map((tree) => normalise(tree, { root: ROOT, functionTags: 'keep' }));
    const hasGaps = !given.every(isContinuous);
    const stepsOf = (tree: Tree) => binarise(normalise(tree), hasGaps ? headOutward : undefined);
    const all = given.flatMap((gold) => {
      const tree = hasGaps ? withPunctuationLowered(gold) : gold;
      const steps = stepsOf(tree);
      return steps.length > 0 ? { gold, tree, steps } : [];
    });
    const kept = all.filter((_, index) => !isHeldOut(index, all.length));
    this.heldOut = all.filter((_, index) => isHeldOut(index, all.length)).map(({ gold }) => gold);

    const { epochs = defaultEpochs(given), wordList: list = new Map() } = options;
    this.hasNetwork = epochs > 0 && all.length > 0;
    const trainWeights = (onProgress?: (share: number) => void) => {
      const examples = kept.map(({ tree, steps }) => exampleOf(tree, steps));
      return trainNetwork(examples, { list, seed: 0, epochs, onProgress });
    };
    if (this.hasNetwork)
      this.parts.push({ cost: epochs / 2, train: (onProgress) => writeNetwork(trainWeights(onProgress)).join('\n') });
    const countsOf = (trees: { steps: BinaryNode[] }[]): Part => ({
      cost: 1,
      train: (onProgress) =>
        trainCounts(
          trees.map(({ steps }) => steps),
          { ...options, onProgress },
        ),
    });
    if (all.length > 0) this.parts.push(countsOf(all));
    if (this.heldOut.length > 0) this.parts.push(countsOf(kept));
  }

  /**
   * Builds the grammar from what each part gave. It parses the trees that were held out, and calibrates the confidence
   * on them.
   */
  assemble(results: readonly string[]): Induced {
    const [counts, countsWithout = counts] = results.slice(Number(this.hasNetwork));
    if (!this.hasNetwork) return { text: counts, heldOut: parseHeldOut(countsWithout, this.heldOut) };
    const learned = [...writeWordList(this.options.wordList ?? new Map()), results[0]];
    const trial = withLearned(countsWithout, [...learned, ...writeCalibration(UNCALIBRATED)]);
    const heldOut = parseHeldOut(trial, this.heldOut);
    return { text: withLearned(counts, [...learned, ...writeCalibration(calibrationFrom(heldOut))]), heldOut };
  }
}

function defaultEpochs(trees: readonly Tree[]): number {
  if (trees.length < MIN_TREES_FOR_NETWORK) return 0;
  const words = sum(trees, (tree) => wordsOf(tree).length);
  return Math.max(MIN_EPOCHS, Math.min(MAX_EPOCHS, Math.floor(MAX_WORDS_READ / words)));
}

/** The text of a grammar for these trees, made on this thread. Returns undefined if they have no words. */
export function induceGrammar(treebank: Iterable<Tree>, options?: InductionOptions): string | undefined {
  const induction = new Induction(treebank, options);
  if (induction.parts.length === 0) return undefined;
  return induction.assemble(induction.parts.map((part) => part.train())).text;
}
