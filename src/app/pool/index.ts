export { laneFor, useCompilation } from './compiling';
export { halt, resume, useHalt } from './halting';
export * from './lanes';
export type { Lane, WorkerApi } from './slot';
export { useAnswer } from './useAnswer';
