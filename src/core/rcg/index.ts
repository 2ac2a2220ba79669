export * from './budget';
export { Engine } from './engine';
export { type Chunk, largestChunks } from './forest/chunks';
export type { Count } from './forest/count';
export { type Derivation, foldDerivation } from './forest/derivation';
export { Derivations } from './forest/derivations';
export { Forest } from './forest/forest';
export { type ParseRequest, type SpanFilter, UNKNOWN } from './kernel';
export * from './rcg';
