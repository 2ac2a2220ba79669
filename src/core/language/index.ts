export * from './services';
export { SymbolIndex } from './symbol-index';
