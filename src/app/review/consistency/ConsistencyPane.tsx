import { X } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { groupBy } from '../../../core/collections';
import { abridge } from '../../../core/review/disputes/excerpt';
import { positionsIn } from '../../../core/tree';
import { useCommands } from '../../shell/commands';
import { Button, Check, Empty, IconButton, keysOf, pluralise, Scroll, Select, showCount, Tabs } from '../../ui';
import type { ListedPlaces } from '../queue';
import { focusList, type Listing } from '../SentenceList';
import { Concordance } from '../teams/Excerpt';
import { useLagging } from '../useLagging';
import { Analyses } from './Analyses';
import { type Finding, useFindings } from './findings';
import { closeConsistency, INITIAL_LISTING, PAGE_SIZE, useConsistency } from './store';
import './consistency.css';

const TABS = [
  { id: 'variations', title: 'Variations' },
  { id: 'rules', title: 'Rarest rules' },
] as const;

const KINDS = { all: 'All kinds', phrase: 'Phrases', function: 'Functions', tag: 'Tags' };

/** A long shared context is cut to this many words on each side. */
const CONTEXT = 5;

function placesOf({ words, analyses }: Finding): ListedPlaces {
  const places = analyses.flatMap((analysis) => analysis.places);
  const bySentence = [...groupBy(places, ({ sentence }) => sentence)];
  return {
    title: abridge(words),
    lit: new Map(bySentence.map(([id, own]) => [id, new Set(own.flatMap(positionsIn))])),
  };
}

interface ConsistencyPaneProps {
  document: string;
  listing: Listing;
  /** Cuts the document down to some sentences, with their words lit. */
  listPlaces(places: ListedPlaces): void;
}

/** What a document analyses in different ways, and its rarest rules. The finding in view has its sentences listed. */
export function ConsistencyPane({ document, listing, listPlaces }: ConsistencyPaneProps) {
  const { tab, kind, withFringe, limit, chosen } = useConsistency();
  const sentences = useLagging(listing.sentences);
  const { found, isBusy, failure, progress, unlabelled, hasArcs } = useFindings(document, sentences);
  const findings = found?.findings ?? [];
  const finding =
    findings.find(({ key }) => key === chosen.key) ?? findings.at(Math.min(chosen.rank, findings.length - 1));
  const rank = finding ? findings.indexOf(finding) : 0;
  const choose = (at: number) =>
    findings[at] && useConsistency.setState({ chosen: { key: findings[at].key, rank: at } });

  const row = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (finding) listPlaces(placesOf(finding));
    row.current?.scrollIntoView({ block: 'nearest' });
  }, [finding]);
  const close = () => {
    closeConsistency();
    focusList();
  };
  useCommands([
    { title: 'Next finding', shortcut: ']', run: () => choose(rank + 1) },
    { title: 'Previous finding', shortcut: '[', run: () => choose(rank - 1) },
    { title: 'Leave Consistency, for the tree', shortcut: 'Escape or Enter', run: close },
  ]);

  const actions = (
    <>
      {tab === 'variations' && (
        <>
          <Check isOn={withFringe} onChange={(isOn) => useConsistency.setState({ withFringe: isOn })}>
            Also with other neighbours
          </Check>
          <Select
            label="Kind of variation"
            value={kind ?? 'all'}
            options={keysOf(KINDS).filter((each) => !hasArcs || each !== 'function')}
            titleOf={(each) => (hasArcs && each === 'phrase' ? 'Arcs' : KINDS[each])}
            onChange={(each) =>
              useConsistency.setState({ kind: each === 'all' ? undefined : each, ...INITIAL_LISTING })
            }
          />
        </>
      )}
      <IconButton icon={X} label="Close Consistency" onClick={close} />
    </>
  );
  return (
    <section className="column consistency" aria-label="Consistency">
      <Tabs
        label="Consistency"
        tabs={TABS}
        value={tab}
        onChange={(id) => useConsistency.setState({ tab: id, ...INITIAL_LISTING })}
        actions={actions}
      >
        {failure && <Empty title="The document could not be checked">{failure}</Empty>}
        {!failure && !found && (
          <Empty title={progress < 1 ? 'Reading the trees…' : 'Comparing the trees…'}>
            <progress aria-label="Checking" value={progress < 1 ? progress : undefined} />
          </Empty>
        )}
        {!failure && found && !finding && <NothingFound hasTrees={unlabelled < sentences.length} />}
        {!failure && found && finding && (
          <div className="findings" aria-busy={isBusy}>
            <section aria-label="Findings">
              {findings.map(({ key, before, words, after, summary }, at) => (
                <button
                  key={at}
                  ref={key === finding.key ? row : undefined}
                  type="button"
                  className="finding"
                  tabIndex={at === rank ? 0 : -1}
                  aria-current={at === rank || undefined}
                  onClick={() => {
                    choose(at);
                    focusList();
                  }}
                >
                  <Concordance
                    before={before.slice(-CONTEXT)}
                    words={[abridge(words)]}
                    after={after.slice(0, CONTEXT)}
                  />{' '}
                  <span className="small muted">{summary}</span>
                </button>
              ))}
              {found.total > findings.length && (
                <Button look="quiet" onClick={() => useConsistency.setState({ limit: limit + PAGE_SIZE })}>
                  {showCount(found.total - findings.length)} more…
                </Button>
              )}
            </section>
            <Scroll label="Analyses">
              <Analyses
                key={finding.key}
                {...{ finding, sentences }}
                onOpen={(index) => {
                  listing.onSelect(index);
                  close();
                }}
              />
            </Scroll>
          </div>
        )}
      </Tabs>
      <p className="review-keys row">
        <span className="grow">
          <kbd>[</kbd> <kbd>]</kbd> findings · <kbd>j</kbd> <kbd>k</kbd> their sentences · <kbd>Enter</kbd> correct this
          one
        </span>
        <span role="status">
          {found && (isBusy ? 'Checking again…' : pluralise(found.total, tab === 'rules' ? 'rule' : 'variation'))}
          {unlabelled > 0 && ` · ${pluralise(unlabelled, 'sentence')} without a labelled tree left out`}
        </span>
      </p>
    </section>
  );
}

function NothingFound({ hasTrees }: { hasTrees: boolean }) {
  const { withFringe } = useConsistency();
  if (!hasTrees) return <Empty title="No labelled trees to compare">Parse a text, or open a treebank.</Empty>;
  return (
    <Empty
      title={
        withFringe ? 'No words are analysed in two ways' : 'No words with the same neighbours are analysed in two ways'
      }
    >
      {withFringe
        ? 'The tab “Rarest rules” may still show mistakes.'
        : 'Tick “Also with other neighbours” for less certain findings.'}
    </Empty>
  );
}
