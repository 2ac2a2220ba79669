import { handleKey, UPRIGHT } from '../src/app/review/tree-editor/keys';
import type { EditorState } from '../src/app/review/tree-editor/state';
import { Inventory, selectionOf } from '../src/core/review/tree-editing';
import type { Tree } from '../src/core/tree';

/** The tree editor on a tree, in a document that has these other trees. */
export const editorOn = (tree: Tree, others: Tree[] = []): EditorState => ({
  tree,
  inventory: new Inventory([tree, ...others]),
  selection: selectionOf(0),
});

/** Fields whose text is selected as they open, until a key replaces it. */
const selectedFields = new WeakSet();

/** Presses keys, and types those that the editor leaves to its text field. */
export function press(given: EditorState, ...keys: string[]): EditorState {
  let state = given;
  for (const key of keys) {
    const { mode } = state;
    const next = handleKey(state, key === ' ' ? 'Space' : key, UPRIGHT);
    if (next) {
      if (!mode && next.mode && (key === 'Enter' || key === 'F2')) selectedFields.add(next.mode);
      state = next;
    } else if (mode?.kind === 'typing') {
      const kept = selectedFields.has(mode) ? '' : mode.text;
      state = { ...state, mode: { ...mode, text: key === 'Backspace' ? kept.slice(0, -1) : kept + key, chosen: 0 } };
    }
  }
  return state;
}
