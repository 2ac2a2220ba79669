export * from './formula';
export { solveScope } from './scope';
