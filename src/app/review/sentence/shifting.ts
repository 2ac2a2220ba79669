import { shiftLines } from '../../../core/texttree';
import type { Editor, MonacoApi } from '../../editor/CodeEditor';

export const TEXTTREE_OPTIONS = {
  folding: false,
  quickSuggestions: false,
  wordWrap: 'off',
  guides: { indentation: false },
  disableMonospaceOptimizations: true,
  matchBrackets: 'never',
  renderWhitespace: 'none',
  unicodeHighlight: { ambiguousCharacters: false },
} as const;

export function bindKey(
  editor: Editor,
  id: string,
  keybindings: number[],
  run: () => void,
  precondition?: string,
): void {
  const action = editor.addAction({ id: `texttree.${id}`, label: id, keybindings, run, precondition });
  editor.onDidDispose(() => action.dispose());
}

/** Tab and Shift+Tab. `onEdit` hears of the new text before the editor has it. */
export function bindShifting(editor: Editor, { KeyCode, KeyMod }: MonacoApi, onEdit?: (text: string) => void): void {
  bindKey(editor, 'Indent', [KeyCode.Tab], () => shiftSelection(editor, 1, onEdit), 'editorTextFocus');
  bindKey(editor, 'Outdent', [KeyMod.Shift | KeyCode.Tab], () => shiftSelection(editor, -1, onEdit), 'editorTextFocus');
}

/** Moves lines within their sentence. The cursor keeps its place in the line's words. */
export function shiftSelection(editor: Editor, direction: 1 | -1, onEdit?: (text: string) => void): void {
  const selection = editor.getSelection();
  const model = editor.getModel();
  if (!selection || !model) return;
  const { startLineNumber, startColumn, endLineNumber, endColumn } = selection;
  const lastLine = endColumn === 1 && endLineNumber > startLineNumber ? endLineNumber - 1 : endLineNumber;
  const belongs = (line: number) =>
    line >= 1 && line <= model.getLineCount() && (onEdit || model.getLineContent(line).trim());
  let from = startLineNumber;
  let to = lastLine;
  while (belongs(from - 1)) from--;
  while (belongs(to + 1)) to++;
  const range = { startLineNumber: from, startColumn: 1, endLineNumber: to, endColumn: model.getLineMaxColumn(to) };
  const before = model.getValueInRange(range);
  const after = shiftLines(before, startLineNumber - from + 1, lastLine - from + 1, direction);
  if (after === before) return;
  const indentOf = (text: string, line: number) => text.split('\n')[line - from]?.search(/\S|$/) ?? 0;
  const moved = (line: number, column: number) => Math.max(1, column + indentOf(after, line) - indentOf(before, line));
  onEdit?.(after);
  editor.pushUndoStop();
  editor.executeEdits('shift', [{ range, text: after }]);
  editor.setSelection({
    startLineNumber,
    startColumn: moved(startLineNumber, startColumn),
    endLineNumber,
    endColumn: lastLine < endLineNumber ? 1 : moved(endLineNumber, endColumn),
  });
}
