import { dependantsOf } from '../../../core/review/arcs';
import { isCharacter, nextCompletionIndex } from '../tree-editor/keyboard';
import { ACTIONS, doubtsOf } from './actions';
import { handleCodeKey, targetsFor } from './picking';
import { type ArcsState, type Cell, columnsOf, rowAt, rowOf, selectCell, type Typing } from './state';
import { commitTyping, completionsOf, typeCharacter } from './typing';

/** Where a key leads from the selected cell. */
export type Arrows = Record<string, ((state: ArcsState) => Partial<Cell>) | undefined>;

const byWords = (step: number) => (state: ArcsState) => {
  const rows = targetsFor(state, 'jump');
  return { row: rows[Math.max(0, Math.min(rows.length - 1, rows.indexOf(state.cell.row) + step))] };
};

const byColumns = (step: number) => (state: ArcsState) => {
  const columns = columnsOf(state);
  return { column: columns[columns.indexOf(state.cell.column) + step] ?? state.cell.column };
};

const byArc = (way: 'up' | 'down') => (state: ArcsState) => {
  const { position } = rowOf(state);
  if (position === undefined) return {};
  const { sentence } = state;
  const word = way === 'up' ? sentence.analysis.arcs[position].head : dependantsOf(sentence, position).at(0);
  return { row: rowAt(state, word ?? position) };
};

/** The arrow keys point as the table or the drawing is laid out. */
export function arrowsFor(surface: 'table' | 'drawing', isRightToLeft: boolean): Arrows {
  const right = isRightToLeft ? -1 : 1;
  const across = surface === 'table' ? byColumns : byWords;
  return {
    ArrowUp: surface === 'table' ? byWords(-1) : byArc('up'),
    ArrowDown: surface === 'table' ? byWords(1) : byArc('down'),
    ArrowLeft: across(-right),
    ArrowRight: across(right),
    Home: byWords(-Infinity),
    End: byWords(Infinity),
  };
}

/**
 * The state after a key such as `a`, `Space` or `Shift+Tab`. Returns undefined if the editor has no use for the key.
 */
export function handleKey(state: ArcsState, key: string, arrows: Arrows): ArcsState | undefined {
  const { mode } = state;
  if (mode?.kind === 'typing') return afterKeyInField(state, mode, key, arrows);
  if (key === 'Escape') return mode && selectCell(state);
  if (mode && isCharacter(key)) return handleCodeKey(state, mode, key);
  const arrow = arrows[key];
  if (arrow) return selectCell(state, arrow(state));
  // With nothing to go to, Tab leaves the editor.
  if (key.endsWith('Tab') && doubtsOf(state).length === 0) return undefined;
  const action = ACTIONS.find(({ keys }) => keys.split(' or ').includes(key));
  if (action) return action.run({ ...state, mode: undefined });
  return isCharacter(key) && key !== '?' ? typeCharacter(state, key) : undefined;
}

function afterKeyInField(state: ArcsState, mode: Typing, key: string, arrows: Arrows): ArcsState | undefined {
  if (key === 'Escape') return selectCell(state);
  if (key === 'Enter') return commitTyping(state, mode);
  if (key === 'ArrowDown' || key === 'ArrowUp') {
    const chosen = nextCompletionIndex(key, mode.chosen, completionsOf(state, mode).length);
    return { ...state, mode: { ...mode, chosen } };
  }
  // Only a lemma can hold a space. Elsewhere these keys take the text and go on, which saves an Enter.
  const goesOn = key.endsWith('Tab') || (key === 'Space' && state.cell.column !== 'lemma');
  if (!goesOn) return undefined;
  const next = commitTyping(state, mode);
  return next.message?.isRefusal ? next : (handleKey(next, key, arrows) ?? next);
}
