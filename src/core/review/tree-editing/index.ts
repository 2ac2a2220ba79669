export { readTypedBrackets, writeIndentedBrackets } from './brackets';
export { type Completion, edgeCompletions, emptyCompletions, labelCompletions } from './completion';
export { isRefusal, type Outcome, type TreeEdit } from './edit';
export { insertEmpty, setEmptyText, targetsOfIndex, toggleCoindex } from './empties';
export { Inventory } from './inventory';
export {
  confirmGuess,
  guessFunctions,
  nextGuess,
  relabelNode,
  replaceWord,
  rewriteLabel,
  setEdgeLabel,
} from './labels';
export { type Direction, isPhrase, nameOf, Outline, type Selection, selectionOf } from './outline';
export { deleteNode, moveIntoSister, moveSelection, raiseSelection, targetsOfMove, wrapSelection } from './structure';
