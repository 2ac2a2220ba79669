import { type KeyboardEvent, useEffect, useRef, useState } from 'react';
import { arcsByLine } from '../../../core/review/arcs';
import { currentDependencies } from '../../../core/review/dependencies';
import type { Editor } from '../../editor/CodeEditor';
import { applyEdits, latestVersionOf, type SentenceRecord } from '../../project/documents';
import { useCommands } from '../../shell/commands';
import { readsRightToLeft } from '../../trees/boxes';
import { relationClass, relationText } from '../../trees/TextTreeView';
import { notify } from '../../ui';
import { focusList } from '../SentenceList';
import { isShortcut, keyOf } from '../tree-editor/keyboard';
import { NodeField } from '../tree-editor/NodeField';
import { handleKey } from './keys';
import { changeArcs } from './SentenceArcs';
import { type ArcsState, rowAt } from './state';
import { commitTyping, completionsOf, startRewriting } from './typing';
import { annotatingOf, useAnnotating } from './useAnnotating';

/** Monaco's `InjectedTextCursorStops`: the cursor stays on the text's side of a relation. */
const STOP_BEFORE = 2;
const FIELD_GAP = 10;
/** The width that the style sheet gives `.node-field`. */
const FIELD_WIDTH = 170;

/** Writes each line's relation after it, and gives a function that takes them off. */
function showRelations(editor: Editor, record: SentenceRecord): () => void {
  const sentence = currentDependencies(record);
  const collection = editor.createDecorationsCollection();
  const show = () => {
    const arcs = sentence ? [...arcsByLine(sentence, editor.getValue())] : [];
    collection.set(
      arcs.map(([row, arc]) => {
        const end = editor.getModel()?.getLineMaxColumn(row + 1) ?? 1;
        const after = {
          content: `\u00a0\u00a0\u00a0${relationText(arc)}`,
          inlineClassName: relationClass(arc),
          inlineClassNameAffectsLetterSpacing: true,
          cursorStops: STOP_BEFORE,
        };
        return {
          range: { startLineNumber: row + 1, startColumn: 1, endLineNumber: row + 1, endColumn: end },
          options: { after },
        };
      }),
    );
  };
  const listeners = [editor.onDidChangeModel(show), editor.onDidChangeModelContent(show)];
  show();
  return () => {
    for (const listener of listeners) listener.dispose();
    collection.clear();
  };
}

interface Setting {
  state: ArcsState;
  place: { x: number; y: number };
  /** The focus goes back to where it was. */
  wasTyping: boolean;
}

/** The relations at the ends of the current TextTree's lines, and the field in which one is set. It stands before the editor. */
export function LineRelations({ sentence, editor }: { sentence: SentenceRecord; editor: Editor }) {
  const anchor = useRef<HTMLDivElement>(null);
  const [setting, setSetting] = useState<Setting>();
  useAnnotating(sentence);
  useEffect(() => showRelations(editor, sentence), [editor, sentence]);

  const open = async (lineNumber: number, wasTyping: boolean) => {
    await applyEdits(sentence.document);
    const annotating = annotatingOf(latestVersionOf(sentence));
    const arc = annotating && arcsByLine(annotating.sentence, editor.getValue()).get(lineNumber - 1);
    if (!annotating || !arc) return notify('This line has no relation. If the TextTree is broken, mend it first.');
    editor.setPosition({ lineNumber, column: editor.getPosition()?.column ?? 1 }, 'pick');
    const column = editor.getModel()?.getLineMaxColumn(lineNumber) ?? 1;
    const { left = 0, top = 0, height = 0 } = editor.getScrolledVisiblePosition({ lineNumber, column }) ?? {};
    const [from, to] = [anchor.current, editor.getDomNode()].map(
      (element) => element?.getBoundingClientRect().left ?? 0,
    );
    const state = startRewriting({
      ...annotating,
      cell: { row: rowAt(annotating, arc.dependent), column: 'relation' },
    });
    const offset = readsRightToLeft(sentence.shown?.tokens ?? []) ? -FIELD_WIDTH : FIELD_GAP;
    setSetting({ state, place: { x: to - from + left + offset, y: top + height / 2 }, wasTyping });
  };
  useCommands([
    {
      title: 'Set the relation of the line',
      shortcut: '- or Alt+L',
      run: () => open(editor.getPosition()?.lineNumber ?? 1, editor.hasTextFocus()),
    },
  ]);
  useEffect(() => {
    // The editor takes the focus when the button goes down, and holds the pointer until it comes up.
    let pressed: number | undefined;
    const listeners = [
      editor.onMouseDown(({ target: { element, position } }) => {
        pressed = element?.classList.contains('line-relation') ? position?.lineNumber : undefined;
      }),
      editor.onMouseUp(() => {
        if (pressed !== undefined && editor.getSelection()?.isEmpty()) open(pressed, false);
        pressed = undefined;
      }),
    ];
    return () => {
      for (const listener of listeners) listener.dispose();
    };
  }, [editor, sentence]);

  const mode = setting?.state.mode;
  if (!setting || mode?.kind !== 'typing') return <div ref={anchor} className="line-field" />;
  const { state, place, wasTyping } = setting;

  const update = (next: ArcsState) => {
    const refusal = next.message?.isRefusal && next.message !== state.message ? next.message.text : undefined;
    const reason = next.sentence === state.sentence ? refusal : changeArcs(sentence, next.sentence);
    if (reason) notify(reason);
    if (next.mode) return setSetting({ ...setting, state: next });
    setSetting(undefined);
    if (wasTyping) editor.focus();
    else focusList();
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.nativeEvent.isComposing || isShortcut(event)) return;
    const key = keyOf(event);
    const next = handleKey(state, key === 'Space' || key.endsWith('Tab') ? 'Enter' : key, {});
    if (!next) return;
    event.preventDefault();
    event.stopPropagation();
    update(next);
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only follows the focus of the field inside it
    <div ref={anchor} className="line-field" onBlur={() => setSetting(undefined)}>
      <NodeField
        name="Relation of the line"
        {...{ place, mode, onKeyDown }}
        selectsAll
        completions={completionsOf(state, mode)}
        onChange={(text) => update({ ...state, mode: { ...mode, text, chosen: 0 } })}
        onTake={(chosen) => update(commitTyping(state, { ...mode, chosen }))}
      />
    </div>
  );
}
