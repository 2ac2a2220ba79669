export { containsFrame } from './containing';
export { mergeHierarchies, typesNamedIn } from './hierarchy';
export { implicationsOf, isOwnType, originOf, ownTypesIn, TypeLattice } from './lattice';
export * from './model';
export { readFrameText } from './read';
export { FrameCollector, type LoadedFrames, loadFrames, type ResolvedFrame, termsIn, valuesIn } from './resolve';
export { FrameSolver } from './solver';
export { showConstraint, showFrame, showLiteral } from './text';
export { solveTraced } from './tracing';
