import { useEffect, useMemo, useState } from 'react';
import { create } from 'zustand';
import { laneFor } from '../pool';
import {
  applyEdits,
  askGrammar,
  type DocumentRecord,
  type SentenceRecord,
  useDocumentSources,
} from '../project/documents';
import { useFiltered } from './useMapped';
import { usePerSentence } from './usePerSentence';

/** The sentence in view may be typed in again. */
const SETTLE_MS = 400;

/** How many sentences of the open document the grammar has yet to label. */
export const useLabellingCount = create(() => 0);

/** Applies the texts that wait, as after a reload or an undo, and then asks the grammar, for the sentence in view first. */
export function useLabelling({ id }: DocumentRecord, sentences: SentenceRecord[], current: number): void {
  const sources = useDocumentSources(id);
  /** The sentences that this grammar could not be asked about. */
  const passed = useMemo(() => new WeakSet<SentenceRecord>(), [sources]);
  const [failures, setFailures] = useState(0);
  const isDue = (sentence: SentenceRecord) => sources.grammar && sentence.review.awaitsGrammar && !passed.has(sentence);
  const waiting = useFiltered(sentences, isDue, [passed, failures]);
  const due = waiting.includes(sentences[current]) ? sentences[current] : waiting.at(0);

  const unapplied = useFiltered(sentences, ({ review }) => review.awaitsTree);
  useEffect(() => {
    if (unapplied.length > 0) applyEdits(id);
  }, [id, unapplied]);

  useEffect(() => {
    useLabellingCount.setState(waiting.length, true);
    return () => useLabellingCount.setState(0, true);
  }, [waiting.length]);

  useEffect(() => {
    if (!due) return;
    const request = new AbortController();
    const ask = async () => {
      const wasAsked = await askGrammar(due, sources, request.signal).catch(() => false);
      if (wasAsked || request.signal.aborted) return;
      passed.add(due);
      setFailures((count) => count + 1);
    };
    const timer = setTimeout(ask, due === sentences[current] ? SETTLE_MS : 0);
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  }, [due, sources]);
}

/** Replays the stored decisions whenever the grammar changes. */
export function useLapsedDecisions(sentences: SentenceRecord[]) {
  const sources = useDocumentSources(sentences[0]?.document);
  const decided = useFiltered(sentences, ({ review }) => review.decisions?.length);
  const { results } = usePerSentence(
    decided,
    1,
    (batch, signal) => laneFor(sources.grammar).run((worker) => worker.lapsedDecisions(batch, sources), signal),
    [sources],
  );
  return { decided, results };
}
