import { cellCompletions, cellOf, withCell } from '../../../core/review/arcs';
import { type ArcsState, applyOutcome, rowOf, selectCell, type Typing } from './state';

const textOf = (state: ArcsState) => cellOf(state.sentence, rowOf(state), state.cell.column);

export const startTyping = (state: ArcsState, text: string, isWhole = false): ArcsState => ({
  ...state,
  message: undefined,
  mode: { kind: 'typing', text, isWhole, chosen: 0 },
});

export const startRewriting = (state: ArcsState) => startTyping(state, textOf(state), true);

/** A character replaces a cell's text. To a list, it adds an item. No relation starts with a digit, so that starts a head. */
export function typeCharacter(state: ArcsState, key: string): ArcsState {
  const { column } = state.cell;
  if (column === 'head' || column === 'relation')
    return startTyping(selectCell(state, { column: /\d/.test(key) ? 'head' : 'relation' }), key);
  const isAdding = (column === 'morphology' || column === 'enhanced') && textOf(state) !== '';
  return startTyping(state, isAdding ? `${textOf(state)}|${key}` : key);
}

export const completionsOf = (state: ArcsState, { text }: Typing) =>
  cellCompletions(state, rowOf(state), state.cell.column, text);

/** A text that is refused stays in its field, to be mended. */
export function commitTyping(state: ArcsState, mode: Typing): ArcsState {
  const { column } = state.cell;
  const text = completionsOf(state, mode)[mode.chosen]?.text ?? mode.text;
  const next = applyOutcome(state, withCell(state, rowOf(state), column, text));
  if (next.message?.isRefusal) return { ...next, mode };
  return column === 'head' ? { ...next, cell: { ...next.cell, column: 'relation' } } : next;
}
