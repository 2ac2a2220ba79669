import {
  type Completion,
  edgeCompletions,
  emptyCompletions,
  insertEmpty,
  isPhrase,
  labelCompletions,
  Outline,
  relabelNode,
  replaceWord,
  rewriteLabel,
  selectionOf,
  setEdgeLabel,
  setEmptyText,
} from '../../../core/review/tree-editing';
import { categoryOf, isEmptyElement, isLeaf, nodesOf } from '../../../core/tree';
import { applyOutcome, type EditorState, setSelection, type Typing } from './state';

export const FIELD_NAMES: Record<Typing['purpose'], string> = {
  label: 'Label',
  'whole-label': 'Label',
  edge: 'Edge label',
  word: 'Word',
  'empty-text': 'Text of the empty element',
  'empty-before': 'Empty element to add before',
  'empty-after': 'Empty element to add after',
};

export const isLabelField = ({ purpose }: Typing) => purpose === 'label' || purpose === 'whole-label';

export const startTyping = (state: EditorState, purpose: Typing['purpose'], text: string): EditorState => ({
  ...state,
  message: undefined,
  mode: { kind: 'typing', purpose, text, chosen: 0 },
});

/** A character that is typed on a node starts its new label. `-` keeps a phrase's category, and starts its functions. */
export function typeCharacter(state: EditorState, key: string): EditorState {
  const outline = new Outline(state.tree);
  const node = outline.tagOrSelf(outline.nodes[state.selection.focus]);
  const single = setSelection(state, selectionOf(state.selection.focus));
  if (isLeaf(node)) return applyOutcome(state, relabelNode(state.tree, state.selection.focus, key));
  if (isEmptyElement(node)) return startTyping(single, 'empty-text', key);
  return startTyping(single, 'label', key === '-' && isPhrase(node) ? `${categoryOf(node.label)}-` : key);
}

/** Opens the whole text of the selected node: a word, an empty element or a label with its indices. */
export function startRewriting(state: EditorState): EditorState {
  const node = nodesOf(state.tree)[state.selection.focus];
  const single = setSelection(state, selectionOf(state.selection.focus));
  if (isLeaf(node)) return startTyping(single, 'word', node.word);
  return isEmptyElement(node)
    ? startTyping(single, 'empty-text', node.empty)
    : startTyping(single, 'whole-label', node.label);
}

export function completionsOf({ tree, selection, inventory }: EditorState, mode: Typing): Completion[] {
  if (isLabelField(mode)) return labelCompletions(tree, selection.focus, mode.text, inventory);
  if (mode.purpose === 'edge') return edgeCompletions(tree, selection.focus, mode.text, inventory);
  const isAdding = mode.purpose === 'empty-before' || mode.purpose === 'empty-after';
  return isAdding ? emptyCompletions(tree, selection, mode.text, inventory) : [];
}

export function commitTyping(state: EditorState, mode: Typing): EditorState {
  const { tree, selection, inventory } = state;
  const { purpose } = mode;
  const text = completionsOf(state, mode)[mode.chosen]?.text ?? mode.text.trim();
  const node = nodesOf(tree)[selection.focus];
  const isUnchanged = isLeaf(node)
    ? purpose === 'word' && text === node.word
    : purpose === 'empty-text' && text === node.empty;
  if (isUnchanged) return setSelection(state, selection);
  if (purpose === 'edge') return applyOutcome(state, setEdgeLabel(tree, selection.focus, text));
  if (purpose === 'word') return applyOutcome(state, replaceWord(tree, selection.focus, text));
  if (purpose === 'empty-text') return applyOutcome(state, setEmptyText(tree, selection.focus, text));
  if (!isLabelField(mode))
    return applyOutcome(state, insertEmpty(tree, selection, purpose === 'empty-before' ? -1 : 1, text));
  const outcome = (purpose === 'label' ? relabelNode : rewriteLabel)(tree, selection.focus, text);
  if ('reason' in outcome || text === '' || inventory.has(text)) return applyOutcome(state, outcome);
  return applyOutcome(state, { ...outcome, summary: `${outcome.summary}, which is new to this document` });
}
