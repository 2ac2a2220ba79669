import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { CodeEditorProps, Editor } from './CodeEditor';
import { rangeOf, setDiagnostics } from './markers';
import { openBuffer, replaceText } from './models';
import { monaco } from './monaco';
import { servicesByModel } from './services';

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  model: null,
  automaticLayout: true,
  fixedOverflowWidgets: true,
  fontSize: 13,
  lineHeight: 20,
  lineNumbersMinChars: 4,
  minimap: { enabled: false },
  padding: { top: 8, bottom: 8 },
  renderLineHighlightOnlyWhenFocus: true,
  renderValidationDecorations: 'on',
  scrollBeyondLastLine: false,
  overviewRulerBorder: false,
  wordWrap: 'on',
  // Monaco would also break after `?`, `.` and `/`, which are parts of names here.
  wordWrapBreakAfterCharacters: ' \t})]|,;、。，；',
  wrappingIndent: 'indent',
  // Each new editor resets the options of all models, which heed this setting only under its flat name.
  ...{ 'bracketPairColorization.enabled': false },
  autoClosingBrackets: 'never',
  wordBasedSuggestions: 'off',
  acceptSuggestionOnEnter: 'off',
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
};

export default function MonacoEditor(props: CodeEditorProps) {
  const { path, value, language, label, diagnostics, decorations, reveal, readOnly = false } = props;
  const host = useRef<HTMLDivElement>(null);
  const latest = useRef(props);
  /** The text as last typed here, which need not be compared when it comes back as `value`. */
  const typed = useRef<string>(undefined);
  const isReplacing = useRef(false);
  const [editor, setEditor] = useState<Editor>();
  useLayoutEffect(() => {
    latest.current = props;
  });

  useEffect(() => {
    if (!host.current) return;
    const { fontFamily } = getComputedStyle(host.current);
    const made = monaco.editor.create(host.current, { ...OPTIONS, fontFamily, ...latest.current.options });
    made.onDidChangeModelContent(() => {
      if (isReplacing.current) return;
      typed.current = made.getValue();
      latest.current.onChange?.(typed.current);
    });
    // Tab indents, unless it follows Escape: then it leaves the editor, which would otherwise trap the keyboard.
    made.onKeyDown(({ browserEvent: { key } }) => {
      if (key !== 'Tab' && key !== 'Shift') made.updateOptions({ tabFocusMode: key === 'Escape' });
    });
    made.onDidBlurEditorText(() => made.updateOptions({ tabFocusMode: false }));
    const tellCursor = () => {
      const position = made.getPosition();
      if (position) latest.current.onCursor?.({ line: position.lineNumber, column: position.column });
    };
    made.onDidChangeCursorPosition(tellCursor);
    made.onDidChangeModel(() => queueMicrotask(tellCursor));
    setEditor(made);
    return () => made.dispose();
  }, []);

  useLayoutEffect(() => {
    if (!editor) return;
    const buffer = openBuffer(path, latest.current.value);
    buffer.model.updateOptions({
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    editor.setModel(buffer.model);
    editor.restoreViewState(buffer.view ?? null);
    typed.current = undefined;
    return () => {
      buffer.view = editor.saveViewState();
    };
  }, [editor, path]);

  useModelEffect(editor, path, value, (model) => {
    if (value === typed.current) return;
    typed.current = undefined;
    isReplacing.current = true;
    const wasEmpty = model.getValueLength() === 0;
    replaceText(model, value);
    if (wasEmpty) editor?.setPosition({ lineNumber: 1, column: 1 });
    isReplacing.current = false;
  });
  useModelEffect(editor, path, props.services, (model) => servicesByModel.set(model, props.services));
  useModelEffect(editor, path, language, (model) => monaco.editor.setModelLanguage(model, language));
  useModelEffect(editor, path, diagnostics, (model) => setDiagnostics(model, diagnostics ?? []));

  useEffect(() => editor?.updateOptions({ readOnly, ariaLabel: label }), [editor, readOnly, label]);

  useEffect(() => {
    if (editor) latest.current.onMount?.(editor, monaco);
  }, [editor]);

  useEffect(() => {
    const collection = editor?.createDecorationsCollection(
      decorations?.map(({ className, textClass, wholeLine, ...place }) => ({
        range: rangeOf(wholeLine ? { ...place, length: 1e6 } : place),
        options: {
          className,
          inlineClassName: textClass,
          isWholeLine: wholeLine !== undefined,
          linesDecorationsClassName: wholeLine?.gutterClass,
          after: wholeLine?.note
            ? {
                content: `  ${wholeLine.note}`,
                inlineClassName: 'editor-note',
                cursorStops: monaco.editor.InjectedTextCursorStops.None,
              }
            : undefined,
        },
      })),
    );
    return () => collection?.clear();
  }, [editor, decorations]);

  useEffect(() => {
    if (!editor || !reveal) return;
    const range = rangeOf({ ...reveal, length: reveal.length ?? 0 });
    editor.setSelection(range);
    editor.revealRangeInCenterIfOutsideViewport(range);
    editor.focus();
  }, [editor, reveal]);

  return <div ref={host} className="code-editor" />;
}

/** Applies a property to the model whenever either of them changes. */
function useModelEffect(
  editor: Editor | undefined,
  path: string,
  property: unknown,
  apply: (model: monaco.editor.ITextModel) => void,
): void {
  useLayoutEffect(() => {
    const model = editor?.getModel();
    if (model) apply(model);
  }, [editor, path, property]);
}
