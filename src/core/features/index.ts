export { unifyApart } from './apart';
export { TermLoader } from './load';
export { type ClauseFeatures, type FeaturesOf, PackedUnification, type StateConstraints } from './packed';
export { reachableCells, TermReader } from './read';
export { type Arc, FeatureStore, type Graph, type Value } from './store';
export * from './term';
export * from './trace';
export { HIDDEN, NO_ATOMS, type TypeSystem, Vocabulary } from './vocabulary';
