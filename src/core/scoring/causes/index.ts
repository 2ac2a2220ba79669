export { type Breakdown, breakdownOf } from './breakdown';
export { type Classify, classifierOf } from './classes';
export { errorsOf, type ParseError } from './explain';
export { type Excerpt, movesBehind, type ShownError, type ShownErrors } from './moves';
export { CAUSES } from './naming';
