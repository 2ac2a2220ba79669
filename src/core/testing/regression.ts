import type { Compiler, GrammarState } from '../grammars';
import { type ComparedParses, compareParses } from '../review/compared-parses';
import { PRESETS } from '../scoring';
import type { SourceFile } from '../text';
import { type PackedTree, unpackTree } from '../tree';
import { type Change, changeBetween } from './change';
import {
  editsBetween,
  findBlockingEdits,
  findResponsibleEdits,
  type LineEdit,
  likelihoodOfChange,
  withEdits,
} from './edits';
import { directivesIn, GrammarTester } from './grammar-tester';
import { type Outcome, type Profile, profileOf } from './run';
import { caseKey, type TestCase } from './suite';

const BLAME_TIMEOUT_MS = 15_000;

/** Outcomes, keyed by `caseKey`. */
export type Outcomes = ReadonlyMap<string, Outcome>;

/** For each case that fails in the baseline, the last grammar since then with which it passed. */
export type LastPasses = ReadonlyMap<string, { state: GrammarState; outcome: Outcome }>;

export interface Result {
  test: TestCase;
  before?: Outcome;
  after?: Outcome;
  change?: Change;
  /** The grammar that gave the outcome `before`, if that is not the baseline. */
  since?: GrammarState;
}

export const resultsOf = (cases: TestCase[], old: Outcomes, now: Outcomes, lastPasses?: LastPasses): Result[] =>
  cases.map((test) => {
    const key = caseKey(test);
    const before = old.get(key);
    const after = now.get(key);
    const passed = after?.verdict === 'fail' ? lastPasses?.get(key) : undefined;
    if (passed) return { test, before: passed.outcome, after, change: 'broken', since: passed.state };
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
export function prioritiseCases(
  before: readonly SourceFile[],
  after: readonly SourceFile[],
  results: [TestCase, Outcome | undefined][],
): number[] {
  const likelihood = likelihoodOfChange(editsBetween(before, after));
  const weights = results.map(([test, outcome]) => likelihood(test, outcome));
  return [...results.keys()].sort((a, b) => weights[b] - weights[a]);
}

/**
 * The edits between two versions of a grammar that changed the outcome of a case. One that fails in both may have passed
 * in between, as when its word is newer than the old version, and is then blamed on the edits that keep it from passing.
 */
export function blame(before: GrammarState, after: GrammarState, test: TestCase, compile: Compiler): LineEdit[] {
  const outcomeOf = (state: GrammarState) => {
    const tester = new GrammarTester(state, compile);
    return tester.isUsable ? tester.run(test) : undefined;
  };
  const old = outcomeOf(before);
  const now = outcomeOf(after);
  const change = changeBetween(old, now);
  const all = editsBetween(before.files, after.files);
  const deadline = performance.now() + BLAME_TIMEOUT_MS;
  if (old?.verdict === 'fail' && now?.verdict === 'fail') {
    const passes = (edits: LineEdit[]) => {
      const outcome = outcomeOf({ ...after, files: withEdits(before.files, edits) });
      return outcome?.verdict === 'pass' && !outcome.doubt;
    };
    const blocking = findBlockingEdits(all, passes, deadline);
    if (blocking.length > 0) return blocking;
  }
  if (!change) return [];
  const causesChange = (edits: LineEdit[]) => {
    const outcome = outcomeOf({ ...after, files: withEdits(before.files, edits) });
    return changeBetween(old, outcome) === change;
  };
  return findResponsibleEdits(all, causesChange, performance.now() + BLAME_TIMEOUT_MS);
}

export function compareOutcomes(state: GrammarState, sides: { name: string; tree?: PackedTree }[]): ComparedParses {
  const parses = sides.map(({ name, tree }) => ({ name, tree: tree === undefined ? undefined : unpackTree(tree) }));
  return compareParses(parses, directivesIn(state), PRESETS['all-tokens']);
}
