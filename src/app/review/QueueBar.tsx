import { SlidersHorizontal } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { isDependencyRecord } from '../../core/review/dependencies';
import { keepProposedErrors, type SentenceRecord } from '../project/documents';
import { PatternCard } from '../search/PatternCard';
import { useCommands } from '../shell/commands';
import { Button, Dialog, IconButton, keysOf, NumberInput, Select, showCount } from '../ui';
import { useErrorTypes } from './ErrorTypes';
import { ProgressDialog, useProgress } from './Progress';
import { MEASURES, ORDERS, type QueueSettings, STATUSES, WHOLE_DOCUMENT } from './queue';
import { focusList } from './SentenceList';
import type { ErrorsOf } from './useErrors';
import { useFiltered } from './useMapped';

interface QueueBarProps {
  settings: QueueSettings;
  onChange(settings: QueueSettings): void;
  sentences: SentenceRecord[];
  errorsOf: ErrorsOf;
  /** What the search has to say. */
  children: ReactNode;
}

const MODES = { word: 'Word', regex: 'Regular expression', tregex: 'Tree pattern', dependency: 'Columns' };
const HINTS = {
  word: 'Search for words',
  regex: 'Such as: \\w+ing of',
  tregex: 'Such as: @VP < (@PP < (IN < with))',
  dependency: 'Such as: rel=obj head.lemma=eat',
};

export function QueueBar({ settings, onChange, sentences, errorsOf, children }: QueueBarProps) {
  const [dialog, setDialog] = useState<'ranges' | 'progress'>();
  const search = useRef<HTMLInputElement>(null);
  const errorTypes = useErrorTypes();
  const progress = useProgress(sentences, errorsOf);
  const set = (change: Partial<QueueSettings>) => onChange({ ...settings, ...change });
  const close = () => setDialog(undefined);
  const hasDependencies = useFiltered(sentences, isDependencyRecord).length > 0;
  const statuses = keysOf(STATUSES).filter((status) => hasDependencies || status !== 'Failed checks');
  const modes = keysOf(MODES).filter((mode) => mode !== (hasDependencies ? 'tregex' : 'dependency'));
  const orders = keysOf(ORDERS);
  const types = [...new Set([...errorTypes, ...progress.errors.keys()])];
  useCommands([
    { title: 'Search the sentences', shortcut: '/', run: () => search.current?.select() },
    { title: 'Show the progress and the errors by type', shortcut: 'i', run: () => setDialog('progress') },
    { title: 'Filter by error, length, score or ambiguity…', run: () => setDialog('ranges') },
    { title: 'Clear the filters', run: () => onChange(WHOLE_DOCUMENT) },
    ...statuses.map((status) => ({ title: `Filter: ${status}`, run: () => set({ status }) })),
    ...types.map((errorType) => ({ title: `Filter by error: ${errorType}`, run: () => set({ errorType }) })),
    ...orders.map((order) => ({ title: `Sort: ${order}`, run: () => set({ order }) })),
  ]);
  const hasRanges = Object.values(settings.ranges).some(({ from, to }) => (from ?? to) !== undefined);
  return (
    <>
      <Select label="Status" value={settings.status} options={statuses} onChange={(status) => set({ status })} />
      <IconButton
        icon={SlidersHorizontal}
        label="Filter by error, length, score or ambiguity"
        aria-pressed={hasRanges || settings.errorType !== ''}
        onClick={() => setDialog('ranges')}
      />
      <Select label="Order" value={settings.order} options={orders} onChange={(order) => set({ order })} />
      <Select
        label="Search by"
        value={settings.mode}
        options={modes}
        titleOf={(mode) => MODES[mode]}
        onChange={(mode) => set({ mode })}
      />
      <input
        ref={search}
        className="review-search"
        aria-label="Search the sentences"
        placeholder={HINTS[settings.mode]}
        spellCheck={false}
        value={settings.query}
        onChange={({ target }) => set({ query: target.value.normalize('NFC') })}
        onKeyDown={({ key, currentTarget }) => {
          if (key !== 'Enter' && key !== 'Escape') return;
          // While a search runs, there may be no list to take the focus.
          currentTarget.blur();
          focusList();
        }}
      />
      {settings.mode === 'tregex' && <PatternCard />}
      <span className="grow clip" role="status">
        {children}
      </span>
      <Button look="quiet" title="Progress, and errors by type" onClick={() => setDialog('progress')}>
        <span data-testid="reviewed">
          {showCount(progress.reviewed)} of {showCount(sentences.length)} reviewed
        </span>
        {progress.inProgress > 0 && <span className="warning">{showCount(progress.inProgress)} in progress</span>}
      </Button>
      {dialog === 'ranges' && (
        <Ranges ranges={settings.ranges} onChange={(ranges) => set({ ranges })} onClose={close}>
          <div className="row">
            <span className="grow">Error type</span>
            <Select
              label="Error type"
              value={settings.errorType}
              options={['', ...types]}
              titleOf={(type) => type || 'Any'}
              onChange={(errorType) => set({ errorType })}
            />
          </div>
        </Ranges>
      )}
      {dialog === 'progress' && (
        <ProgressDialog
          progress={progress}
          keepProposed={() => keepProposedErrors(sentences, errorsOf)}
          onClose={close}
          onFilter={(filter) => {
            onChange({ ...WHOLE_DOCUMENT, ...filter });
            close();
          }}
        />
      )}
    </>
  );
}

function Ranges({
  ranges,
  onChange,
  onClose,
  children,
}: {
  children: ReactNode;
  ranges: QueueSettings['ranges'];
  onChange(ranges: QueueSettings['ranges']): void;
  onClose(): void;
}) {
  return (
    <Dialog title="Filter by error, length, score or ambiguity" onClose={onClose}>
      {children}
      {keysOf(MEASURES).map((name) => (
        <div key={name} className="row">
          <span className="grow">{name}</span>
          {(['from', 'to'] as const).map((side) => (
            <NumberInput
              key={side}
              label={`${name}, ${side}`}
              placeholder={side}
              value={ranges[name]?.[side]}
              onChange={(value) => onChange({ ...ranges, [name]: { ...ranges[name], [side]: value } })}
            />
          ))}
        </div>
      ))}
      <p className="muted">A score runs from 0 to 1. A sentence has one once it is accepted, or has a gold tree.</p>
    </Dialog>
  );
}
