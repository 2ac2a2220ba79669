import { type Direction, isPhrase, nextGuess, Outline, selectionOf } from '../../../core/review/tree-editing';
import { ACTIONS } from './actions';
import { isCharacter, nextCompletionIndex } from './keyboard';
import { handleCodeKey } from './picking';
import { type EditorState, setSelection, type Typing } from './state';
import { commitTyping, completionsOf, isLabelField, typeCharacter } from './typing';

/** Where each arrow key leads, as the tree is drawn. */
export type Arrows = Record<string, Direction | undefined>;

export const UPRIGHT: Arrows = { ArrowUp: 'parent', ArrowDown: 'child', ArrowLeft: 'previous', ArrowRight: 'next' };
export const MIRRORED: Arrows = { ...UPRIGHT, ArrowLeft: 'next', ArrowRight: 'previous' };
export const SIDEWAYS: Arrows = { ArrowLeft: 'parent', ArrowRight: 'child', ArrowUp: 'previous', ArrowDown: 'next' };

/**
 * The state after a key such as `a`, `Space` or `Shift+ArrowLeft`. Returns undefined if the editor has no use for the
 * key.
 */
export function handleKey(state: EditorState, key: string, arrows: Arrows): EditorState | undefined {
  const { mode, selection } = state;
  if (mode?.kind === 'typing') return afterKeyInField(state, mode, key, arrows);
  if (key === 'Escape') {
    const isPending = mode !== undefined || selection.anchor !== selection.focus;
    return isPending ? setSelection(state, mode ? selection : selectionOf(selection.focus)) : undefined;
  }
  if (mode && isCharacter(key)) return handleCodeKey(state, mode, key);
  const direction = arrows[key.replace('Shift+', '')];
  if (direction) return moveFocus(state, direction, key.startsWith('Shift+'));
  // Without a guess to go to, Tab leaves the tree.
  if (key.endsWith('Tab') && nextGuess(state.tree, 0, 1) === undefined) return undefined;
  const action = ACTIONS.find(({ keys }) => keys.split(' or ').includes(key));
  if (action) return action.run({ ...state, mode: undefined });
  return isCharacter(key) && key !== '?' ? typeCharacter(state, key) : undefined;
}

function moveFocus(state: EditorState, direction: Direction, isExtending: boolean): EditorState {
  const outline = new Outline(state.tree);
  const { anchor, focus } = state.selection;
  if (!isExtending || direction === 'parent' || direction === 'child')
    return setSelection(state, selectionOf(outline.neighbourOf(focus, direction)));
  // A selection grows by whole sisters while there are any, and then word by word.
  const node = outline.tagOrSelf(outline.nodes[focus]);
  const step = direction === 'next' ? 1 : -1;
  const isBySisters = isPhrase(node) || outline.sisterOf(node, step) !== undefined;
  const next = isBySisters ? outline.beside(outline.numberOf(node), step) : outline.neighbourOf(focus, direction);
  return setSelection(state, { anchor, focus: next });
}

function afterKeyInField(state: EditorState, mode: Typing, key: string, arrows: Arrows): EditorState | undefined {
  if (key === 'Escape') return setSelection(state, state.selection);
  if (key === 'Enter') return commitTyping(state, mode);
  if (key === 'ArrowDown' || key === 'ArrowUp') {
    const chosen = nextCompletionIndex(key, mode.chosen, completionsOf(state, mode).length);
    return { ...state, mode: { ...mode, chosen } };
  }
  // No label has these keys in it, so they take the label and go on, which saves an Enter.
  const goesOn = key.endsWith('Tab') || ((isLabelField(mode) || mode.purpose === 'edge') && key.endsWith('Space'));
  if (!goesOn) return undefined;
  const next = commitTyping(state, mode);
  return next.message?.isRefusal ? next : (handleKey(next, key, arrows) ?? next);
}
