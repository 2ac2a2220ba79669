import { useEffect, useState } from 'react';
import type { Editor } from '../../editor/CodeEditor';
import { showShortcut } from '../../shell/commands';

/** The main keys. Inside the editor letters are typed, so there they are others. */
export function KeyHint({ editor, hasArcs }: { editor?: Editor; hasArcs: boolean }) {
  const [isTyping, setTyping] = useState(false);
  useEffect(() => {
    setTyping(editor?.hasTextFocus() ?? false);
    const listeners = [
      editor?.onDidFocusEditorText(() => setTyping(true)),
      editor?.onDidBlurEditorText(() => setTyping(false)),
    ];
    return () => {
      for (const listener of listeners) listener?.dispose();
    };
  }, [editor]);
  if (hasArcs && !isTyping)
    return (
      <>
        <kbd>a</kbd> accept · <kbd>J</kbd> <kbd>K</kbd> line · <kbd>h</kbd> <kbd>l</kbd> move · <kbd>-</kbd> relation ·{' '}
        <kbd>+</kbd> open
      </>
    );
  return isTyping ? (
    <>
      <kbd>{showShortcut('Mod+Enter')}</kbd> accept · <kbd>Tab</kbd> indent · <kbd>Esc</kbd> stop typing
    </>
  ) : (
    <>
      <kbd>a</kbd> accept · <kbd>e</kbd> edit · <kbd>J</kbd> <kbd>K</kbd> pick a line · <kbd>h</kbd> <kbd>l</kbd> move
      it
    </>
  );
}
