import { ArrowLeft } from 'lucide-react';
import { useEffect, useMemo } from 'react';
import type { Overview } from '../../core/scoring';
import { titleOfCell } from '../figures/cells';
import { TableView } from '../figures/TableView';
import { scoreLane, useAnswer } from '../pool';
import { useProject } from '../project/store';
import { useCommands } from '../shell/commands';
import { openUploads, uploadsOf } from '../shell/opening';
import { navigate, useRoute } from '../shell/route';
import {
  Button,
  Check,
  counted,
  Empty,
  FileProblems,
  NumberInput,
  pickFiles,
  Scroll,
  Select,
  Split,
  Tabs,
} from '../ui';
import { Ensembles } from './Ensembles';
import { SentencesBehind } from './SentencesBehind';
import { Systems } from './Systems';
import { type TreebankItem, treebanks, updateScoring } from './store';
import { type ReadyStudy, useStudy } from './useStudy';
import './score.css';

const TABS = [
  { id: 'summary', title: 'Summary' },
  { id: 'rules', title: 'By rule' },
  { id: 'labels', title: 'By label' },
  { id: 'sizes', title: 'By length' },
  { id: 'sentences', title: 'Worst first' },
  { id: 'significance', title: 'Significance' },
  { id: 'trust', title: 'Ensembles' },
  { id: 'corpus', title: 'Corpora' },
] as const;

type Tab = (typeof TABS)[number]['id'];

const addFiles = async () => openUploads(uploadsOf(await pickFiles()));

export default function ScoreWorkspace() {
  const items = treebanks.useAll();
  useCommands([{ title: 'Add treebanks to score…', run: addFiles }]);
  if (!items) return <p className="empty late">Loading…</p>;
  if (items.length > 0) return <Scores items={items} />;
  return (
    <Empty title="Nothing to score yet">
      <p>
        Drop a gold treebank and the output of one or more parsers here: Penn trees, CoNLL-U or TextTrees. A reviewed
        document can be scored from its menu in Review.
      </p>
      <Button look="primary" onClick={addFiles}>
        Choose files…
      </Button>
    </Empty>
  );
}

function Scores({ items }: { items: TreebankItem[] }) {
  const { study, isWanted, isBusy, isCancelled, failure, progress, toggle } = useStudy(items);
  const tab = useRoute(({ path }) => TABS.find(({ id }) => id === path[0])?.id ?? 'summary');
  useCommands(
    TABS.map(({ id, title }, at) => ({
      title: `Show: ${title}`,
      shortcut: String(at + 1),
      run: () => navigate('score', [id]),
    })),
  );
  // Parses side by side need all the width.
  const showsSentences = useRoute(({ path }) => path[1] !== undefined || path[0] === 'sentences');
  const working = (isBusy || isCancelled) && (
    <span className="row late">
      <progress aria-label="Scoring" value={progress} />
      <Button onClick={toggle}>{isCancelled ? 'Score' : 'Cancel'}</Button>
    </span>
  );
  return (
    <Split id="score" sizes={[19, 81]}>
      {!(study && showsSentences) && <Systems {...{ items, study, addFiles }} />}
      <Tabs label="Results" tabs={TABS} value={tab} onChange={(id) => navigate('score', [id])} actions={working}>
        {study ? (
          <div className={isBusy || isCancelled ? 'column stale' : 'column'}>
            <Pairing overview={study.overview} />
            <Results key={tab} {...{ study, tab }} />
            <p className="footer muted" data-testid="settings">
              {study.overview.settingsLine}
            </p>
          </div>
        ) : (
          <Empty
            title={
              failure
                ? 'These files cannot be scored'
                : isWanted
                  ? 'Scoring…'
                  : 'A gold treebank and a system are needed'
            }
          >
            {failure ?? (isWanted ? undefined : 'Add a file, or give those on the left their roles.')}
          </Empty>
        )}
      </Tabs>
    </Split>
  );
}

