import { memo, useMemo } from 'react';
import { type Basis, conventionsOf, type Tally } from '../../core/review/scores';
import { isSettled } from '../../core/review/status';
import { quickLane } from '../pool';
import type { SentenceRecord } from '../project/documents';
import { percent } from '../ui';
import { type PerSentence, usePerSentence } from './usePerSentence';

const BATCH_SIZE = 40;

export interface Tallies extends PerSentence<Tally | null> {
  counted: SentenceRecord[];
}

/** The same object while they stay the same, since a new one has every sentence scored again. */
export function useConventions(sentences: SentenceRecord[]): Basis['conventions'] {
  const json = useMemo(() => JSON.stringify(conventionsOf(sentences)), [sentences]);
  return useMemo(() => JSON.parse(json), [json]);
}

/** Of the sentences that are known to be right, or of those with a gold tree. */
export function useTallies(sentences: SentenceRecord[], basis: Basis): Tallies {
  const counted = useMemo(
    () =>
      sentences.filter((sentence) =>
        basis.against === 'gold' ? sentence.gold && sentence.shown : isSettled(sentence),
      ),
    [sentences, basis],
  );
  const tallies = usePerSentence(
    counted,
    BATCH_SIZE,
    (batch, signal) => quickLane.run((worker) => worker.tallySentences(batch, basis), signal),
    [basis],
  );
  // A changed sentence counts once its tally is there.
  return useMemo(() => ({ ...tallies, counted }), [tallies]);
}

export const RunningScore = memo(function RunningScore({
  tallies: { counted, results },
  basis,
}: {
  tallies: Tallies;
  basis: Basis;
}) {
  const known = counted.flatMap((sentence) => results.get(sentence) ?? []);
  const unscored = counted.filter((sentence) => results.get(sentence) === null).length;
  const [matched, gold, test, words, lineages] = (
    ['matched', 'goldBrackets', 'testBrackets', 'words', 'leafAncestor'] as const
  ).map((key) => known.reduce((sum, tally) => sum + tally[key], 0));
  const gapped = known.flatMap((tally) => tally.discontinuous ?? []);
  const [gappedMatched, gappedGold, gappedTest] = (['matched', 'goldBrackets', 'testBrackets'] as const).map((key) =>
    gapped.reduce((sum, counts) => sum + counts[key], 0),
  );
  const tags = basis.isLabelled ? (basis.conventions?.punctuationTags ?? []) : [];
  const title = [
    `The parses of ${known.length} sentences against the ${basis.against}`,
    `on ${basis.isLabelled ? 'labelled trees' : 'TextTree brackets'}`,
    ...(tags.length > 0 ? [`with ${tags.join(' ')} taken for punctuation`] : []),
    `precision ${percent(matched / test)}, recall ${percent(matched / gold)}. LA is the leaf-ancestor score.`,
  ].join(', ');
  return (
    <span data-testid="running-score" title={title}>
      {known.length > 0 && (
        <>
          <strong>F1 {percent((2 * matched) / (gold + test))}</strong>
          {gapped.length > 0 && ` · discontinuous ${percent((2 * gappedMatched) / (gappedGold + gappedTest))}`} · LA{' '}
          {(lineages / (words || 1)).toFixed(3)}
        </>
      )}
      {unscored > 0 && <span className="danger"> · {unscored} not scored</span>}
    </span>
  );
});
