export { withArc } from './arcs';
export { projectiveHeads } from './phrases';
export { dependenciesIn, isDependencySentence, viewOfDependencies } from './view';
