import type { GrammarCheck, GrammarState } from '../src/core/grammars';
import { nameEdits } from '../src/core/language';
import {
  blame,
  compareOutcomes,
  editsBetween,
  type GenerationOptions,
  GrammarTester,
  type MinedSentence,
  type Outcome,
  prioritiseCases,
  rankSuspects,
  readSuites,
  type TestCase,
} from '../src/core/testing';
import type { SourceFile } from '../src/core/text';
import { compiledGrammar } from './grammars';

/** A batch comes back after this long, so that a newer edit does not wait. */
const BATCH_MS = 80;
const MAX_SUSPECTS = 500;

const testerFor = (state: GrammarState) => new GrammarTester(state, compiledGrammar);

/** Maps the first items: as many as fit in a batch, and at least one. */
function mapBatch<T, Result>(items: readonly T[], work: (item: T) => Result): Result[] {
  const end = performance.now() + BATCH_MS;
  const results: Result[] = [];
  for (const item of items) {
    results.push(work(item));
    if (performance.now() >= end) break;
  }
  return results;
}

/** The outcomes of the first cases. Returns undefined if the grammar has errors. */
function runBatch(state: GrammarState, cases: TestCase[]): Outcome[] | undefined {
  const tester = testerFor(state);
  return tester.isUsable ? mapBatch(cases, (test) => tester.run(test)) : undefined;
}

function mineBatch(state: GrammarState, sentences: string[]): MinedSentence[] {
  const tester = testerFor(state);
  return mapBatch(sentences, (sentence) => tester.mine(sentence));
}

export const testing = {
  readSuites,
  likeliestFirst: prioritiseCases,
  compareOutcomes,
  editsBetween,
  runBatch,
  mineBatch,
  checkSuite: (file: SourceFile, state: GrammarState): GrammarCheck => ({
    diagnostics: testerFor(state).checkSuite(file),
  }),
  blame: (before: GrammarState, after: GrammarState, test: TestCase) =>
    nameEdits(blame(before, after, test, compiledGrammar), before, after),
  unusedParts: (state: GrammarState, used: string[]) => testerFor(state).unusedParts(used),
  explainTree: (state: GrammarState, text: string) => testerFor(state).explainTree(text),
  splitCorpus: (state: GrammarState, text: string) => testerFor(state).splitCorpus(text),
  rankSuspects: (corpus: MinedSentence[]) => rankSuspects(corpus).slice(0, MAX_SUSPECTS),
  suggest: (state: GrammarState, word: string, sentences: MinedSentence[]) => testerFor(state).suggest(word, sentences),
  generateSentences: (state: GrammarState, options: GenerationOptions, count: number) =>
    testerFor(state).generate(options, count),
  reviseGrammar: (state: GrammarState, counterExamples: string[], compact: boolean) =>
    testerFor(state).revise(counterExamples, compact),
};
