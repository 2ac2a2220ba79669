import type { SentenceRecord } from '../project/documents';

export const isReviewed = ({ review }: SentenceRecord) => review.status !== 'unreviewed';

/** Whether its TextTree is known to be right. */
export const isSettled = ({ review }: SentenceRecord) => review.status === 'accepted' || review.status === 'corrected';

export const textOf = ({ review, shown }: SentenceRecord) => review.correction ?? shown?.text ?? '';

const MARKS = { unreviewed: '', accepted: '✓ accepted', corrected: '✎ corrected', rejected: '✗ rejected' };

const FAILURES = {
  parsed: '',
  'no-parse': 'no parse',
  'unknown-word': 'unknown word',
  limit: 'limit reached',
  broken: 'unreadable tree',
  failed: 'parser failed',
};

export function statusOf({ review, parse, shown, versions, trust }: SentenceRecord): string {
  if (!parse || !shown) return 'waiting';
  return [
    MARKS[review.status],
    FAILURES[parse.status],
    review.flagged && '⚑ flagged',
    versions && 'disputed',
    trust !== undefined && `trust ${trust.toFixed(2)}`,
  ]
    .filter(Boolean)
    .join(' · ');
}
