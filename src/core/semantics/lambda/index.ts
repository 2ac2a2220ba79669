export { canonicalText } from './canonical';
export type { Composition, MeaningTree } from './composition';
export * from './display';
export { formsOf, readExpectedMeaning } from './expectation';
export type { Expression } from './expression';
export {
  collection,
  evaluate,
  failure,
  keyOf,
  type Meaning,
  problemOf,
  termOf,
  valuesIn,
  variablesOf,
  writeMeaning,
} from './meaning';
export { hasBoxes, readExpression, TermError } from './read';
export { type MeaningReport, reportMeaning } from './report';
export type { Piece } from './typeset';
export { freshName } from './variables';
export type { Working } from './working';
