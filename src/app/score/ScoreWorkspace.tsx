import type { PairingOverview } from '../../core/scoring';
import { DERIVED_PHRASES } from '../../core/scoring/dependencies';
import { useManualPage } from '../manual/help';
import { fetchScoringSample } from '../project/samples';
import { useProject } from '../project/store';
import { isPatternFault, showPatternFault } from '../search/faults';
import { GoldSearch } from '../search/GoldSearch';
import { useCommands } from '../shell/commands';
import { chooseFiles } from '../shell/opening';
import { navigate, useRoute } from '../shell/route';
import { Button, Check, Empty, FileProblems, pluralise, Split, Tabs } from '../ui';
import { GetStarted } from '../welcome/GetStarted';
import { Results } from './Results';
import { Systems } from './Systems';
import { addTreebanks, type TreebankItem, treebanks, updateScoring } from './store';
import { isDependencyTab, manualPageOfTab, overviewIn, tabsOf } from './tabs';
import { useStudy } from './useStudy';
import './score.css';

const addSample = async () => addTreebanks(await fetchScoringSample());

export default function ScoreWorkspace() {
  const items = treebanks.useAll();
  useCommands([
    { title: 'Add treebanks to score…', run: chooseFiles },
    ...(items?.length === 0 ? [{ title: 'Score a sample', run: addSample }] : []),
  ]);
  if (!items) return <p className="empty late">Loading…</p>;
  if (items.length > 0) return <Scores items={items} />;
  return (
    <GetStarted
      title="Nothing to score yet"
      manualPage="tutorials/parser-developer"
      actions={{ 'Score a sample': addSample }}
    >
      Score parsers here, and see what causes their errors. Drop a gold treebank and the output of one or more parsers:
      Penn trees, CoNLL-U or TextTrees. A reviewed document can be scored from its menu in Review.
    </GetStarted>
  );
}

function Scores({ items }: { items: TreebankItem[] }) {
  const { study, hasArcs, isWanted, isBusy, isCancelled, failure, progress, toggle } = useStudy(items);
  const tabs = tabsOf(study?.overview);
  const named = useRoute(({ path }) => path[0]);
  const tab = tabs.find(({ id }) => id === named)?.id ?? 'summary';
  useManualPage(manualPageOfTab(tab, study?.overview));
  useCommands(
    tabs.map(({ id, title }, at) => ({
      title: `Show: ${title}`,
      shortcut: at < 9 ? String(at + 1) : undefined,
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
      {!(study && showsSentences) && <Systems {...{ items, study }} addFiles={chooseFiles} />}
      <Tabs label="Results" tabs={tabs} value={tab} onChange={(id) => navigate('score', [id])} actions={working}>
        <div className="column">
          {isWanted && <GoldSearch isOfArcs={hasArcs} />}
          {study ? (
            <div className={isBusy || isCancelled ? 'column stale' : 'column'}>
              {study.overview.dependencies && !isDependencyTab(study.overview, tab) && (
                <header className="note derived-phrases">
                  <h2>{DERIVED_PHRASES.heading}</h2>
                  <p className="muted">{DERIVED_PHRASES.explanation}</p>
                </header>
              )}
              <Pairing overview={overviewIn(study.overview, tab)} />
              <Results key={`${tab} ${isDependencyTab(study.overview, tab)}`} {...{ study, tab }} />
              <p className="footer muted" data-testid="settings">
                {overviewIn(study.overview, tab).settingsLine}
              </p>
            </div>
          ) : (
            <NoStudy {...{ failure, isWanted }} />
          )}
        </div>
      </Tabs>
    </Split>
  );
}

function NoStudy({ failure, isWanted }: { failure?: string; isWanted: boolean }) {
  if (failure && isPatternFault(failure))
    return <Empty title="The pattern cannot be read">{showPatternFault(failure)}</Empty>;
  if (failure) return <Empty title="Nothing could be scored">{failure}</Empty>;
  if (isWanted) return <Empty title="Scoring…" />;
  return (
    <Empty title="A gold treebank and a system are needed">
      Add a file, or mark one file on the left as Gold and another as System.
    </Empty>
  );
}

function Pairing({ overview: { problems, unpaired } }: { overview: PairingOverview }) {
  const skips = useProject().scoring?.skipsUnpaired ?? false;
  return (
    <>
      {unpaired > 0 && (
        <div className="banner">
          <span className="grow">
            The files do not pair at {pluralise(unpaired, 'place')}.{' '}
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