function Pairing({ overview: { problems, unpaired } }: { overview: Overview }) {
  const skips = useProject().scoring?.skipsUnpaired ?? false;
  return (
    <>
      {unpaired > 0 && (
        <div className="banner">
          <span className="grow">
            The files do not pair at {counted(unpaired, 'place')}.{' '}
            {skips ? 'Those sentences are left out for every system.' : 'Those sentences count as failures.'}
          </span>
          <Check isOn={skips} onChange={(skipsUnpaired) => updateScoring({ skipsUnpaired })}>
            Score the rest alone
          </Check>
        </div>
      )}
      <FileProblems problems={problems} />
    </>
  );
}

function Results({ study, tab }: { study: ReadyStudy; tab: Tab }) {
  const { request, overview } = study;
  const { baseline: name, seed = 1 } = useProject().scoring ?? {};
  const names = overview.systems.map((system) => system.name);
  const baseline = Math.max(0, names.indexOf(name ?? ''));
  const report = tab === 'rules' || tab === 'labels' ? 'errors' : tab;
  const { value: tables, failure } = useAnswer(
    scoreLane,
    async (worker) => (report === 'sentences' ? [] : worker.reportOf(request, report, { baseline, seed })),
    [request, baseline, seed],
  );
  // `#/score/TAB/SENTENCE/TABLE/ROW/COLUMN` names a figure, so that a reload or Back finds its sentences again.
  const [, sentence, tableId, row, column] = useRoute(({ path }) => path);
  const table = tables?.find(({ id }) => id === tableId);
  const behind = table?.rows[Number(row)]?.[Number(column)]?.behind;
  const isLost = tables !== undefined && tab !== 'sentences' && sentence !== undefined && !behind;
  useEffect(() => {
    if (isLost) navigate('score', [tab], 'replace');
  }, [isLost, tab]);
  const all = useMemo(() => ({ system: baseline, sentences: overview.scored }), [baseline, overview]);
  if (names.length === 0 && tab !== 'corpus')
    return <Empty title="No system to score">Give a file the role of a system, or see the Corpora tab.</Empty>;

  const systemChoice = (label: string) => (
    <Select
      label={label}
      value={names[baseline]}
      options={names}
      onChange={(chosen) => updateScoring({ baseline: chosen })}
    />
  );
  if (tab === 'sentences')
    return (
      <SentencesBehind request={request} behind={all} tab={tab}>
        <h2>The worst parses of</h2>
        {systemChoice('System')}
      </SentencesBehind>
    );
  return (
    <>
      {table && behind && (
        <SentencesBehind {...{ request, behind, tab }}>
          <Button onClick={() => navigate('score', [tab])}>
            <ArrowLeft size={14} /> Back
          </Button>
          <h2 className="clip">{titleOfCell(table, Number(row), Number(column))}</h2>
        </SentencesBehind>
      )}
      <div className={behind ? 'gone' : 'fill'}>
        <Scroll label="Tables">
          {tab === 'significance' && (
            <p className="row">
              Against {systemChoice('Baseline')} with the seed{' '}
              <NumberInput
                label="Seed"
                value={seed}
                onChange={(value) => updateScoring({ seed: Math.floor(value ?? 0) })}
              />
            </p>
          )}
          {tab === 'trust' && <Ensembles names={request.tests.map((test) => test.name)} />}
          {!tables && <p className={failure ? 'danger' : 'muted late'}>{failure ?? 'Working out the tables…'}</p>}
          {tables
            ?.filter(({ id }) => report !== 'errors' || (id === 'labels') === (tab === 'labels'))
            .map((each) => (
              <TableView
                key={each.id}
                table={each}
                settings={overview.settingsLine}
                onOpen={(_, ...cell) => navigate('score', [tab, 'first', each.id, ...cell.map(String)])}
              />
            ))}
        </Scroll>
      </div>
    </>
  );
}
