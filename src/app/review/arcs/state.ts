import { type ArcEditContext, type ArcOutcome, type Column, type Row, rowsOf } from '../../../core/review/arcs';

/** A cell of the table. In the drawing, it is the row's word. */
export interface Cell {
  row: number;
  column: Column;
}

/** Each word that can be picked shows a code, and is picked by typing that or by a click. */
export interface Picking {
  kind: 'picking';
  purpose: 'jump' | 'head' | 'enhanced';
  /** The row that each code picks. */
  targets: ReadonlyMap<string, number>;
  typed: string;
}

/** A field lies over the selected cell. */
export interface Typing {
  kind: 'typing';
  text: string;
  /** Whether the field was opened on the cell's own text. */
  isWhole: boolean;
  /** The index of the chosen completion. */
  chosen: number;
}

/** All that the editor knows. A key or a click makes the next state from it, with no side effect. */
export interface ArcsState extends ArcEditContext {
  cell: Cell;
  mode?: Picking | Typing;
  message?: { text: string; isRefusal: boolean };
}

export const rowOf = ({ sentence, cell }: ArcsState): Row => rowsOf(sentence)[cell.row];

export const rowAt = ({ sentence }: ArcEditContext, position: number): number =>
  rowsOf(sentence).findIndex((row) => row.position === position);

/** Enhanced edges have a column only in a sentence that has some. */
export function columnsOf({ sentence }: Pick<ArcEditContext, 'sentence'>): Column[] {
  const columns: Column[] = ['head', 'relation', 'lemma', 'upos', 'xpos', 'morphology'];
  return sentence.analysis.enhancedEdges?.length ? [...columns, 'enhanced'] : columns;
}

export const selectCell = (state: ArcsState, cell: Partial<Cell> = {}): ArcsState => ({
  ...state,
  cell: { ...state.cell, ...cell },
  mode: undefined,
  message: undefined,
});

export function applyOutcome(state: ArcsState, outcome: ArcOutcome): ArcsState {
  if ('reason' in outcome) return { ...state, mode: undefined, message: { text: outcome.reason, isRefusal: true } };
  return { ...selectCell(state), sentence: outcome.sentence, message: { text: outcome.summary, isRefusal: false } };
}

/** Edits the selected word's arc, and goes to its relation, which is likely to be set next. */
export function editSelectedArc(state: ArcsState, edit: (word: number) => ArcOutcome): ArcsState {
  const { position } = rowOf(state);
  if (position === undefined) return applyOutcome(state, { reason: 'Only a word has a head. Select one.' });
  return applyOutcome(selectCell(state, { column: 'relation' }), edit(position));
}
