export { type EnhancedEdge, idOf, sortEdges, universalRelation, unrootedWord, withArc } from './arcs';
export { roleOf, UNIVERSAL_RELATIONS, UPOS_TAGS, wordClassOf } from './conventions';
export { projectiveHeads } from './phrases';
export { joinDependencies, retokeniseDependencies } from './retokenise';
export { dependencySearch } from './search';
export { surfaceText } from './spacing';
export { dependenciesIn, isDependencySentence, readView, viewOfDependencies } from './view';
