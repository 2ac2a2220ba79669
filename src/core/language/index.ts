export type { Occurrence, SymbolKind } from './occurrence';
export * from './services';
export { SymbolIndex } from './symbol-index';
