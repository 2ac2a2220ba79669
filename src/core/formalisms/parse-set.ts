import {
  Budget,
  type Derivation,
  Derivations,
  type Forest,
  foldDerivation,
  type Rcg,
  restrictForest,
  withinLimits,
} from '../rcg';
import type { Location } from '../text';
import { branchesOf, restrictToTurn } from './branches';
import { applyDecision, type Decision, type LabelOf, nodeTest, questionsOf } from './discriminants';
import type { Analysis, AnalysisOptions, ParseOptions, ParseSet, WeightedRule } from './grammar';
import { clausesIn, showClause } from './parts';
import { writeDerivation } from './write';

/** How a formalism reads the forest of a sentence. */
export interface ForestReader {
  tokens: readonly string[];
  interpret: Interpret;
  /** Whether a predicate is a constituent of the formalism, and no mere product of the conversion. */
  isChunk?(predicate: number): boolean;
  /** By default, a constituent's label is its predicate's name. */
  labelOf?: LabelOf;
  /** By default, a clause is a part of the grammar under its own number. */
  partIdsOf?(clause: number): string[];
  /** The entries of the lexicon that a clause was made from. */
  entriesOf?(clause: number): Location[];
}

/** Reads a derivation of the pivot RCG back in a formalism's own terms. */
export type Interpret = (derivation: Derivation, tokens: readonly string[], options?: AnalysisOptions) => Analysis;

export const NO_PARSES: ParseSet = {
  count: () => 0n,
  analysis: () => undefined,
  deciding: () => NO_PARSES,
  withPhrase: () => NO_PARSES,
  questions: () => [],
  branches: () => ({ branches: [], hasMore: false }),
  taking: () => NO_PARSES,
  uses: () => [],
};

export function parseSetOf(derivations: Derivations, job: ForestReader, options: ParseOptions): ParseSet {
  const { forest } = derivations;
  const { isChunk = () => true } = job;
  const labelOf = job.labelOf ?? ((predicate) => (isChunk(predicate) ? forest.rcg.predicates[predicate] : undefined));
  const naming = { labelOf, entriesOf: job.entriesOf };
  const narrowed = (narrow: (budget: Budget) => Forest) => {
    const budget = new Budget(options);
    return parseSetOf(new Derivations(narrow(budget), budget), job, options);
  };
  return {
    count: () => derivations.count,
    analysis(rank, detail) {
      const ranked = withinLimits(() => derivations.at(rank));
      if (!ranked) return undefined;
      const analysis = job.interpret(ranked.derivation, job.tokens, detail);
      options.log?.(`interpretation: parse ${rank + 1} is ${writeDerivation(analysis.derivation)}`);
      return {
        logProbability: ranked.logProbability,
        weights: () => weightsOf(forest.rcg, ranked.derivation),
        ...analysis,
      };
    },
    deciding: (decision) => narrowed((budget) => applyDecision(forest, labelOf, decision, budget)),
    withPhrase(test, isWanted) {
      const isMarked = nodeTest((node) => {
        const predicate = forest.symbol(node);
        const label = predicate >= 0 && forest.rcg.arities[predicate] === 1 ? labelOf(predicate) : undefined;
        return label !== undefined && test({ start: forest.start(node), end: forest.end(node) }, label);
      });
      return narrowed((budget) => restrictForest(forest, isMarked, isWanted, budget));
    },
    questions: (limit) => questionsOf(derivations, labelOf, limit, new Budget(options)),
    branches: (limit) => branchesOf(forest, naming, limit, new Budget(options)),
    taking: (turn) => narrowed((budget) => restrictToTurn(forest, naming, turn, budget)),
    uses: () => [...new Set(clausesIn(forest).flatMap(job.partIdsOf ?? String))],
  };
}

const weightsOf = (rcg: Rcg, root: Derivation) =>
  foldDerivation<WeightedRule[]>(root, ({ clause, ranges: [span] }, below) => [
    {
      rule: showClause(rcg, rcg.clauses[clause]),
      weight: Math.log(rcg.clauses[clause].probability),
      span,
      source: rcg.clauses[clause].source,
    },
    ...below.flat(),
  ]);

/** Applies decisions in order. One that would leave no parse has lapsed, and is passed over. */
export function replayDecisions(all: ParseSet, decisions: readonly Decision[]): { parses: ParseSet; lapsed: number[] } {
  const lapsed: number[] = [];
  let parses = all;
  for (const [at, decision] of decisions.entries()) {
    const left = parses.deciding(decision);
    if (left.count() === 0n) lapsed.push(at);
    else parses = left;
  }
  return { parses, lapsed };
}

/** The best parses, as far as there are any. Each is built when it is asked for. */
export function* iterateBest(parses: ParseSet, limit: number, options?: AnalysisOptions): Generator<Analysis> {
  for (let rank = 0; rank < limit; rank++) {
    const analysis = parses.analysis(rank, options);
    if (!analysis) return;
    yield analysis;
  }
}

export const bestOf = (parses: ParseSet, limit: number, options?: AnalysisOptions): Analysis[] => [
  ...iterateBest(parses, limit, options),
];
