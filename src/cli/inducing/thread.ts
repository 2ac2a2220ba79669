import { parentPort, workerData } from 'node:worker_threads';
import { type InductionRequest, inductionSteps } from '../../core/review/inducing';

export interface ThreadData {
  request: InductionRequest;
  part: number;
}

/** The share that is done, and at last the result. */
export type ThreadMessage = number | string;

const { request, part } = workerData as ThreadData;
const post = (message: ThreadMessage) => parentPort?.postMessage(message);
post(inductionSteps.trainPart(request, part, post));
