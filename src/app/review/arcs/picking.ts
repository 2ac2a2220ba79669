import { attachWord, cellOf, possibleHeads, rowsOf, withoutEdgesFrom } from '../../../core/review/arcs';
import { codesFor } from '../tree-editor/picking';
import { type ArcsState, applyOutcome, editSelectedArc, type Picking, rowOf, selectCell } from './state';
import { startTyping } from './typing';

export const PROMPTS: Record<Picking['purpose'], string> = {
  jump: 'Go to which word? Type its code, or click it.',
  head: 'Which word is its head? Type its code or click it, or type 0 for the root.',
  enhanced: 'Add or remove an enhanced edge from which word? Type its code, or click it.',
};

/** The rows that can be picked. */
export function targetsFor(state: ArcsState, purpose: Picking['purpose']): number[] {
  const { position } = rowOf(state);
  const heads = position === undefined ? [] : possibleHeads(state.sentence, position);
  return rowsOf(state.sentence).flatMap((row, at) => {
    if (purpose === 'head') return heads.includes(row.position ?? -1) ? at : [];
    return row.kind !== 'multiword' && (purpose === 'jump' || at !== state.cell.row) ? at : [];
  });
}

/** A word has the same code for every purpose, so that a code can be typed without a second look. */
export function startPicking(state: ArcsState, purpose: Picking['purpose']): ArcsState {
  if (purpose === 'enhanced' && !state.sentence.analysis.enhancedEdges?.length)
    return applyOutcome(state, { reason: 'This sentence has no enhanced graph.' });
  const rows = targetsFor(state, 'jump');
  const targets = new Map(codesFor(rows.length).map((code, at) => [code, rows[at]]));
  return { ...state, message: undefined, mode: { kind: 'picking', purpose, targets, typed: '' } };
}

function withEdgeToggled(state: ArcsState, head: string): ArcsState {
  const there = selectCell(state, { column: 'enhanced' });
  const removal = withoutEdgesFrom(state, rowOf(state), head);
  if (removal) return applyOutcome(there, removal);
  const edges = cellOf(state.sentence, rowOf(state), 'enhanced');
  return startTyping(there, edges === '' ? `${head}:` : `${edges}|${head}:`);
}

/** Completes a pick with a row or, if there is no row, with the root. */
export function pickRow(state: ArcsState, purpose: Picking['purpose'], row: number | undefined): ArcsState {
  if (purpose === 'jump') return selectCell(state, { row: row ?? state.cell.row });
  const target = row === undefined ? undefined : rowsOf(state.sentence)[row];
  if (purpose === 'enhanced') return withEdgeToggled(state, target?.id ?? '0');
  if (target && target.position === undefined) return applyOutcome(state, { reason: 'Only a word can be a head.' });
  return editSelectedArc(state, (word) => attachWord(state, word, target?.position));
}

export function handleCodeKey(state: ArcsState, mode: Picking, key: string): ArcsState {
  const typed = mode.typed + key;
  if (mode.targets.has(typed) || typed === '0') return pickRow(state, mode.purpose, mode.targets.get(typed));
  const isPrefix = [...mode.targets.keys()].some((code) => code.startsWith(typed));
  return isPrefix
    ? { ...state, mode: { ...mode, typed } }
    : applyOutcome(state, { reason: `No word has the code ${typed}.` });
}
