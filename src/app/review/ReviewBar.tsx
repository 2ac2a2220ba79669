import { memo } from 'react';
import type { Against, Basis } from '../../core/review/scores';
import type { DocumentRecord, SentenceRecord } from '../project/documents';
import { Button, Select, showCount } from '../ui';
import { DocumentBar } from './DocumentBar';
import { LearningMenu } from './learning/LearningMenu';
import { QueueBar } from './QueueBar';
import type { QueueSettings } from './queue';
import { RunningScore, type Tallies } from './RunningScore';
import type { ErrorsOf } from './useErrors';

interface ReviewBarProps {
  document: DocumentRecord;
  sentences: SentenceRecord[];
  current: number;
  listed: number[];
  errorsOf: ErrorsOf;
  settings: QueueSettings;
  tallies: Tallies;
  basis: Basis;
  /** How many sentences pass the filters, if any filter is set. */
  filteredCount?: number;
  isSearching: boolean;
  isSearchStopped: boolean;
  /** Given while a search can be stopped. */
  stopSearch?(): void;
  add(): void;
  onSettings(settings: QueueSettings): void;
  onBasis(basis: Partial<Basis>): void;
}

/** The bar above a document. It is given a long document's sentences a moment late, so a keystroke does not draw it. */
export const ReviewBar = memo(function ReviewBar(props: ReviewBarProps) {
  const { document, sentences, current, listed, errorsOf, settings, tallies, basis, add } = props;
  const { filteredCount, isSearching, isSearchStopped, stopSearch } = props;
  return (
    <DocumentBar {...{ document, sentences, current, add }}>
      <QueueBar {...{ errorsOf, settings, sentences }} onChange={props.onSettings}>
        {isSearching && 'Searching…'}
        {stopSearch && (
          <span className="late">
            <Button look="quiet" onClick={stopSearch}>
              Stop
            </Button>
          </span>
        )}
        {isSearchStopped && 'Search stopped'}
        {!isSearching && !isSearchStopped && filteredCount !== undefined && `${showCount(filteredCount)} listed`}
      </QueueBar>
      {document.gold && (
        <Select<Against>
          label="Compare the parse with"
          value={basis.against}
          options={['gold', 'correction']}
          titleOf={(side) => `against ${side}`}
          onChange={(side) => props.onBasis({ against: side })}
        />
      )}
      {document.kind === 'text' && <LearningMenu {...{ document, sentences, listed, current }} />}
      {/* A merged document has no parser to score, and the figure would be taken for the agreement. */}
      {(!document.agreement || document.gold) && <RunningScore {...{ tallies, basis }} />}
    </DocumentBar>
  );
});
