import { sum } from 'd3';
import { memo, useMemo } from 'react';
import { type Basis, conventionsOf, type Tally } from '../../core/review/scores';
import { isSettled } from '../../core/review/status';
import { quickLane } from '../pool';
import type { SentenceRecord } from '../project/documents';
import { percent } from '../ui';
import { useFiltered, useMapped } from './useMapped';
import { type PerSentence, usePerSentence } from './usePerSentence';

const BATCH_SIZE = 40;

export interface Tallies extends PerSentence<Tally | null> {
  counted: SentenceRecord[];
}

/** The same object while they stay the same, since a new one has every sentence scored again. */
export function useConventions(sentences: SentenceRecord[]): Basis['conventions'] {
  // No review has a say in them.
  const parses = useMapped(sentences, ({ parse }) => parse);
  const golds = useMapped(sentences, ({ gold }) => gold);
  const json = useMemo(() => JSON.stringify(conventionsOf(sentences)), [parses, golds]);
  return useMemo(() => JSON.parse(json), [json]);
}

/** The tallies of the sentences that are known to be right or, against the gold, of those with a gold tree. */
export function useTallies(sentences: SentenceRecord[], basis: Basis): Tallies {
  const isCounted = (sentence: SentenceRecord) =>
    basis.against === 'gold' ? sentence.gold && sentence.shown : isSettled(sentence);
  const counted = useFiltered(sentences, isCounted, [basis]);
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
  const ofArcs = known.filter(({ arcs }) => arcs);
  // Arcs and brackets do not add up, so the rare sentence without arcs among those with them is left out.
  const pooled = ofArcs.length > 0 ? ofArcs : known;
  const { lead, rest, title } = (ofArcs.length > 0 ? arcFigures : bracketFigures)(pooled, basis);
  const leafAncestor = sum(pooled, (tally) => tally.leafAncestor) / (sum(pooled, (tally) => tally.words) || 1);
  const leftOut = unscored + known.length - pooled.length;
  return (
    <span data-testid="running-score" title={title}>
      {pooled.length > 0 && (
        <>
          <strong>{lead}</strong>
          {rest && ` · ${rest}`} · LA {leafAncestor.toFixed(3)}
        </>
      )}
      {leftOut > 0 && <span className="danger"> · {leftOut} not scored</span>}
    </span>
  );
});

interface Figures {
  lead: string;
  rest?: string;
  title: string;
}

function arcFigures(known: Tally[], { against }: Basis): Figures {
  const [las, uas] = (['las', 'uas'] as const).map((metric) => {
    const counts = known.flatMap(({ arcs }) => arcs?.[metric] ?? []);
    return percent(sum(counts, ({ correct }) => 2 * correct) / sum(counts, ({ gold, predicted }) => gold + predicted));
  });
  const title = `The parses of ${known.length} sentences against the ${against}, punctuation included. UAS counts the right heads, and LAS those with the right relation too. LA is the leaf-ancestor score of the chains of heads.`;
  return { lead: `LAS ${las}`, rest: `UAS ${uas}`, title };
}

function bracketFigures(known: Tally[], basis: Basis): Figures {
  const [matched, gold, test] = (['matched', 'goldBrackets', 'testBrackets'] as const).map((key) =>
    sum(known, (tally) => tally[key]),
  );
  const gapped = known.flatMap((tally) => tally.discontinuous ?? []);
  const [gappedMatched, gappedGold, gappedTest] = (['matched', 'goldBrackets', 'testBrackets'] as const).map((key) =>
    sum(gapped, (counts) => counts[key]),
  );
  const tags = basis.isLabelled ? (basis.conventions?.punctuationTags ?? []) : [];
  const title = [
    `The parses of ${known.length} sentences against the ${basis.against}`,
    `on ${basis.isLabelled ? 'labelled trees' : 'TextTree brackets'}`,
    ...(tags.length > 0 ? [`with ${tags.join(' ')} taken for punctuation`] : []),
    `precision ${percent(matched / test)}, recall ${percent(matched / gold)}. LA is the leaf-ancestor score.`,
  ].join(', ');
  return {
    lead: `F1 ${percent((2 * matched) / (gold + test))}`,
    rest: gapped.length > 0 ? `discontinuous ${percent((2 * gappedMatched) / (gappedGold + gappedTest))}` : undefined,
    title,
  };
}
