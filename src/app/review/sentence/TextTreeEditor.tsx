import { type RefObject, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { LineDoubt } from '../../../core/review/doubtful-lines';
import type { Inspection } from '../../../core/review/inspecting';
import { textOf } from '../../../core/review/status';
import { CodeEditor, type Decoration, type Editor, type MonacoApi } from '../../editor/CodeEditor';
import { correct, prepareForEdits, type SentenceRecord } from '../../project/documents';
import { clearHighlight, pointAt, useHighlight } from '../../trees/highlight';
import { headMark, tintAt, tintClass } from '../../trees/tints';
import { notify } from '../../ui';
import { marksOf } from '../doubt/marks';
import { focusList } from '../SentenceList';
import { useTints } from '../useTints';
import { bindKey, bindShifting, TEXTTREE_OPTIONS } from './shifting';
import { dropLine } from './structure';
import { typesetEditor } from './typesetting';

interface TextTreeEditorProps {
  sentence: SentenceRecord;
  inspection?: Inspection;
  doubts: readonly LineDoubt[];
  /** The line of the cursor, from 1. */
  line: number;
  onLine(line: number): void;
  onMount(editor: Editor): void;
  onTravel(direction: 'undo' | 'redo'): void;
  onAccept(): void;
}

const OPTIONS = {
  ...TEXTTREE_OPTIONS,
  lineNumbers: 'off',
  lineDecorationsWidth: 15,
  renderLineHighlight: 'none',
  padding: { top: 0, bottom: 0 },
  wordWrap: 'on',
  wrappingStrategy: 'advanced',
  wrappingIndent: 'same',
  wordWrapIndicator: true,
  overviewRulerLanes: 0,
  scrollbar: { vertical: 'hidden', horizontal: 'hidden', verticalScrollbarSize: 0, handleMouseWheel: false },
} as const;

export function TextTreeEditor(props: TextTreeEditorProps) {
  const { sentence, inspection, doubts, line, onLine } = props;
  const current = useRef(props);
  useLayoutEffect(() => {
    current.current = props;
  });
  const lit = useHighlight(sentence.id);
  const [target, setTarget] = useState<number>();
  const box = useRef<HTMLDivElement>(null);
  const caret = useRef<HTMLDivElement>(null);
  const tints = useTints(sentence);
  const tokens = sentence.shown?.tokens;
  const { errors } = sentence.review;
  const decorations = useMemo((): Decoration[] => {
    const places = inspection?.places ?? [];
    const typesOn = (number: number) =>
      (errors ?? []).filter(({ position }) => places[position]?.line === number).map(({ type }) => `✗ ${type}`);
    const headsOn = (number: number) =>
      (tints ?? []).flatMap((tint) => (places[tint.start]?.line === number && headMark(tint, tokens)) || []);
    const classOfLine = (number: number) => {
      if (number === target) return 'editor-lit';
      return number === line ? 'editor-line' : '';
    };
    const marks = marksOf(doubts);
    return [
      ...[...new Set(places.map((place) => place.line))].map((number) => ({
        line: number,
        column: 1,
        className: classOfLine(number),
        wholeLine: {
          gutterClass: 'line-grip',
          note: [...headsOn(number), ...typesOn(number), marks.get(number - 1) ?? []].flat().join(' '),
        },
      })),
      ...places.flatMap((place, at) => {
        const tint = tintAt(tints, at);
        return [
          ...(lit.has(at) ? [{ ...place, className: 'editor-lit' }] : []),
          ...(tint ? [{ ...place, className: '', textClass: tintClass(tint) }] : []),
        ];
      }),
    ];
  }, [inspection, doubts, lit, errors, tints, tokens, line, target]);
  return (
    <div ref={box} className="review-editor texttree-editor">
      <div ref={caret} className="review-caret" />
      <CodeEditor
        path={`sentences/${sentence.id}.tt`}
        value={textOf(sentence)}
        language="texttree"
        label="TextTree of the current sentence"
        readOnly={!sentence.shown}
        options={OPTIONS}
        diagnostics={inspection?.diagnostics}
        decorations={decorations}
        onChange={(text) => correct(current.current.sentence, text, 'typed')}
        onCursor={(place) => onLine(place.line)}
        onMount={(editor, monaco) => {
          typesetEditor(editor, monaco);
          if (box.current && caret.current) growWithText(editor, box.current, caret.current);
          bindKeys(editor, monaco, current);
          followPointer(editor, current);
          allowDragging(editor, monaco, current, setTarget);
          props.onMount(editor);
        }}
      />
    </div>
  );
}

type Props = RefObject<TextTreeEditorProps>;

/** The editor is as tall as its text, so it is the document that scrolls to keep the cursor in view. */
function growWithText(editor: Editor, box: HTMLElement, caret: HTMLElement): void {
  const fit = () => {
    box.style.height = `${editor.getContentHeight()}px`;
  };
  editor.onDidContentSizeChange(fit);
  editor.onDidChangeModel(fit);
  fit();
  editor.onDidChangeCursorPosition(({ position: { lineNumber, column }, source }) => {
    if (source !== 'keyboard' && source !== 'pick') return;
    caret.style.marginTop = `${editor.getTopForPosition(lineNumber, column)}px`;
    caret.scrollIntoView({ block: 'nearest' });
  });
}

function bindKeys(editor: Editor, monaco: MonacoApi, props: Props): void {
  const {
    KeyCode,
    KeyMod: { CtrlCmd, Shift },
  } = monaco;
  editor.onDidFocusEditorText(() => prepareForEdits(props.current.sentence.document));
  bindShifting(editor, monaco, (text) => correct(props.current.sentence, text));
  bindKey(editor, 'Undo', [CtrlCmd | KeyCode.KeyZ], () => props.current.onTravel('undo'));
  bindKey(editor, 'Redo', [CtrlCmd | Shift | KeyCode.KeyZ, CtrlCmd | KeyCode.KeyY], () =>
    props.current.onTravel('redo'),
  );
  bindKey(editor, 'Accept', [CtrlCmd | KeyCode.Enter], () => props.current.onAccept());
  bindKey(editor, 'Leave', [KeyCode.Escape], focusList, '!findWidgetVisible && !codeActionMenuVisible');
}

function followPointer(editor: Editor, props: Props): void {
  editor.onMouseLeave(clearHighlight);
  editor.onMouseMove(({ target: { position } }) => {
    const { inspection, sentence } = props.current;
    const token = inspection?.places.findIndex(
      ({ line, column, length }) =>
        line === position?.lineNumber && column <= position.column && position.column < column + length,
    );
    if (token === undefined || token < 0) clearHighlight();
    else pointAt(sentence.id, [token]);
  });
}

/** A line is dragged by the grip in its margin, and dropped on its new head. */
function allowDragging(
  editor: Editor,
  { editor: { MouseTargetType } }: MonacoApi,
  props: Props,
  showTarget: (line?: number) => void,
): void {
  editor.onMouseDown(({ target }) => {
    const from = target.position?.lineNumber;
    if (target.type !== MouseTargetType.GUTTER_LINE_DECORATIONS || !from) return;
    editor.setPosition({ lineNumber: from, column: 1 });
    const lineUnder = ({ clientX, clientY }: PointerEvent) =>
      editor.getTargetAtClientPoint(clientX, clientY)?.position?.lineNumber;
    const dragging = new AbortController();
    const options = { signal: dragging.signal, capture: true };
    addEventListener('pointermove', (event) => showTarget(lineUnder(event)), options);
    addEventListener(
      'pointerup',
      (event) => {
        dragging.abort();
        showTarget(undefined);
        const head = lineUnder(event);
        const refusal = head && head !== from && dropLine(editor, props.current.sentence, from, head);
        if (refusal) notify(refusal);
      },
      options,
    );
  });
}
