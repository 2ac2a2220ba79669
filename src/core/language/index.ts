export { type NamedEdit, nameEdits } from './edit-names';
export * from './search';
export * from './services';
export { SymbolIndex } from './symbol-index';
