export { type EnhancedEdge, idOf, sortedEdges, universalRelation, withArc } from './arcs';
export { projectiveHeads } from './phrases';
export { dependenciesIn, isDependencySentence, viewOfDependencies } from './view';
