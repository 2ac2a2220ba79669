import { useEffect, useMemo, useRef, useState } from 'react';
import { isDependencyRecord } from '../../core/review/dependencies';
import type { Basis } from '../../core/review/scores';
import { isInProgress, isReviewed } from '../../core/review/status';
import { useManualPage } from '../manual/help';
import { preferences } from '../preferences';
import {
  type DocumentRecord,
  type SentenceRecord,
  startClock,
  undoOrRedo,
  useDocumentSources,
  useLayout,
} from '../project/documents';
import { showPatternFault } from '../search/faults';
import { useCommands } from '../shell/commands';
import { navigate, useRoute } from '../shell/route';
import { Button, Empty, notify, pluralise } from '../ui';
import { useLabelling, useLapsedDecisions } from './background';
import { ListedPlacesNote } from './consistency/ListedPlacesNote';
import { DocumentNotes } from './DocumentNotes';
import { type QueueSettings, useQueue, WHOLE_DOCUMENT } from './queue';
import { ReviewBar } from './ReviewBar';
import { useConventions, useTallies } from './RunningScore';
import { focusList } from './SentenceList';
import { SentencePanes } from './sentence/SentencePanes';
import { ErrorsContext, useDocumentErrors } from './useErrors';
import { useLagging } from './useLagging';

interface DocumentReviewProps {
  document: DocumentRecord;
  sentences: SentenceRecord[];
  add(): void;
}

function firstSettings({ agreement }: DocumentRecord, sentences: SentenceRecord[]): QueueSettings {
  if (agreement && sentences.some(({ versions }) => versions)) return { ...WHOLE_DOCUMENT, status: 'Disagreements' };
  return sentences[0]?.trust === undefined ? WHOLE_DOCUMENT : { ...WHOLE_DOCUMENT, order: 'Least trusted first' };
}

function manualPageOf(sentence: SentenceRecord): string {
  if (sentence.versions) return 'teams';
  return isDependencyRecord(sentence) ? 'dependencies' : 'review';
}

