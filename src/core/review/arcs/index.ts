export { checkSentences, type Finding, findingsOf, followsUniversalDependencies } from './checks';
export { cellCompletions } from './completion';
export * from './edits';
export { ArcInventory } from './inventory';
export { arcsByLine } from './lines';
export * from './rows';
