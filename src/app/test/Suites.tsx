import { useState } from 'react';
import { groupBy } from '../../core/collections';
import { isSuite } from '../../core/files';
import type { GrammarState } from '../../core/grammars';
import { appendCases, type Result } from '../../core/testing';
import { goTo } from '../grammar/navigation';
import { currentProject, useProject, writeFiles } from '../project/store';
import { showShortcut, useCommands } from '../shell/commands';
import { navigate, useRoute } from '../shell/route';
import { Button, FileProblems, keysOf, Split, showCount } from '../ui';
import { openTestExample } from '../welcome/examples';
import { GetStarted } from '../welcome/GetStarted';
import { Results } from './Results';
import { FILTERS, useRegression, useResults } from './regression';
import type { Snapshot } from './snapshots';

export interface TestProps {
  state: GrammarState;
  baseline?: Snapshot;
}

export function NoSuite() {
  const start = () => {
    const file = appendCases(currentProject().files, 'First tests', []);
    writeFiles([file]);
    goTo({ file: file.name, line: file.text.split('\n').length, column: 1 });
  };
  return (
    <GetStarted
      title="No test sentences yet"
      manualPage="testing"
      actions={{ 'Open an example': openTestExample, 'Write a suite': start }}
    >
      A suite lists the sentences that the grammar must accept or reject. Drop a suite or a treebank here, or press{' '}
      <kbd>{showShortcut('Alt+A')}</kbd> on a sentence in Grammar or Review.
    </GetStarted>
  );
}

export function Suites({ state, baseline }: TestProps) {
  const { suite, status } = useRegression();
  const results = useResults();
  const filter = useRoute(({ path }) => keysOf(FILTERS).find((name) => name === path[1]) ?? 'all');
  const [phenomenon, setPhenomenon] = useState<string>();
  const hasSuite = useProject().files.some(isSuite);
  useCommands(
    keysOf(FILTERS).map((name) => ({ title: `List ${name} sentences`, run: () => navigate('test', ['suites', name]) })),
  );
  if (!hasSuite || (suite?.cases.length === 0 && suite.diagnostics.length === 0)) return <NoSuite />;
  if (!suite || !baseline) return <p className="empty late">Running the suites…</p>;

  const notRun = results.filter(({ after }) => !after).length;
  const nameOf = ({ test }: Result) => test.phenomenon || test.location.file;
  const listed = results.filter(
    (result) => FILTERS[filter](result) && (phenomenon === undefined || nameOf(result) === phenomenon),
  );
  const row = (name: string | undefined, own: Result[]) => {
    const failing = own.filter(FILTERS.failing).length;
    return (
      <li key={name ?? ''}>
        <button type="button" aria-current={name === phenomenon} onClick={() => setPhenomenon(name)}>
          <span className="grow clip">{name ?? 'All phenomena'}</span>
          <span className={failing > 0 ? 'danger' : 'muted'}>
            {failing > 0 && '✗ '}
            {own.filter(({ after }) => after?.verdict === 'pass').length}/{own.length}
          </span>
        </button>
      </li>
    );
  };
  return (
    <>
      <div className="bar">
        {keysOf(FILTERS).map((name) => (
          <Button key={name} aria-pressed={name === filter} onClick={() => navigate('test', ['suites', name])}>
            {showCount(results.filter(FILTERS[name]).length)} {name === 'all' ? 'in all' : name}
          </Button>
        ))}
        <span className="grow muted">since {baseline.name}</span>
        {status !== 'done' && (
          <span className="warning late">
            {status === 'stale' ? 'Stale: the grammar has errors' : 'Running…'}
            {status === 'stale' && notRun > 0 && `, so ${showCount(notRun)} did not run`}
          </span>
        )}
      </div>
      <FileProblems problems={suite.diagnostics} />
      <div className="fill">
        <Split id="test-suites" sizes={[18, 82]}>
          <ul className="plain choices" aria-label="Phenomena">
            {row(undefined, results)}
            {[...groupBy(results, nameOf)].map(([name, own]) => row(name, own))}
          </ul>
          <Results results={listed} before={baseline} after={state} />
        </Split>
      </div>
    </>
  );
}
