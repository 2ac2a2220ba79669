export * from './continuous';
export * from './heads';
export * from './label';
export * from './normalise';
export * from './pack';
export * from './retokenise';
export { type SearchMode, searchFor } from './search';
export * from './spans';
export * from './tree';
