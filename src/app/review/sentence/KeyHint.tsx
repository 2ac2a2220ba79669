import { useEffect, useState } from 'react';
import type { Editor } from '../../editor/CodeEditor';
import { showShortcut } from '../../shell/commands';

/** The main keys. Inside the editor letters are typed, so there they are others. */
export function KeyHint({ editor }: { editor?: Editor }) {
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
