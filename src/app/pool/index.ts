export { laneFor, useCompilation } from './compiling';
export * from './lanes';
export type { Ask, WorkerApi } from './slot';
export { useAnswer } from './useAnswer';
