export { laneFor, useCompilation } from './compiling';
export { halt, resume, useHalt } from './halting';
export * from './lanes';
export { deferredLane, type Lane, type WorkerApi } from './slot';
export { useAnswer, useFirstAnswer } from './useAnswer';
