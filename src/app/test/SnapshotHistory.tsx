import { Ellipsis } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import type { GrammarState } from '../../core/grammars';
import type { Profile, TestCase } from '../../core/testing';
import { profileIn, type Result, resultsOf } from '../../core/testing';
import type { Column, Table } from '../../core/text';
import { TableView } from '../figures/TableView';
import { bulkLane, useAnswer } from '../pool';
import { updateProject } from '../project/store';
import { runCommand, useCommands } from '../shell/commands';
import { navigate, useRoute } from '../shell/route';
import {
  Button,
  Empty,
  IconButton,
  Menu,
  notify,
  notifyFailure,
  Pane,
  Prompt,
  Scroll,
  Select,
  Split,
  showTime,
} from '../ui';
import { Diff } from './Diff';
import { Results } from './Results';
import { outcomesOf, useRegression } from './regression';
import type { TestProps } from './Suites';
import { restoreSnapshot, type Snapshot, snapshots, takeSnapshot } from './snapshots';

const NOW = 'now';

function historyTables(states: { id: string; name: string; profile?: Profile }[]): Table<string>[] {
  const table = (
    id: string,
    title: string,
    format: Column['format'],
    measures: Record<string, keyof Profile>,
  ): Table<string> => ({
    id,
    title,
    columns: [{ title: 'Snapshot', format: 'text' }, ...Object.keys(measures).map((name) => ({ title: name, format }))],
    rows: states.map(({ id: behind, name, profile }) =>
      [name, ...Object.values(measures).map((key) => profile?.[key] ?? Number.NaN)].map((value) => ({ value, behind })),
    ),
    chart: { kind: 'lines', columns: Object.keys(measures).map((_, at) => at + 1), axis: title },
  });
  return [
    table('competence', 'Competence', 'share', {
      Coverage: 'coverage',
      'Over-generation': 'overgeneration',
      Accuracy: 'accuracy',
    }),
    table('ambiguity', 'Ambiguity', 'decimal', { 'Parses a sentence': 'ambiguity' }),
    table('time', 'Time', 'decimal', { Milliseconds: 'ms' }),
  ];
}

export function SnapshotHistory({ state, baseline }: TestProps) {
  const all = snapshots.useAll() ?? [];
  const { suite, outcomes, status } = useRegression();
  const [isNaming, setNaming] = useState(false);
  const pair = useRoute(({ path }) => path.slice(1).join(' ')).split(' ');
  const profile = useMemo(
    () => (suite && status === 'done' ? profileIn(suite.cases, outcomes) : undefined),
    [suite, outcomes, status],
  );
  const states = useMemo(() => [...all, { ...state, id: NOW, name: 'Now', profile }], [all, state, profile]);
  const [before, after] = pair.map((id) => states.find((each) => each.id === id));
  const compare = (from: string, to = NOW) => navigate('test', ['history', from, to]);
  const remove = (snapshot: Snapshot) => {
    snapshots.remove(snapshot);
    notify(`Deleted the snapshot ${snapshot.name}.`, { action: { label: 'Undo', run: () => snapshots.put(snapshot) } });
  };
  useCommands([{ title: 'Take a snapshot…', shortcut: 's', run: () => setNaming(true) }]);
  const choice = (label: string, value: string, onChange: (id: string) => void) => (
    <Select
      {...{ label, value, onChange }}
      options={states.map(({ id }) => id)}
      titleOf={(id) => states.find((each) => each.id === id)?.name ?? ''}
    />
  );
  return (
    <Split id="test-history" sizes={[22, 78]}>
      <Pane title="Snapshots" actions={<Button onClick={() => setNaming(true)}>New snapshot…</Button>}>
        <ul className="plain choices" aria-label="Snapshots">
          {all.toReversed().map((snapshot) => (
            <li key={snapshot.id} className="row">
              <button
                type="button"
                className="test-snapshot"
                aria-current={snapshot.id === before?.id}
                onClick={() => compare(snapshot.id)}
              >
                <span className="clip">
                  {snapshot.name}
                  {snapshot === baseline && <strong className="good"> ✓ baseline</strong>}
                </span>
                <span className="muted small">{showTime(snapshot.created)}</span>
              </button>
              <Menu
                trigger={<IconButton icon={Ellipsis} label={`Actions for ${snapshot.name}`} />}
                items={[
                  { label: 'Make it the baseline', run: () => updateProject({ baseline: snapshot.id }) },
                  { label: 'Restore it', run: () => runCommand({ run: () => restoreSnapshot(snapshot, profile) }) },
                  { label: 'Delete it', run: () => remove(snapshot) },
                ]}
              />
            </li>
          ))}
          {all.length === 0 && (
            <li className="note muted">A snapshot keeps the grammar as it is now, to compare with or go back to.</li>
          )}
        </ul>
        {isNaming && (
          <Prompt
            title="Take a snapshot, and make it the baseline"
            label="Name"
            value={`Snapshot ${all.length + 1}`}
            onSubmit={async (name) => updateProject({ baseline: (await takeSnapshot(name || 'Snapshot', profile)).id })}
            onClose={() => setNaming(false)}
          />
        )}
      </Pane>
      {before && after ? (
        <div className="column">
          <div className="bar">
            <Button onClick={() => navigate('test', ['history'])}>Charts</Button>
            From {choice('From', before.id, (id) => compare(id, after.id))} to{' '}
            {choice('To', after.id, (id) => compare(before.id, id))}
          </div>
          <SnapshotComparison {...{ before, after }} />
        </div>
      ) : (
        <Scroll label="Charts">
          {historyTables(states).map((table) => (
            <TableView key={table.id} table={table} onOpen={(id) => compare(id)} />
          ))}
        </Scroll>
      )}
    </Split>
  );
}

/** The grammar diff, beside the sentences whose results differ. */
function SnapshotComparison({ before, after }: { before: GrammarState; after: GrammarState }) {
  const cases = useRegression(({ suite }) => suite?.cases);
  const { value: edits } = useAnswer(bulkLane, (worker) => worker.editsBetween(before.files, after.files), [
    before.files,
    after.files,
  ]);
  const [results, setResults] = useState<Result[]>();
  useEffect(() => {
    const stop = new AbortController();
    const compare = async (all: TestCase[]) =>
      resultsOf(all, await outcomesOf(before, all, stop.signal), await outcomesOf(after, all, stop.signal));
    setResults(undefined);
    compare(cases ?? []).then(
      (all) => setResults(all.filter(({ change }) => change)),
      (error) => stop.signal.aborted || notifyFailure(error),
    );
    return () => stop.abort();
  }, [before.files, after.files, cases]);
  return (
    <div className="fill">
      <Split id="test-comparison" sizes={[30, 70]}>
        <div className="column">{edits && <Diff edits={edits} />}</div>
        {results?.length ? (
          <Results {...{ results, before, after }} />
        ) : (
          <Empty title={results ? 'No result differs' : 'Running both…'} />
        )}
      </Split>
    </div>
  );
}
