export { withArc } from '../../treebank';
export { openLine } from './opening';
export {
  currentDependencies,
  dependenciesOfPacked,
  isDependencyRecord,
  originalDependencies,
  reviewOfDependencies,
} from './records';
