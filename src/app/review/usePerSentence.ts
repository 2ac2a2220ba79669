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
    const tell = (isComplete: boolean, failure?: string) =>
      stop.signal.aborted ||
      setState((old) => ({ results, isComplete: isComplete || (old?.results === results && old.isComplete), failure }));
    const work = async () => {
      for (let done: typeof sentences | undefined; done !== job.sentences; ) {
        await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
        done = job.sentences;
        const missing = done.filter((sentence) => !results.has(sentence));
        for (let start = 0; start < missing.length; start += batchSize) {
          const batch = missing.slice(start, start + batchSize);
          for (const [at, result] of (await job.ask(batch, stop.signal)).entries()) results.set(batch[at], result);
          if (start % (10 * batchSize) === 0 && start + batchSize < missing.length) tell(false);
        }
        tell(true);
      }
      job.isRunning = false;
    };
    work().catch((error) => tell(true, messageOf(error)));
  }, [job, sentences, batchSize]);
  return useMemo(
    () => (state?.results === job.results ? state : { results: job.results, isComplete: false }),
    [state, job],
  );
}
