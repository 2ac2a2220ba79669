import { hasDoubts } from '../../core/review/doubtful-lines';
import { hasOpenDisputes, isInProgress } from '../../core/review/status';
import type { SentenceRecord } from '../project/documents';
import { showChance } from './doubt/marks';

const FAULTS = { unreadable: 'broken brackets', words: 'changed words', unmatched: 'no tree fits' };

/** Why the text is not the TextTree of the sentence's tree, if it is not. */
export const faultMessageOf = ({ review: { fault } }: SentenceRecord) => fault && FAULTS[fault];

const MARKS = { unreviewed: '', accepted: '✓ accepted', corrected: '✎ corrected', rejected: '✗ rejected' };

const FAILURES = {
  parsed: '',
  'no-parse': 'no parse',
  'unknown-word': 'unknown word',
  limit: 'limit reached',
  broken: 'unreadable tree',
  failed: 'parser failed',
};

export function statusOf(sentence: SentenceRecord): string {
  const { review, parse, shown, versions, trust } = sentence;
  const flaw = faultMessageOf(sentence);
  if (!parse || !shown) return review.flagged ? 'waiting · ⚑ flagged' : 'waiting';
  return [
    isInProgress(sentence) ? '◐ in progress' : MARKS[review.status],
    flaw && `⚠ ${flaw}`,
    FAILURES[parse.status],
    parse.isRevised && review.status === 'unreviewed' && 'parsed anew',
    review.flagged && '⚑ flagged',
    versions && (hasOpenDisputes(sentence) ? 'disputed' : 'settled'),
    hasDoubts(sentence) && !isInProgress(sentence) && `${showChance(parse.confidence ?? 0)} sure`,
    trust !== undefined && `trust ${trust.toFixed(2)}`,
  ]
    .filter(Boolean)
    .join(' · ');
}
