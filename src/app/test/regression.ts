import { useEffect, useMemo } from 'react';
import { create } from 'zustand';
import { isSuite } from '../../core/files';
import type { GrammarState } from '../../core/grammars';
import type { Project } from '../../core/project/schema';
import {
  caseKey,
  type LastPasses,
  type Outcome,
  type Outcomes,
  profileIn,
  type Result,
  resultsOf,
  type Suite,
  type TestCase,
} from '../../core/testing';
import { grammarLane, type Lane, laneFor, testLanes } from '../pool';
import { sourcesOf } from '../project/sources';
import { useProject } from '../project/store';
import { notifyFailure } from '../ui';
import { type Snapshot, snapshots, stateOf, takeSnapshot } from './snapshots';

interface Regression {
  project?: string;
  suite?: Suite;
  /** The outcomes, by the cases' keys. Until a run is over, some are those of the run before. */
  outcomes: Outcomes;
  baseline: Outcomes;
  baselineId?: Snapshot['id'];
  lastPasses: LastPasses;
  /** The grammar that all the outcomes are of. */
  state?: GrammarState;
  status: 'running' | 'done' | 'stale';
}

export const useRegression = create<Regression>(() => ({
  outcomes: new Map(),
  baseline: new Map(),
  lastPasses: new Map(),
  status: 'running',
}));

/** Time for the sentence in view to be parsed first, before the suites' workers take the processor. */
const SETTLE_MS = 200;
/** If that sentence is still being worked on then, the suites wait for it, but no longer than this. */
const YIELD_MS = 1000;
const BATCH_SIZE = 100;

const sentenceInViewIsDone = (signal: AbortSignal) =>
  Promise.race([grammarLane.run(async () => {}, signal), new Promise((resolve) => setTimeout(resolve, YIELD_MS))]);

/** Runs the cases that have no outcome yet. Says whether the grammar could be used. */
async function runInto(
  outcomes: Map<string, Outcome>,
  state: GrammarState,
  cases: TestCase[],
  signal: AbortSignal,
  onBatch?: () => void,
): Promise<boolean> {
  const { grammar: source } = sourcesOf(state);
  const due = cases.filter((test) => !outcomes.has(caseKey(test)));
  const work = async (lane: Lane) => {
    while (due.length > 0) {
      const batch = due.splice(0, BATCH_SIZE);
      const results = await laneFor(source, lane).run((worker) => worker.runBatch(state, batch), signal);
      signal.throwIfAborted();
      if (!results) return false;
      for (const [at, outcome] of results.entries()) outcomes.set(caseKey(batch[at]), outcome);
      due.unshift(...batch.slice(results.length));
      onBatch?.();
    }
    return true;
  };
  return (await Promise.all(testLanes.map(work))).every(Boolean);
}

const known = new WeakMap<GrammarState['files'], Map<string, Outcome>>();

/** A snapshot's grammar is run on today's suites, once, so that a difference is the grammar's alone. */
export async function outcomesOf(state: GrammarState, cases: TestCase[], signal: AbortSignal): Promise<Outcomes> {
  const outcomes = known.get(state.files) ?? new Map<string, Outcome>();
  known.set(state.files, outcomes);
  await runInto(outcomes, state, cases, signal);
  return new Map(outcomes);
}

const isSame = (a: GrammarState, b?: GrammarState) =>
  a.grammar === b?.grammar &&
  a.directives === b?.directives &&
  a.settings === b?.settings &&
  a.files.length === b?.files.length &&
  a.files.every((file, at) => file === b.files[at]);

async function run(project: Project, baseline: Snapshot, signal: AbortSignal): Promise<void> {
  await sentenceInViewIsDone(signal);
  const state = stateOf(project);
  const suite = await testLanes[0].run((worker) => worker.readSuites(project.files.filter(isSuite)), signal);
  signal.throwIfAborted();
  const last = useRegression.getState();
  useRegression.setState({ suite, status: 'running' });
  const baselineOutcomes = await outcomesOf(baseline, suite.cases, signal);
  useRegression.setState({ baseline: baselineOutcomes, baselineId: baseline.id });
  if (last.baselineId !== baseline.id) useRegression.setState({ lastPasses: new Map() });
  const results = suite.cases.map((test): [TestCase, Outcome | undefined] => [test, last.outcomes.get(caseKey(test))]);
  const order = await testLanes[0].run(
    (worker) => worker.likeliestFirst(last.state?.files ?? state.files, state.files, results),
    signal,
  );
  const fresh = new Map(isSame(state, last.state) && last.status === 'done' ? last.outcomes : []);
  const show = () => useRegression.setState(({ outcomes }) => ({ outcomes: new Map([...outcomes, ...fresh]) }));
  const isUsable = await runInto(
    fresh,
    state,
    order.map((at) => suite.cases[at]),
    signal,
    show,
  );
  useRegression.setState(isUsable ? { outcomes: fresh, state, status: 'done' } : { status: 'stale' });
  if (isUsable) notePasses(state, fresh, baselineOutcomes);
  if (!baseline.profile) snapshots.put({ ...baseline, profile: profileIn(suite.cases, baselineOutcomes) });
}

function notePasses(state: GrammarState, outcomes: Outcomes, baseline: Outcomes): void {
  const lastPasses = new Map(useRegression.getState().lastPasses);
  for (const [key, outcome] of outcomes) {
    const isNewPass = outcome.verdict === 'pass' && !outcome.doubt && baseline.get(key)?.verdict === 'fail';
    if (isNewPass) lastPasses.set(key, { state, outcome });
  }
  useRegression.setState({ lastPasses });
}

/** Keeps the suites' outcomes up to date while it is shown. The grammar as it was first seen is the first baseline. */
export function useLiveRegression(): Snapshot | undefined {
  const project = useProject();
  const { id, files, grammar, directives, settings } = project;
  const all = snapshots.useAll();
  const baseline = all?.find((snapshot) => snapshot.id === project.baseline) ?? all?.[0];
  const hasSuite = files.some(isSuite) && grammar !== undefined;
  const needsBaseline = hasSuite && all?.length === 0;
  useEffect(() => {
    if (needsBaseline) takeSnapshot('Start').catch(notifyFailure);
  }, [needsBaseline]);
  useEffect(() => {
    if (useRegression.getState().project !== id || !hasSuite)
      useRegression.setState({ ...useRegression.getInitialState(), project: id }, true);
    if (!baseline || !hasSuite) return;
    const stop = new AbortController();
    const timer = setTimeout(
      () =>
        run(project, baseline, stop.signal).catch(
          () => stop.signal.aborted || useRegression.setState({ status: 'stale' }),
        ),
      SETTLE_MS,
    );
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [id, files, grammar, directives, settings, baseline?.id]);
  return baseline;
}

export function useResults(): Result[] {
  const { suite, baseline, outcomes, lastPasses } = useRegression();
  return useMemo(
    () => resultsOf(suite?.cases ?? [], baseline, outcomes, lastPasses),
    [suite, baseline, outcomes, lastPasses],
  );
}

export const FILTERS = {
  all: () => true,
  failing: ({ after }) => after !== undefined && after.verdict !== 'pass',
  fixed: ({ change }) => change === 'fixed',
  broken: ({ change }) => change === 'broken',
  changed: ({ change }) => change === 'changed',
} satisfies Record<string, (result: Result) => boolean>;
