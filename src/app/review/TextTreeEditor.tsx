import { type RefObject, useLayoutEffect, useMemo, useRef } from 'react';
import type { Inspection } from '../../../workers/review-scoring';
import { shiftLines } from '../../core/texttree';
import { CodeEditor, type Editor, type MonacoApi } from '../editor/CodeEditor';
import { correct, type SentenceRecord } from '../project/documents';
import { pointAt, pointAway, useHighlight } from '../trees/highlight';
import { textOf } from './status';

export interface EditorHandle {
  focus(): void;
  shift(direction: 1 | -1): void;
}

interface TextTreeEditorProps {
  sentence: SentenceRecord;
  inspection?: Inspection;
  handle: RefObject<EditorHandle | undefined>;
  onTravel(direction: 'undo' | 'redo'): void;
  onAccept(): void;
  onLeave(): void;
}

const OPTIONS = {
  lineNumbers: 'off',
  folding: false,
  lineDecorationsWidth: 10,
  quickSuggestions: false,
  wordWrap: 'off',
  guides: { indentation: false },
} as const;

export function TextTreeEditor(props: TextTreeEditorProps) {
  const { sentence, inspection } = props;
  const latest = useRef(props);
  useLayoutEffect(() => {
    latest.current = props;
  });
  const lit = useHighlight(sentence.id);
  const decorations = useMemo(
    () => inspection?.places.filter((_, at) => lit.has(at)).map((place) => ({ ...place, className: 'editor-lit' })),
    [inspection, lit],
  );
  return (
    <CodeEditor
      path={`sentences/${sentence.id}.tt`}
      value={textOf(sentence)}
      language="texttree"
      label="TextTree of the current sentence"
      readOnly={!sentence.shown}
      options={OPTIONS}
      diagnostics={inspection?.diagnostics}
      decorations={decorations}
      onChange={(text) => correct(latest.current.sentence, text, 'typed')}
      onMount={(editor, monaco) => connect(editor, monaco, latest)}
    />
  );
}

function connect(editor: Editor, { KeyCode, KeyMod }: MonacoApi, props: RefObject<TextTreeEditorProps>): void {
  const shift = (direction: 1 | -1) => shiftSelection(editor, props.current.sentence, direction);
  const bind = (id: string, keybindings: number[], run: () => void, precondition?: string) => {
    const action = editor.addAction({ id: `texttree.${id}`, label: id, keybindings, run, precondition });
    editor.onDidDispose(() => action.dispose());
  };
  const { CtrlCmd, Shift } = KeyMod;
  bind('Indent', [KeyCode.Tab], () => shift(1), 'editorTextFocus');
  bind('Outdent', [Shift | KeyCode.Tab], () => shift(-1), 'editorTextFocus');
  bind('Undo', [CtrlCmd | KeyCode.KeyZ], () => props.current.onTravel('undo'));
  bind('Redo', [CtrlCmd | Shift | KeyCode.KeyZ, CtrlCmd | KeyCode.KeyY], () => props.current.onTravel('redo'));
  bind('Accept', [CtrlCmd | KeyCode.Enter], () => props.current.onAccept());
  bind('Leave', [KeyCode.Escape], () => props.current.onLeave(), '!findWidgetVisible && !codeActionMenuVisible');
  editor.onMouseLeave(pointAway);
  editor.onMouseMove(({ target: { position } }) => {
    const { inspection, sentence } = props.current;
    const token = inspection?.places.findIndex(
      ({ line, column, length }) =>
        line === position?.lineNumber && column <= position.column && position.column < column + length,
    );
    if (token === undefined || token < 0) pointAway();
    else pointAt(sentence.id, [token]);
  });
  props.current.handle.current = { focus: () => editor.focus(), shift };
}

/** The cursor keeps its place in the line's words. */
function shiftSelection(editor: Editor, sentence: SentenceRecord, direction: 1 | -1): void {
  const selection = editor.getSelection();
  const model = editor.getModel();
  if (!selection || !model) return;
  const { startLineNumber, startColumn, endLineNumber, endColumn } = selection;
  const lastLine = endColumn === 1 && endLineNumber > startLineNumber ? endLineNumber - 1 : endLineNumber;
  const before = model.getValue();
  const after = shiftLines(before, startLineNumber, lastLine, direction);
  if (after === before) return;
  const indentOf = (text: string, line: number) => text.split('\n')[line - 1]?.search(/\S|$/) ?? 0;
  const moved = (line: number, column: number) => Math.max(1, column + indentOf(after, line) - indentOf(before, line));
  correct(sentence, after, 'command');
  editor.executeEdits('shift', [{ range: model.getFullModelRange(), text: after }]);
  editor.setSelection({
    startLineNumber,
    startColumn: moved(startLineNumber, startColumn),
    endLineNumber,
    endColumn: lastLine < endLineNumber ? 1 : moved(endLineNumber, endColumn),
  });
}
