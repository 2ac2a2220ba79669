export { type Change, changeBetween } from './change';
export { editsBetween, findResponsibleEdits, type LineEdit, likelihoodOfChange, withEdits } from './edits';
export { type GenerationOptions, generate } from './generation';
export { GrammarTester } from './grammar-tester';
export { writeJunit } from './junit';
export {
  type MinedSentence,
  rankSuspects,
  type Suggestion,
  type Suspect,
  suggestEntries,
  withAdditions,
} from './mining';
export * from './regression';
export { revise } from './revision';
export { missingSymbol, type Outcome, type Profile, profileOf, runCase } from './run';
export {
  appendCases,
  caseKey,
  looksLikeSuite,
  readSuite,
  readSuites,
  type Suite,
  type TestCase,
  writeCase,
} from './suite';
export { explainWhyNot } from './why-not';
