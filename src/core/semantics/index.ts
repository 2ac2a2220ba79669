export * from './formula';
export { readingTree } from './reading-tree';
export { solveScope } from './scope';
