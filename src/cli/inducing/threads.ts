import { Worker } from 'node:worker_threads';
import type { InductionRequest } from '../../core/review/inducing';
import { THREAD_SCRIPT } from '../paths';
import type { ThreadData, ThreadMessage } from './thread';

type OnProgress = (share: number) => void;

function trainInThread(workerData: ThreadData, onProgress: OnProgress): Promise<string> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(THREAD_SCRIPT, { argv: ['runInduceThread'], workerData });
    worker.on('error', reject);
    worker.on('message', (message: ThreadMessage) => {
      if (typeof message === 'number') onProgress(message);
      else resolve(message);
    });
  });
}

/** Trains each part on a thread of its own, so many at a time. */
export function threadedTrainer(request: InductionRequest, count: number) {
  const lanes = Array.from({ length: count }, (): Promise<unknown> => Promise.resolve());
  return (part: number, onProgress: OnProgress): Promise<string> => {
    const result = lanes[part % count].then(() => trainInThread({ request, part }, onProgress));
    lanes[part % count] = result;
    return result;
  };
}
