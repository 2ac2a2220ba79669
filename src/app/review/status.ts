import type { SentenceRecord } from '../project/documents';

export const isReviewed = ({ review }: SentenceRecord) => review.status !== 'unreviewed';

export const textOf = ({ review, shown }: SentenceRecord) => review.correction ?? shown?.text ?? '';

export const percent = (share: number) => (100 * share).toFixed(2);

const MARKS = { unreviewed: '', accepted: '✓ accepted', corrected: '✎ corrected', rejected: '✗ rejected' };

const FAILURES = {
  parsed: '',
  'no-parse': 'no parse',
  'unknown-word': 'unknown word',
  limit: 'limit reached',
  broken: 'unreadable tree',
  failed: 'parser failed',
};

export function statusOf({ review, parse, shown }: SentenceRecord): string {
  if (!parse || !shown) return 'waiting';
  return [MARKS[review.status], FAILURES[parse.status]].filter(Boolean).join(' · ');
}
