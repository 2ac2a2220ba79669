export { withArc } from '../../treebank';
export {
  currentDependencies,
  dependenciesOfPacked,
  isDependencyRecord,
  originalDependencies,
  reviewOfDependencies,
} from './records';
