import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { Preview } from '../../../workers/grammar-preview';
import { Button, IconButton } from '../ui';
import { showCount, showProbability } from './figures';

interface ParseSummaryProps {
  preview: Preview;
  step(by: number): void;
  /** Absent once more time has been given. */
  allowMoreTime?(): void;
}

/** What came of the sentence, in one line. */
export function ParseSummary({ preview, step, allowMoreTime }: ParseSummaryProps) {
  const { status, tokens, unknown, count, rank, pruned, analysis } = preview;
  if (status === 'unknown-word') {
    return (
      <span>
        <strong>Not in the grammar:</strong>{' '}
        {[...new Set(unknown.map((position) => tokens[position]))].map((word) => (
          <span key={word}>
            <bdi className="grammar-unknown">{word}</bdi>{' '}
          </span>
        ))}
      </span>
    );
  }
  if (status === 'no-parse') {
    return (
      <span>
        <strong>No parse.</strong> These are the largest chunks that the grammar finds.
      </span>
    );
  }
  if (status === 'limit') {
    return (
      <>
        <span className="grow">
          <strong>Limit reached.</strong> The sentence needs too much time or memory.
        </span>
        {allowMoreTime && <Button onClick={allowMoreTime}>Try for a minute</Button>}
      </>
    );
  }
  return (
    <>
      <IconButton icon={ChevronLeft} label="Previous parse" disabled={rank === 0} onClick={() => step(-1)} />
      <strong className="grammar-count" title={`Parses: ${count}`}>
        {rank + 1} of {showCount(count)}
      </strong>
      <IconButton
        icon={ChevronRight}
        label="Next parse"
        disabled={count !== 'infinite' && rank + 1 >= count}
        onClick={() => step(1)}
      />
      {pruned && (
        <span className="muted" title="Unlikely constituents were left out, and are not counted">
          pruned
        </span>
      )}
      {analysis?.logProbability !== undefined && (
        <span className="muted">probability {showProbability(analysis.logProbability)}</span>
      )}
    </>
  );
}
