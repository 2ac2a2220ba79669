export { indentedBrackets, readTypedBrackets } from './brackets';
export { type Completion, edgeCompletions, emptyCompletions, labelCompletions } from './completion';
export { isRefusal, type Outcome, type TreeEdit } from './edit';
export { coindexed, targetsOfIndex, withEmpty, withEmptyText } from './empties';
export { Inventory } from './inventory';
export { confirmed, nextGuess, relabelled, reworded, rewrittenLabel, withEdge, withGuessedFunctions } from './labels';
export { type Direction, isPhrase, nameOf, Outline, type Selection, selectionOf } from './outline';
export { moved, movedIntoSister, raised, removed, targetsOfMove, wrapped } from './structure';
