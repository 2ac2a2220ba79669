import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { THREAD_SCRIPT } from '../paths';
import type { Sentence, SentenceOutput } from './job';
import type { ParseInThread, ThreadData } from './thread';

/** How far each thread may run ahead of the output, so that one slow sentence does not idle the others. */
const LEAD_PER_THREAD = 64;
/** A thread has its next sentence in hand while it sends back the last. */
const IN_HAND = 2;

/** Parses on several threads, and yields the outcomes in the order of the input. */
export async function* parseInThreads<S extends Sentence>(
  sentences: AsyncIterable<S>,
  count: number,
  workerData: ThreadData,
): AsyncGenerator<[S, SentenceOutput]> {
  const workers = Array.from(
    { length: count },
    () => new Worker(THREAD_SCRIPT, { argv: ['runParseThread'], workerData }),
  );
  const failures = new Set<(error: unknown) => void>();
  const threads = workers.map((worker) => {
    worker.on('error', (error) => {
      for (const fail of failures) fail(error);
    });
    return wrap<ParseInThread>(nodeEndpoint(worker));
  });
  const free = Array.from({ length: IN_HAND }, () => threads).flat();
  const waiting: ((thread: (typeof threads)[number]) => void)[] = [];

  const dispatch = (sentence: Sentence) =>
    new Promise<SentenceOutput>((resolve, reject) => {
      failures.add(reject);
      const run = (thread: (typeof threads)[number]) =>
        thread(sentence)
          .then(resolve, reject)
          .finally(() => {
            failures.delete(reject);
            const next = waiting.shift();
            if (next) next(thread);
            else free.push(thread);
          });
      const thread = free.shift();
      if (thread) run(thread);
      else waiting.push(run);
    });

  const outcomes: Promise<[S, SentenceOutput]>[] = [];
  try {
    for await (const sentence of sentences) {
      const outcome = dispatch(sentence).then((result): [S, SentenceOutput] => [sentence, result]);
      // A failure surfaces when its turn comes.
      outcome.catch(() => {});
      outcomes.push(outcome);
      if (outcomes.length >= count * LEAD_PER_THREAD) yield* outcomes.splice(0, 1);
    }
    yield* outcomes;
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
