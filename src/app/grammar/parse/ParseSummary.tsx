import type { Preview } from '../../../core/grammars';
import { Button, Stepper, showProbability } from '../../ui';

interface ParseSummaryProps {
  preview: Preview;
  step(by: number): void;
  /** Absent once more time has been given. */
  allowMoreTime?(): void;
}

/** The word as the grammar has it, if only its capitals differ. */
function OtherCase({ word, preview }: { word: string; preview: ParseSummaryProps['preview'] }) {
  const suggestions = preview.explanation?.findings.flatMap((finding) => finding.suggestions ?? []) ?? [];
  const other = suggestions.find((each) => each.toLowerCase() === word.toLowerCase());
  return other === undefined ? null : <span className="muted">(it has “{other}”) </span>;
}

/** What came of the sentence, in one line. */
export function ParseSummary({ preview, step, allowMoreTime }: ParseSummaryProps) {
  const { status, tokens, unknown, count, rank, pruned, logProbability, clashes } = preview;
  if (clashes) {
    return (
      <>
        <strong className="danger">No parse.</strong> Near miss{' '}
        <Stepper what="near miss" at={rank} {...{ count, step }} />
      </>
    );
  }
  if (status === 'unknown-word') {
    return (
      <span>
        <strong>Not in the grammar:</strong>{' '}
        {[...new Set(unknown.map((position) => tokens[position]))].map((word) => (
          <span key={word}>
            <bdi className="grammar-unknown">{word}</bdi> <OtherCase {...{ word, preview }} />
          </span>
        ))}
      </span>
    );
  }
  if (status === 'no-parse') {
    return (
      <span>
        <strong className="danger">No parse.</strong> These are the largest chunks.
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
      <Stepper what="parse" at={rank} {...{ count, step }} />
      {pruned && (
        <span className="muted" title="Unlikely constituents were left out, and are not counted">
          pruned{logProbability !== undefined && ' ·'}
        </span>
      )}
      {logProbability !== undefined && <span className="muted">probability {showProbability(logProbability)}</span>}
    </>
  );
}