export function DocumentReview({ document, sentences, add }: DocumentReviewProps) {
  const [settings, setSettings] = useState(() => firstSettings(document, sentences));
  const [preferred, setBasis] = useState<Partial<Basis>>({});
  const against = document.gold ? (preferred.against ?? 'gold') : 'correction';
  const isLabelled = preferred.isLabelled ?? against === 'gold';
  const { directives } = useDocumentSources(document.id);
  const lagging = useLagging(sentences);
  const conventions = useConventions(lagging);
  const basis = useMemo(
    () => ({ against, isLabelled, directives, conventions }),
    [against, isLabelled, directives, conventions],
  );
  const tallies = useTallies(lagging, basis);
  const lapsed = useLapsedDecisions(lagging);
  const errorsOf = useDocumentErrors(lagging, basis);
  const known = { tallies, lapsed: lapsed.results, errorsOf };
  const { queue, sorted, search, isSearching, failure } = useQueue(lagging, settings, known, directives);

  const isOpen = (index: number) => !isReviewed(sentences[index]);
  const [firstOpen] = useState(() => {
    const left = preferences.getItem('sentence');
    const at = sentences.findIndex(({ id }) => id === left);
    return at >= 0 ? at : (queue.find(isOpen) ?? queue[0] ?? 0);
  });
  const named = useRoute(({ path }) => (path[0] === document.id ? Number.parseInt(path[1], 10) : 0));
  const current = Math.max(0, Math.min(sentences.length - 1, named ? named - 1 : firstOpen));
  const sentence = useLayout(sentences.at(current));
  useEffect(() => preferences.setItem('sentence', sentence?.id ?? ''), [sentence?.id]);
  useManualPage(sentence && manualPageOf(sentence));
  useLabelling(document, lagging, current);
  useEffect(() => {
    focusList();
    startClock();
  }, []);

  const select = (index = current) => navigate('review', [document.id, String(index + 1)], 'replace');
  // The current sentence may have left the queue by an edit, but it keeps its place in the order.
  const listed = useMemo(() => {
    if (queue.includes(current)) return queue;
    const members = new Set(queue).add(current);
    return sorted.filter((index) => members.has(index));
  }, [queue, sorted, current]);
  const following = (by: 1 | -1, passes: (index: number) => boolean = () => true) => {
    for (let at = listed.indexOf(current) + by; at >= 0 && at < listed.length; at += by) {
      if (passes(listed[at])) return listed[at];
    }
    return undefined;
  };
  const goOn = () => {
    select(following(1));
    focusList();
  };
  const step = (direction: 'undo' | 'redo') => select(undoOrRedo(document.id, direction));
  /** Unfinished work comes first. From the last of it, the key goes on. */
  const nextUnreviewed = () => {
    const isUnfinished = (index: number) => isInProgress(sentences[index]);
    const unfinished = isUnfinished(current) ? following(1, isUnfinished) : queue.find(isUnfinished);
    const found = unfinished ?? following(1, isOpen) ?? queue.find(isOpen);
    if (found === undefined) notify('Every listed sentence is reviewed.');
    select(found);
  };

  // A new filter or order starts at its first sentence.
  const followed = useRef({ settings, isDone: true });
  useEffect(() => {
    if (followed.current.settings !== settings) followed.current = { settings, isDone: false };
    if (followed.current.isDone || queue.length === 0) return;
    if (settings.order !== WHOLE_DOCUMENT.order || !queue.includes(current)) select(queue[0]);
    followed.current.isDone = true;
  });

  useCommands([
    { title: 'Next sentence', shortcut: 'j or ArrowDown', run: () => select(following(1)) },
    { title: 'Previous sentence', shortcut: 'k or ArrowUp', run: () => select(following(-1)) },
    { title: 'First sentence', shortcut: 'Home', run: () => select(queue[0]) },
    { title: 'Last sentence', shortcut: 'End', run: () => select(queue.at(-1)) },
    { title: 'Next unreviewed sentence', shortcut: 'n', run: nextUnreviewed },
    {
      title: `Running score: use ${isLabelled ? 'TextTree brackets' : 'labelled trees'}`,
      run: () => setBasis({ against, isLabelled: !isLabelled }),
    },
    { title: 'Undo', shortcut: 'Mod+Z', run: () => step('undo') },
    { title: 'Redo', shortcut: 'Mod+Shift+Z', run: () => step('redo') },
  ]);

  const withLapsed = lapsed.decided.filter((each) => lapsed.results.get(each)?.length).length;
  return (
    <div className="column">
      <ReviewBar
        {...{ document, current, add, listed, errorsOf, settings, isSearching, tallies, basis }}
        sentences={lagging}
        filteredCount={queue === sorted ? undefined : queue.length}
        isSearchStopped={search.isStopped}
        stopSearch={search.isRunning ? search.stop : undefined}
        onSettings={setSettings}
        onBasis={setBasis}
      />
      <DocumentNotes document={document} sentences={lagging} />
      {settings.places && !settings.query.trim() && (
        <ListedPlacesNote places={settings.places} onClear={() => setSettings(WHOLE_DOCUMENT)} />
      )}
      {withLapsed > 0 && (
        <div className="banner">
          <span className="grow">
            Under the present grammar, decisions no longer hold in {pluralise(withLapsed, 'sentence')}.
          </span>
          <Button onClick={() => setSettings({ ...WHOLE_DOCUMENT, status: 'Lapsed decisions' })}>List them</Button>
        </div>
      )}
      {failure && (
        <div className="banner danger" role="status">
          {showPatternFault(failure)}
        </div>
      )}
      {search.suggestion && (
        <div className="banner">
          <span className="grow">
            Nothing matches, but <code>{search.suggestion}</code> would. A name without @ must be the whole label.
          </span>
          <Button onClick={() => setSettings({ ...settings, query: search.suggestion ?? '' })}>Search for that</Button>
        </div>
      )}
      {sentence && queue.length === 0 && !isSearching && !search.suggestion && (
        <div className="banner">
          <span className="grow">No sentence passes the filters. Only the current one is shown.</span>
          <Button onClick={() => setSettings(WHOLE_DOCUMENT)}>Clear the filters</Button>
        </div>
      )}
      <div className="fill">
        {sentence ? (
          <ErrorsContext value={errorsOf}>
            <SentencePanes
              {...{ sentence, goOn }}
              listing={{ sentences, listed, current, onSelect: select }}
              onTravel={step}
              listPlaces={(places) => setSettings({ ...WHOLE_DOCUMENT, places })}
            />
          </ErrorsContext>
        ) : (
          <Empty title="This document has no sentences">Undo the last edit, or delete the document.</Empty>
        )}
      </div>
    </div>
  );
}
