import {
  attachToSister,
  attachWord,
  findingsOf,
  raiseWord,
  rowsOf,
  withCell,
  withRelation,
} from '../../../core/review/arcs';
import type { Action } from '../tree-editor/actions';
import { startPicking } from './picking';
import { type ArcsState, applyOutcome, type Cell, columnsOf, editSelectedArc, rowOf, selectCell } from './state';
import { startRewriting } from './typing';

function guessesOf({ sentence }: ArcsState): Cell[] {
  const isGuess = (position = -1) => sentence.analysis.arcs[position]?.provenance === 'guessed';
  return rowsOf(sentence).flatMap(({ position }, row) => (isGuess(position) ? { row, column: 'relation' } : []));
}

/** The cells that want a look: guessed relations, and those where a check fails. */
export function doubtsOf(state: ArcsState): Cell[] {
  const ids = rowsOf(state.sentence).map(({ id }) => id);
  const findings = findingsOf(state.sentence, state.isUniversal);
  return [...guessesOf(state), ...findings.map(({ row, column }) => ({ row: ids.indexOf(row.id), column }))];
}

/** The next or previous of the cells, wrapping round at the ends of the sentence. */
function nextOf(state: ArcsState, cells: Cell[], step: 1 | -1): Cell | undefined {
  const columns = columnsOf(state);
  const placeOf = ({ row, column }: Cell) => step * (row * columns.length + columns.indexOf(column));
  const inOrder = cells.toSorted((a, b) => placeOf(a) - placeOf(b));
  return inOrder.find((cell) => placeOf(cell) > placeOf(state.cell)) ?? inOrder.at(0);
}

function toDoubt(state: ArcsState, step: 1 | -1): ArcsState {
  const cell = nextOf(state, doubtsOf(state), step);
  return cell
    ? selectCell(state, cell)
    : applyOutcome(state, { reason: 'No relation is a guess, and no check fails.' });
}

function confirmOrRewrite(state: ArcsState): ArcsState {
  const arc = state.sentence.analysis.arcs[rowOf(state).position ?? -1];
  if (state.cell.column !== 'relation' || arc?.provenance !== 'guessed') return startRewriting(state);
  const next = applyOutcome(state, withRelation(state, arc.dependent, arc.label));
  return next.message?.isRefusal ? next : { ...next, cell: nextOf(next, guessesOf(next), 1) ?? next.cell };
}

export const ACTIONS: Action<ArcsState>[] = [
  { title: 'Go to a word by its code', keys: 'Space', run: (state) => startPicking(state, 'jump') },
  { title: 'Give the word another head', keys: '@', button: 'Head', run: (state) => startPicking(state, 'head') },
  {
    title: 'Make the word the root',
    keys: '!',
    button: 'Root',
    run: (state) => editSelectedArc(state, (word) => attachWord(state, word, undefined)),
  },
  { title: 'Move up a level', keys: '^', run: (state) => editSelectedArc(state, (word) => raiseWord(state, word)) },
  {
    title: 'Move under the sister before',
    keys: '<',
    run: (state) => editSelectedArc(state, (word) => attachToSister(state, word, -1)),
  },
  {
    title: 'Move under the sister after',
    keys: '>',
    run: (state) => editSelectedArc(state, (word) => attachToSister(state, word, 1)),
  },
  { title: 'Change the cell', keys: 'F2', button: 'Change', run: startRewriting },
  {
    title: 'Clear the cell',
    keys: 'Delete or Backspace',
    run: (state) => applyOutcome(state, withCell(state, rowOf(state), state.cell.column, '')),
  },
  { title: 'Add or remove an enhanced edge', keys: '=', run: (state) => startPicking(state, 'enhanced') },
  { title: 'Go to the next guess or failed check', keys: 'Tab', run: (state) => toDoubt(state, 1) },
  { title: 'Go to the previous guess or failed check', keys: 'Shift+Tab', run: (state) => toDoubt(state, -1) },
  { title: 'Confirm a guessed relation', keys: 'Enter', run: confirmOrRewrite },
];
