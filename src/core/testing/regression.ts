import type { Compiler, GrammarState } from '../grammars';
import { type ComparedParses, compareParses } from '../review/compared-parses';
import { PRESETS } from '../scoring';
import type { SourceFile } from '../text';
import { type PackedTree, unpackTree } from '../tree';
import { type Change, changeBetween } from './change';
import { editsBetween, type LineEdit, likelihoodOfChange, responsibleEdits, withEdits } from './edits';
import { directivesIn, GrammarTester } from './grammar-tester';
import { type Outcome, type Profile, profileOf } from './run';
import { caseKey, type TestCase } from './suite';

const BLAME_MS = 15_000;

/** By the cases' keys. */
export type Outcomes = ReadonlyMap<string, Outcome>;

export interface Result {
  test: TestCase;
  before?: Outcome;
  after?: Outcome;
  change?: Change;
}

export const resultsOf = (cases: TestCase[], old: Outcomes, now: Outcomes): Result[] =>
  cases.map((test) => {
    const [before, after] = [old.get(caseKey(test)), now.get(caseKey(test))];
    return { test, before, after, change: changeBetween(before, after) };
  });

export const profileIn = (cases: TestCase[], outcomes: Outcomes): Profile =>
  profileOf(
    cases.flatMap((test) => {
      const outcome = outcomes.get(caseKey(test));
      return outcome ? [[test, outcome] as const] : [];
    }),
  );

/** The indices of the cases, those that the edits are likeliest to change first. */
export function likeliestFirst(
  before: readonly SourceFile[],
  after: readonly SourceFile[],
  results: [TestCase, Outcome | undefined][],
): number[] {
  const likelihood = likelihoodOfChange(editsBetween(before, after));
  const weights = results.map(([test, outcome]) => likelihood(test, outcome));
  return [...results.keys()].sort((a, b) => weights[b] - weights[a]);
}

/** The edits between two versions of a grammar that changed the outcome of a case. */
export function blame(before: GrammarState, after: GrammarState, test: TestCase, compile: Compiler): LineEdit[] {
  const outcomeOf = (state: GrammarState) => {
    const tester = new GrammarTester(state, compile);
    return tester.isUsable ? tester.run(test) : undefined;
  };
  const old = outcomeOf(before);
  const change = changeBetween(old, outcomeOf(after));
  if (!change) return [];
  const causesChange = (edits: LineEdit[]) => {
    const outcome = outcomeOf({ ...after, files: withEdits(before.files, edits) });
    return changeBetween(old, outcome) === change;
  };
  return responsibleEdits(editsBetween(before.files, after.files), causesChange, performance.now() + BLAME_MS);
}

export function compareOutcomes(state: GrammarState, sides: { name: string; tree?: PackedTree }[]): ComparedParses {
  const parses = sides.map(({ name, tree }) => ({ name, tree: tree === undefined ? undefined : unpackTree(tree) }));
  return compareParses(parses, directivesIn(state), PRESETS['all-tokens']);
}
