import { type Remote, wrap } from 'comlink';
import type { Api } from '../../../workers/api';

export type WorkerApi = Remote<Api>;

export type Ask<T> = (worker: WorkerApi) => Promise<T>;

export interface Lane {
  run<T>(ask: Ask<T>, signal?: AbortSignal): Promise<T>;
}

/** A lane whose jobs queue behind the others that are asked for at the same moment. */
export const deferredLane = (lane: Lane): Lane => ({
  run: (ask, signal) => Promise.resolve().then(() => lane.run(ask, signal)),
});

/** Most jobs end within this time of being cancelled, and then their worker keeps its compiled grammars. */
const GRACE_MS = 700;

/** One worker, with its jobs in a queue. It starts with its first job, and is replaced if it crashes or overruns. */
export class Slot {
  private running?: { worker: Worker; api: WorkerApi };
  private last: Promise<unknown> = Promise.resolve();
  /** How many jobs are running or waiting. */
  load = 0;

  run<T>(ask: Ask<T>, signal?: AbortSignal): Promise<T> {
    const isIdle = this.load === 0;
    this.load++;
    // An idle worker starts at once, and so works while the page draws the change that called for the job.
    const result = isIdle ? this.execute(ask, signal) : this.last.then(() => this.execute(ask, signal));
    this.last = result.catch(() => {}).then(() => this.load--);
    return result;
  }

  private async execute<T>(ask: Ask<T>, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted();
    this.running ??= start();
    const { worker, api } = this.running;
    const finished = new AbortController();
    const watched = { signal: finished.signal };
    const broken = new Promise<never>((_, reject) => {
      const end = (reason: unknown) => {
        if (finished.signal.aborted) return;
        worker.terminate();
        this.running = undefined;
        reject(reason);
      };
      const crash = () =>
        end(
          new Error(
            'A background worker broke down, and has been replaced. Your work is unharmed. If it happens again, reload the page.',
          ),
        );
      worker.addEventListener('error', crash, watched);
      worker.addEventListener('messageerror', crash, watched);
      signal?.addEventListener('abort', () => setTimeout(() => end(signal.reason), GRACE_MS), watched);
    });
    try {
      return await Promise.race([ask(api), broken]);
    } finally {
      finished.abort();
    }
  }
}

function start() {
  const worker = new Worker(new URL('../../../workers/worker.ts', import.meta.url), { type: 'module' });
  return { worker, api: wrap<Api>(worker) };
}
