import { ArrowLeft } from 'lucide-react';
import { useEffect, useMemo } from 'react';
import { titleOfCell } from '../figures/cells';
import { TableView } from '../figures/TableView';
import { scoreLane, useAnswer } from '../pool';
import { useProject } from '../project/store';
import { navigate, useRoute } from '../shell/route';
import { Button, Empty, NumberInput, Scroll, Select } from '../ui';
import { Ensembles } from './Ensembles';
import { DependenciesBehind, TreesBehind } from './SentencesBehind';
import { updateScoring } from './store';
import { isOfArcs, overviewIn, reportIn, showsTable, type Tab } from './tabs';
import type { ReadyStudy } from './useStudy';

/** A tab's tables, or the sentences behind one of their figures. */
export function Results({ study, tab }: { study: ReadyStudy; tab: Tab }) {
  const { request } = study;
  const overview = overviewIn(study.overview, tab);
  const hasArcs = isOfArcs(study.overview, tab);
  const SentencesBehind = hasArcs ? DependenciesBehind : TreesBehind;
  const { baseline: name, seed = 1 } = useProject().scoring ?? {};
  const names = overview.systems.map((system) => system.name);
  const baseline = Math.max(0, names.indexOf(name ?? ''));
  const report = reportIn(tab);
  const { value: tables, failure } = useAnswer(
    scoreLane,
    async (worker) =>
      report ? worker[hasArcs ? 'dependencyReportOf' : 'reportOf'](request, report, { baseline, seed }) : [],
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
            ?.filter(({ id }) => showsTable(tab, id))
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
