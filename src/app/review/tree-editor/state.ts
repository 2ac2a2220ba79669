import {
  type Inventory,
  isRefusal,
  type Outcome,
  type Selection,
  selectionOf,
} from '../../../core/review/tree-editing';
import type { Tree } from '../../../core/tree';

/** Each node that can be picked shows a code, and is picked by typing that or by a click. */
export interface Picking {
  kind: 'picking';
  purpose: 'jump' | 'extend' | 'move' | 'adjoin' | 'index';
  targets: ReadonlyMap<string, number>;
  typed: string;
}

/** A field lies over the selected node. */
export interface Typing {
  kind: 'typing';
  purpose: 'label' | 'whole-label' | 'edge' | 'word' | 'empty-text' | 'empty-before' | 'empty-after';
  text: string;
  /** The index of the chosen completion. */
  chosen: number;
}

/** All that the editor knows. A key or a click makes the next state from it, with no side effect. */
export interface EditorState {
  tree: Tree;
  inventory: Inventory;
  /** Whether a node can be attached across others. */
  allowsCrossing?: boolean;
  selection: Selection;
  mode?: Picking | Typing;
  message?: { text: string; isRefusal: boolean };
}

export const crossingOf = ({ allowsCrossing }: EditorState) => ({ allowsCrossing });

export const setSelection = (state: EditorState, selection: Selection): EditorState => ({
  ...state,
  selection,
  mode: undefined,
  message: undefined,
});

export function applyOutcome(state: EditorState, outcome: Outcome): EditorState {
  if (isRefusal(outcome)) return { ...state, mode: undefined, message: { text: outcome.reason, isRefusal: true } };
  const { tree, selected, summary } = outcome;
  return { ...setSelection(state, selectionOf(selected)), tree, message: { text: summary, isRefusal: false } };
}
