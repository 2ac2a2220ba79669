import { hasErrors } from '../../core/text';
import { readTextTree } from '../../core/texttree';
import { phrasesOf, unpackTree } from '../../core/tree';
import type { SentenceRecord } from '../project/documents';

export const isReviewed = ({ review }: SentenceRecord) => review.status !== 'unreviewed';

/** Whether its TextTree is known to be right. */
export const isSettled = ({ review }: SentenceRecord) => review.status === 'accepted' || review.status === 'corrected';

export const textOf = ({ review, shown }: SentenceRecord) => review.correction ?? shown?.text ?? '';

/** Why the correction cannot be scored or exported, if it cannot. */
export function flawOf({ review: { correction }, shown }: SentenceRecord): string | undefined {
  if (correction === undefined) return undefined;
  const { diagnostics, mismatch } = readTextTree(correction, shown?.tokens.length ? shown.tokens : undefined);
  return hasErrors(diagnostics) ? 'broken brackets' : mismatch && 'changed words';
}

/** Whether the parse, as it stands, goes against an answer about one of its phrases. */
export function defiesAnswers({ review: { correction, decisions = [] }, parse }: SentenceRecord): boolean {
  if (correction !== undefined || decisions.length === 0 || !parse?.tree) return false;
  const phrases = phrasesOf(unpackTree(parse.tree));
  return decisions.some(
    ({ label, ranges: [start, end, ...more], rule, answer }) =>
      more.length === 0 &&
      rule === undefined &&
      answer !== phrases.some((phrase) => phrase.node.label === label && phrase.start === start && phrase.end === end),
  );
}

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
  const flaw = flawOf(sentence);
  if (!parse || !shown) return 'waiting';
  return [
    MARKS[review.status],
    flaw && `⚠ ${flaw}`,
    FAILURES[parse.status],
    review.flagged && '⚑ flagged',
    versions && 'disputed',
    trust !== undefined && `trust ${trust.toFixed(2)}`,
  ]
    .filter(Boolean)
    .join(' · ');
}
