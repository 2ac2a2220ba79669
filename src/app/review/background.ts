import { useEffect, useMemo, useState } from 'react';
import { laneFor } from '../pool';
import { type DocumentRecord, type SentenceRecord, updateSentences } from '../project/documents';
import { useSources } from '../project/sources';
import { usePerSentence } from './usePerSentence';

const SETTLE_MS = 400;

/** Gives each correction its labelled tree, the one in view first. Another parser's trees keep their own labels. */
export function useLabelling({ id, kind }: DocumentRecord, sentences: SentenceRecord[], current: number): void {
  const sources = useSources();
  const [passed] = useState(() => new WeakSet<SentenceRecord>());
  const [rounds, setRounds] = useState(0);
  const isDue = (sentence: SentenceRecord) => {
    const { correction, labelled } = sentence.review;
    return correction !== undefined && labelled?.of !== correction && !passed.has(sentence);
  };
  const due = useMemo(
    () => (sentences[current] && isDue(sentences[current]) ? sentences[current] : sentences.find(isDue)),
    [sentences, rounds],
  );

  useEffect(() => {
    if (!due) return;
    const given = kind === 'trees' ? { ...sources, grammar: undefined } : sources;
    const timer = setTimeout(async () => {
      const labelled = await laneFor(given.grammar)
        .run((worker) => worker.labelCorrection(due, given))
        .catch(() => undefined);
      passed.add(due);
      setRounds((count) => count + 1);
      if (!labelled) return;
      updateSentences(id, ({ id: other, review }) =>
        other === due.id && review.correction === labelled.of && review.labelled?.of !== labelled.of
          ? { review: { ...review, labelled } }
          : undefined,
      );
    }, SETTLE_MS);
    return () => clearTimeout(timer);
  }, [due, sources]);
}

/** Replays the stored decisions whenever the grammar changes. */
export function useLapsedDecisions(sentences: SentenceRecord[]) {
  const sources = useSources();
  const decided = useMemo(() => sentences.filter(({ review }) => review.decisions?.length), [sentences]);
  const { results } = usePerSentence(
    decided,
    1,
    (batch, signal) => laneFor(sources.grammar).run((worker) => worker.lapsedDecisions(batch, sources), signal),
    [sources],
  );
  return { decided, results };
}
