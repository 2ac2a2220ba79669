import { useMemo, useState } from 'react';
import type { SentenceSearchMode } from '../../core/review/searching';
import type { SourceFile } from '../../core/text';
import { bulkLane, useAnswer } from '../pool';
import type { SentenceRecord } from '../project/documents';
import { useUsesCollins } from '../search/heads';
import { type PerSentence, usePerSentence } from './usePerSentence';

export const SEARCH_BATCH = 1000;
export const NO_SENTENCES: SentenceRecord[] = [];

/** The positions to highlight in each sentence that has any, keyed by its id. */
export const highlightsOf = ({ results }: PerSentence<number[]>, sentences: SentenceRecord[]) =>
  new Map(
    sentences.flatMap((sentence) =>
      results.get(sentence)?.length ? [[sentence.id, new Set(results.get(sentence))] as const] : [],
    ),
  );

export function useSearch(
  sentences: SentenceRecord[],
  { query, mode }: { query: string; mode: SentenceSearchMode },
  directives: SourceFile | undefined,
) {
  const usesCollins = useUsesCollins();
  const request = useMemo(
    () => ({ query, mode, heads: { directives, usesCollins } }),
    [query, mode, directives?.text, usesCollins],
  );
  const [stopped, setStopped] = useState<typeof request>();
  const isStopped = stopped === request;
  const isWanted = query.trim() !== '' && !isStopped;
  const search = usePerSentence(
    isWanted ? sentences : NO_SENTENCES,
    SEARCH_BATCH,
    (batch, signal) => bulkLane.run((worker) => worker.searchSentences(batch, query, mode, request.heads), signal),
    [request, isStopped],
  );
  // An edited sentence keeps its matches until it has been searched again.
  const found = useMemo(() => (isWanted && !search.failure ? highlightsOf(search, sentences) : undefined), [search]);
  const findsNothing = mode === 'tregex' && search.isComplete && found?.size === 0;
  const suggestion = useAnswer(
    bulkLane,
    async (worker) => {
      for (let start = 0; findsNothing && start < sentences.length; start += SEARCH_BATCH) {
        const pattern = await worker.suggestPattern(sentences.slice(start, start + SEARCH_BATCH), query, request.heads);
        if (pattern) return { request, pattern };
      }
      return undefined;
    },
    [request, findsNothing],
  ).value;
  return {
    found,
    isRunning: found !== undefined && !search.isComplete,
    isStopped,
    stop: () => setStopped(request),
    failure: search.failure,
    suggestion: findsNothing && suggestion?.request === request ? suggestion.pattern : undefined,
  };
}
