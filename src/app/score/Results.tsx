import { strToU8, zipSync } from 'fflate';
import { ArrowLeft } from 'lucide-react';
import { useEffect, useMemo } from 'react';
import type { ReportName, ScoreTable } from '../../core/scoring';
import { TABLE_FORMATS } from '../../core/text';
import { titleOfCell } from '../figures/cells';
import { TableView } from '../figures/TableView';
import { scoreLane, useAnswer } from '../pool';
import { useProject } from '../project/store';
import { useCommands } from '../shell/commands';
import { navigate, useRoute } from '../shell/route';
import { Button, download, Empty, NumberInput, Scroll, Select } from '../ui';
import { Ensembles } from './Ensembles';
import { Headline } from './Headline';
import { DependenciesBehind, TreesBehind } from './SentencesBehind';
import { updateScoring } from './store';
import { isDependencyTab, overviewIn, reportsIn, showsTable, type Tab } from './tabs';
import type { ReadyStudy } from './useStudy';

/** A tab's tables, or the sentences behind one of their figures. */
export function Results({ study, tab }: { study: ReadyStudy; tab: Tab }) {
  const { request } = study;
  const overview = overviewIn(study.overview, tab);
  const hasArcs = isDependencyTab(study.overview, tab);
  const SentencesBehind = hasArcs ? DependenciesBehind : TreesBehind;
  const { baseline: name, seed = 1 } = useProject().scoring ?? {};
  const names = overview.systems.map((system) => system.name);
  const baseline = Math.max(0, names.indexOf(name ?? ''));
  const reportsOf = (reports: ReportName[]) => ({ reports, hasArcs, baseline, seed });
  const main = useAnswer(scoreLane, (worker) => worker.reportsOf(request, reportsOf(reportsIn(tab, hasArcs))), [
    request,
    baseline,
    seed,
  ]);
  // The causes of a large treebank take a while, and the scores do not wait for them.
  const wantsCauses = tab === 'summary' && names.length > 0 && !main.isBusy;
  const top = useAnswer(scoreLane, async (worker) => (wantsCauses ? worker.topCausesOf(request) : undefined), [
    request,
    wantsCauses,
  ]);
  const tables = main.value?.filter(({ id }) => showsTable(tab, id)).toSpliced(1, 0, ...(top.value ? [top.value] : []));
  const awaitsCauses = tab === 'summary' && !top.value;
  // `#/score/TAB/SENTENCE/TABLE/ROW/COLUMN` names a figure, so that a reload or Back finds its sentences again.
  const [, sentence, tableId, row, column] = useRoute(({ path }) => path);
  const table = tables?.find(({ id }) => id === tableId);
  const behind = table?.rows[Number(row)]?.[Number(column)]?.behind;
  const isLost = tables !== undefined && !awaitsCauses && tab !== 'sentences' && sentence !== undefined && !behind;
  useEffect(() => {
    if (isLost) navigate('score', [tab], 'replace');
  }, [isLost, tab]);
  const all = useMemo(() => ({ system: baseline, sentences: overview.scored }), [baseline, overview]);
  useCommands(
    tables?.length
      ? [{ title: 'Export these tables as CSV files', run: () => exportAll(tab, tables, overview.settingsLine) }]
      : [],
  );
  if (names.length === 0 && tab !== 'corpus')
    return <Empty title="No system to score">Mark a file on the left as System, or see the Corpora tab.</Empty>;
  if (names.length === 1 && tab === 'changes')
    return (
      <Empty title="A second system is needed">
        Add another parser’s output, or another version’s, to see what it has fixed and what it has broken.
      </Empty>
    );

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
  const tableView = (each: ScoreTable) => (
    <TableView
      key={each.id}
      table={each}
      settings={overview.settingsLine}
      onOpen={(_, ...cell) => navigate('score', [tab, 'first', each.id, ...cell.map(String)])}
    />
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
          {tab === 'summary' && <Headline {...{ request, seed }} />}
          {tab === 'significance' && (
            <p className="row score-choice">
              Against {systemChoice('Baseline')} with the seed{' '}
              <NumberInput
                label="Seed"
                value={seed}
                onChange={(value) => updateScoring({ seed: Math.floor(value ?? 0) })}
              />
            </p>
          )}
          {tab === 'changes' && <p className="row score-choice">Against {systemChoice('Baseline')}</p>}
          {tab === 'tags' && request.training.length === 0 && (
            <p className="muted score-choice">
              To score unknown words, add the parser’s training treebank and give it the role “Training”.
            </p>
          )}
          {tab === 'trust' && <Ensembles names={request.tests.map((test) => test.name)} />}
          {!tables && <Waiting failure={main.failure}>Working out the tables…</Waiting>}
          {tables?.slice(0, 1).map(tableView)}
          {tables && awaitsCauses && <Waiting failure={top.failure}>Working out the causes…</Waiting>}
          {tables?.slice(1).map(tableView)}
        </Scroll>
      </div>
    </>
  );
}

const Waiting = ({ failure, children }: { failure?: string; children: string }) => (
  <p className={failure ? 'danger score-choice' : 'muted late score-choice'}>{failure ?? children}</p>
);

function exportAll(tab: Tab, tables: ScoreTable[], settings: string): void {
  const files = tables.map((table) => [`${table.id}.csv`, strToU8(TABLE_FORMATS.csv(table, settings))]);
  download(`${tab}.zip`, Uint8Array.from(zipSync(Object.fromEntries(files))));
}
