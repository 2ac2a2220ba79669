import { useMemo } from 'react';
import { takesProposals } from '../../core/review/error-types';
import { canDeferLayout } from '../../core/review/preparing';
import { isInProgress, isReviewed } from '../../core/review/status';
import { isPunctuation } from '../../core/texttree';
import type { SentenceRecord } from '../project/documents';
import { Button, Dialog, showCount } from '../ui';
import type { QueueSettings } from './queue';
import type { ErrorsOf } from './useErrors';
import { useFiltered } from './useMapped';

/** A rate over less time than this says nothing. */
const MIN_TIMED_MS = 5000;

const isParsed = (sentence: SentenceRecord) => (sentence.shown ? !sentence.shown.noParse : canDeferLayout(sentence));

/** Whether it counts for more than a parse. */
const isWorkedOn = (sentence: SentenceRecord) =>
  isReviewed(sentence) || isInProgress(sentence) || takesProposals(sentence) || sentence.review.errors?.length;

export function useProgress(sentences: readonly SentenceRecord[], errorsOf: ErrorsOf) {
  const workedOn = useFiltered(sentences, isWorkedOn);
  const notParsed = useFiltered(sentences, (sentence) => !isParsed(sentence));
  const total = sentences.length;
  return useMemo(() => {
    const waiting = notParsed.filter(({ shown }) => !shown).length;
    return { ...tallyWork(workedOn, errorsOf), total, attempted: total - waiting, parsed: total - notParsed.length };
  }, [workedOn, notParsed, total, errorsOf]);
}

function tallyWork(sentences: readonly SentenceRecord[], errorsOf: ErrorsOf) {
  const counts = { reviewed: 0, inProgress: 0, right: 0, corrected: 0, rejected: 0 };
  const errors = new Map<string, number>();
  let words = 0;
  let ms = 0;
  let proposed = 0;
  for (const sentence of sentences) {
    const { review, shown } = sentence;
    if (isInProgress(sentence)) counts.inProgress++;
    for (const { type, isProposed } of errorsOf(sentence)) {
      errors.set(type, (errors.get(type) ?? 0) + 1);
      if (isProposed) proposed++;
    }
    if (review.status === 'unreviewed') continue;
    counts.reviewed++;
    if (review.status !== 'accepted') counts[review.status]++;
    else if (!shown?.noParse) counts.right++;
    if (review.ms === undefined) continue;
    ms += review.ms;
    words += shown?.tokens.filter((token) => !isPunctuation(token)).length ?? 0;
  }
  return {
    ...counts,
    errors,
    proposed,
    wordsAnHour: ms < MIN_TIMED_MS ? 0 : Math.round((words * 3600_000) / ms),
  };
}

interface ProgressDialogProps {
  progress: ReturnType<typeof useProgress>;
  onFilter(filter: Partial<QueueSettings>): void;
  keepProposed(): void;
  onClose(): void;
}

export function ProgressDialog({ progress, onFilter, keepProposed, onClose }: ProgressDialogProps) {
  const { total, reviewed, attempted, parsed, right, corrected, rejected, errors, wordsAnHour } = progress;
  const allErrors = [...errors.values()].reduce((sum, count) => sum + count, 0);
  const row = (title: string, part: number, whole: number, filter: Partial<QueueSettings>) => (
    <tr key={title}>
      <th scope="row">
        <button type="button" className="link" onClick={() => onFilter(filter)}>
          {title}
        </button>
      </th>
      <td>
        <progress aria-label={title} value={part} max={whole || 1} />
      </td>
      <td>
        {showCount(part)} of {showCount(whole)}
      </td>
      <td>{whole > 0 ? `${((100 * part) / whole).toFixed(1)}%` : '–'}</td>
    </tr>
  );
  return (
    <Dialog title="Progress" onClose={onClose}>
      <table className="table">
        <tbody>
          {row('Reviewed', reviewed, total, { order: 'By status' })}
          {row('In progress', progress.inProgress, total, { status: 'In progress' })}
          {row('Parsed', parsed, attempted, {})}
          {row('Without a parse', attempted - parsed, attempted, { status: 'No parse' })}
          {row('Accepted as parsed', right, reviewed, { status: 'Accepted' })}
          {row('Corrected', corrected, reviewed, { status: 'Corrected' })}
          {row('Rejected', rejected, reviewed, { status: 'Rejected' })}
          <tr>
            <th colSpan={4} scope="colgroup">
              <h3>Errors by type</h3>
            </th>
          </tr>
          {[...errors]
            .sort((a, b) => b[1] - a[1])
            .map(([errorType, count]) => row(errorType, count, allErrors, { errorType }))}
        </tbody>
      </table>
      {errors.size === 0 && (
        <p className="muted">
          None yet. Error types are proposed when you correct a sentence. The keys 1 to 9 note one on the current line.
        </p>
      )}
      {progress.proposed > 0 && (
        <p className="row">
          <span className="grow muted">
            Proposed by corrections: {showCount(progress.proposed)} of these. Exports have only those that are kept.
          </span>
          <Button onClick={keepProposed}>Keep them all</Button>
        </p>
      )}
      <p>
        {wordsAnHour > 0 ? `${showCount(wordsAnHour)} words an hour.` : 'Your speed is not known yet.'} A long pause
        counts as two minutes.
      </p>
    </Dialog>
  );
}
