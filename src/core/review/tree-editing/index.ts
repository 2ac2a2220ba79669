export { indentedBrackets, readTypedBrackets } from './brackets';
export { type Completion, emptyCompletions, labelCompletions } from './completion';
export { isRefusal, type Outcome, type TreeEdit } from './edit';
export { coindexed, targetsOfIndex, withEmpty, withEmptyText } from './empties';
export { Inventory } from './inventory';
export { confirmed, nextGuess, relabelled, reworded, rewrittenLabel, withGuessedFunctions } from './labels';
export { type Direction, isPhrase, nameOf, Outline, type Selection, selectionOf } from './outline';
export { isContinuous, moved, movedIntoSister, raised, removed, targetsOfMove, wrapped } from './structure';
