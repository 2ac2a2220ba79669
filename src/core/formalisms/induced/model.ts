import type { Budget, Derivation, Forest, Pruning, Rcg, SpanWeights } from '../../rcg';
import type { Tree } from '../../tree';
import type { PivotJob } from '../pivot';
import type { Calibration } from './confidence';
import type { Lexicon } from './latent';
import type { Notation } from './names';
import type { Rescored } from './rescore';

/** What sets one kind of treebank grammar apart from another. */
export interface TreebankModel extends Notation {
  /** The whole grammar or, if there is a `lexicon`, its rules without any words. */
  rcg: Rcg;
  /** Lets each sentence be parsed with the clauses of its own words, so that the others need never be made. */
  lexicon?: { words: Lexicon; lexicalise(words: string[]): Lexicalised };
  /** The pruning to use unless the caller asks for another. */
  pruning: Pruning;
  /** The words of the grammar that may stand for a token, the closest first. */
  wordsFor(tokens: readonly string[], position: number, isTagged: boolean): string[];
  /** For a model that has a network. */
  adviceOn?(tokens: readonly string[], isTagged: boolean): Advice;
  calibration?: Calibration;
}

/** A model's RCG, with some or all of its words. */
export interface Lexicalised {
  rcg: Rcg;
  /** For a model that is finer than its RCG. It is given that RCG, or the one for tagged words. */
  refinerOf?(rcg: Rcg): Refiner;
  partIdOf?(clause: number): string;
}

/** What a network makes of one sentence. */
export interface Advice {
  /** The word of the grammar that is to stand for each token. */
  words: string[];
  /** The guides for a level of pruning, the narrowest first. */
  guidesFor(pruning: Pruning): NonNullable<PivotJob['guides']>;
  withFunctions(tree: Tree): Tree;
}

export interface Refiner {
  rescore(forest: Forest, pruning: Pruning, budget: Budget, guide?: SpanWeights): Rescored;
  logProbabilityOf(root: Derivation): number;
}
