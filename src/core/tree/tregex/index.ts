export type { HeadSource } from './heads';
export { suggestCategories, suggestQuotes, type TregexMatch, tregexMatcher } from './match';
export type { TregexPattern } from './pattern';
export { readTregex } from './read';
