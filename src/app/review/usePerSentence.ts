import { type DependencyList, useEffect, useMemo, useState } from 'react';
import type { SentenceRecord } from '../project/documents';
import { messageOf } from '../ui';

export interface PerSentence<T> {
  results: WeakMap<SentenceRecord, T>;
  /** Whether every sentence has had a result since the inputs changed. */
  isComplete: boolean;
  failure?: string;
}

const SETTLE_MS = 60;
const BATCHES_PER_REPORT = 10;

/** Works something out for each sentence, in batches. Records are immutable, so only a changed one is done again. */
export function usePerSentence<T>(
  sentences: readonly SentenceRecord[],
  batchSize: number,
  ask: (batch: SentenceRecord[], signal: AbortSignal) => Promise<T[]>,
  inputs: DependencyList,
): PerSentence<T> {
  // The caller lists what `ask` depends on.
  const job = useMemo(
    () => ({
      results: new WeakMap<SentenceRecord, T>(),
      ask,
      sentences,
      isRunning: false,
      stop: new AbortController(),
    }),
    inputs,
  );
  const [state, setState] = useState<PerSentence<T>>();
  useEffect(() => () => job.stop.abort(), [job]);
  useEffect(() => {
    job.sentences = sentences;
    if (job.isRunning) return;
    job.isRunning = true;
    const { results, stop } = job;
    const report = (isComplete: boolean, failure?: string) => {
      if (stop.signal.aborted) return;
      setState((old) => {
        const wasComplete = old?.results === results && old.isComplete;
        return { results, isComplete: isComplete || wasComplete, failure };
      });
    };
    const work = async () => {
      let done: typeof sentences | undefined;
      while (done !== job.sentences) {
        await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
        done = job.sentences;
        const missing = done.filter((sentence) => !results.has(sentence));
        for (let start = 0; start < missing.length; start += batchSize) {
          const batch = missing.slice(start, start + batchSize);
          for (const [at, result] of (await job.ask(batch, stop.signal)).entries()) results.set(batch[at], result);
          const hasMore = start + batchSize < missing.length;
          if (hasMore && start % (BATCHES_PER_REPORT * batchSize) === 0) report(false);
        }
        report(true);
      }
      job.isRunning = false;
    };
    work().catch((error) => report(true, messageOf(error)));
  }, [job, sentences, batchSize]);
  return useMemo(
    () => (state?.results === job.results ? state : { results: job.results, isComplete: false }),
    [state, job],
  );
}
