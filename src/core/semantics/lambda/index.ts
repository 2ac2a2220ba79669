export { canonical } from './canonical';
export type { Composition, MeaningTree } from './composition';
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
export { freshName } from './variables';
