export { type Breakdown, breakdownOf, classifierFor } from './breakdown';
export type { Classify } from './classes';
export { errorsOf, type ParseError } from './explain';
export { type Excerpt, movesBehind, type ShownError, type ShownErrors } from './moves';
export { CAUSES } from './naming';
