import {
  isPhrase,
  moveSelection,
  Outline,
  selectionOf,
  targetsOfIndex,
  targetsOfMove,
  toggleCoindex,
} from '../../../core/review/tree-editing';
import { applyOutcome, crossingOf, type EditorState, type Picking, setSelection } from './state';

/** The symbols of the codes. `l`, `I`, `O` and `0` are left out, since they are hard to tell apart. */
const SYMBOLS = [...'abcdefghijkmnopqrstuvwxyz123456789ABCDEFGHJKLMNPQRSTUVWXYZ'];

/** Key codes for `count` targets, as many as possible of a single key. The last symbols start the longer codes. */
export function codesFor(count: number): string[] {
  const codes = [...SYMBOLS];
  for (let last = SYMBOLS.length - 1; codes.length < count; last = last > 0 ? last - 1 : codes.length - 1) {
    const [prefix] = codes.splice(last, 1);
    codes.push(...SYMBOLS.map((symbol) => prefix + symbol));
  }
  return codes.slice(0, count);
}

export const PROMPTS: Record<Picking['purpose'], string> = {
  jump: 'Go to which node?',
  extend: 'Select as far as which node?',
  move: 'Move it to which parent?',
  adjoin: 'Adjoin it to which phrase?',
  index: 'Share an index with which node?',
};

export function targetsFor(state: EditorState, purpose: Picking['purpose']): number[] {
  const { tree, selection } = state;
  if (purpose === 'index') return targetsOfIndex(tree, selection.focus);
  if (purpose === 'move' || purpose === 'adjoin')
    return targetsOfMove(tree, selection, { adjoins: purpose === 'adjoin', ...crossingOf(state) });
  const outline = new Outline(tree);
  const nodes = outline.nodes.filter((node) => outline.tagOrSelf(node) === node);
  return [...nodes.filter(isPhrase), ...nodes.filter((node) => !isPhrase(node))].map((node) => outline.numberOf(node));
}

export function startPicking(state: EditorState, purpose: Picking['purpose']): EditorState {
  const nodes = targetsFor(state, purpose);
  if (nodes.length === 0) {
    const isMove = purpose !== 'index';
    const reason = isMove
      ? 'Any other parent would make branches cross. Select its neighbours too.'
      : 'Select an empty element or a phrase that has a partner to point to.';
    return applyOutcome(state, { reason });
  }
  const targets = new Map(codesFor(nodes.length).map((code, at) => [code, nodes[at]]));
  return { ...state, message: undefined, mode: { kind: 'picking', purpose, targets, typed: '' } };
}

export function pickNode(state: EditorState, purpose: Picking['purpose'], node: number): EditorState {
  const { tree, selection } = state;
  if (purpose === 'jump') return setSelection(state, selectionOf(node));
  if (purpose === 'extend') return setSelection(state, { anchor: selection.anchor, focus: node });
  if (purpose === 'index') return applyOutcome(state, toggleCoindex(tree, selection.focus, node));
  return applyOutcome(
    state,
    moveSelection(tree, selection, node, { adjoins: purpose === 'adjoin', ...crossingOf(state) }),
  );
}

export function handleCodeKey(state: EditorState, mode: Picking, key: string): EditorState {
  const typed = mode.typed + key;
  const node = mode.targets.get(typed);
  if (node !== undefined) return pickNode(state, mode.purpose, node);
  const isPrefix = [...mode.targets.keys()].some((code) => code.startsWith(typed));
  return isPrefix
    ? { ...state, mode: { ...mode, typed } }
    : applyOutcome(state, { reason: `No node has the code ${typed}.` });
}
