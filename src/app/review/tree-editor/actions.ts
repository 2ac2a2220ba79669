import {
  confirmGuess,
  deleteNode,
  guessFunctions,
  moveIntoSister,
  nextGuess,
  raiseSelection,
  selectionOf,
  wrapSelection,
} from '../../../core/review/tree-editing';
import { isLeaf, nodesOf } from '../../../core/tree';
import { startPicking } from './picking';
import { applyOutcome, crossingOf, type EditorState, setSelection } from './state';
import { startRewriting, startTyping, typeCharacter } from './typing';

export interface Action<State = EditorState> {
  title: string;
  /** The keys as they are shown, such as `(`, `Shift+Tab` or `Delete or Backspace`. */
  keys: string;
  /** The name of its button, if it has one. */
  button?: string;
  run(state: State): State;
}

function toGuess(state: EditorState, step: 1 | -1): EditorState {
  const guess = nextGuess(state.tree, state.selection.focus, step);
  return guess === undefined
    ? applyOutcome(state, { reason: 'No label is a guess.' })
    : setSelection(state, selectionOf(guess));
}

function confirmOrRewrite(state: EditorState): EditorState {
  const node = nodesOf(state.tree)[state.selection.focus];
  const isGuess = !isLeaf(node) && node.provenance === 'guessed';
  return isGuess ? applyOutcome(state, confirmGuess(state.tree, state.selection.focus)) : startRewriting(state);
}

function removeNode(state: EditorState): EditorState {
  const { anchor, focus } = state.selection;
  return applyOutcome(
    state,
    anchor === focus ? deleteNode(state.tree, focus) : { reason: 'Select one node to remove it.' },
  );
}

export const ACTIONS: Action[] = [
  { title: 'Go to a node by its code', keys: 'Space', run: (state) => startPicking(state, 'jump') },
  { title: 'Select as far as a node', keys: 'Shift+Space', run: (state) => startPicking(state, 'extend') },
  {
    title: 'Wrap the selection in a new node',
    keys: '(',
    button: 'Wrap',
    run: (state) => applyOutcome(state, wrapSelection(state.tree, state.selection, state.inventory, crossingOf(state))),
  },
  { title: 'Remove the node', keys: 'Delete or Backspace', button: 'Remove', run: removeNode },
  { title: 'Move to another parent', keys: '@', button: 'Move', run: (state) => startPicking(state, 'move') },
  { title: 'Adjoin to a phrase', keys: '+', run: (state) => startPicking(state, 'adjoin') },
  {
    title: 'Move up a level',
    keys: '^',
    run: (state) => applyOutcome(state, raiseSelection(state.tree, state.selection, crossingOf(state))),
  },
  {
    title: 'Move into the sister before',
    keys: '<',
    run: (state) => applyOutcome(state, moveIntoSister(state.tree, state.selection, -1)),
  },
  {
    title: 'Move into the sister after',
    keys: '>',
    run: (state) => applyOutcome(state, moveIntoSister(state.tree, state.selection, 1)),
  },
  { title: 'Change the label or the word', keys: 'F2', button: 'Change', run: startRewriting },
  { title: 'Set the functions', keys: '-', run: (state) => typeCharacter(state, '-') },
  {
    title: 'Set the edge label',
    keys: '/',
    run: (state) => startTyping(setSelection(state, selectionOf(state.selection.focus)), 'edge', ''),
  },
  {
    title: 'Guess the missing functions',
    keys: '!',
    run: (state) => applyOutcome(state, guessFunctions(state.tree, state.selection.focus, state.inventory)),
  },
  { title: 'Go to the next guessed label', keys: 'Tab', run: (state) => toGuess(state, 1) },
  { title: 'Go to the previous guessed label', keys: 'Shift+Tab', run: (state) => toGuess(state, -1) },
  { title: 'Confirm a guessed label', keys: 'Enter', run: confirmOrRewrite },
  { title: 'Add an empty element before', keys: '*', run: (state) => startTyping(state, 'empty-before', '') },
  { title: 'Add an empty element after', keys: '#', run: (state) => startTyping(state, 'empty-after', '') },
  { title: 'Co-index with a node, or undo that', keys: '=', run: (state) => startPicking(state, 'index') },
];
