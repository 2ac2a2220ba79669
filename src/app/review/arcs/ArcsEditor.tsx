import { type KeyboardEvent, type MouseEvent, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { type ArcEditContext, COLUMN_TITLES, findingsOf } from '../../../core/review/arcs';
import type { DependencySentence } from '../../../core/treebank';
import { runShortcutCommand, useCommands } from '../../shell/commands';
import { clearHighlight, pointAt } from '../../trees/highlight';
import { boxUnder } from '../../trees/TreeFrame';
import { focusList } from '../SentenceList';
import type { Action } from '../tree-editor/actions';
import { EditorBar } from '../tree-editor/EditorBar';
import { isShortcut, keyOf } from '../tree-editor/keyboard';
import { NodeField } from '../tree-editor/NodeField';
import { useNodeDrag } from '../tree-editor/useNodeDrag';
import { ArcsTools } from './ArcsTools';
import { ACTIONS } from './actions';
import { arrowsFor, handleKey } from './keys';
import { pickRow, targetsFor } from './picking';
import { type ArcsState, applyOutcome, type Cell, columnsOf, selectCell } from './state';
import { statusOf } from './status';
import { commitTyping, completionsOf, startRewriting } from './typing';
import { useArcsLayout } from './useArcsLayout';
import { WordArcs } from './WordArcs';
import { type WordMarks, WordTable } from './WordTable';
import '../tree-editor/tree-editor.css';
import './arcs-editor.css';

interface ArcsEditorProps {
  annotating: ArcEditContext;
  /** Names the sentence, for linked highlighting. */
  scope: string;
  takesFocus: boolean;
  onFocusTaken(): void;
  /** Gives the reason if the sentence cannot take the change now. */
  onChange(sentence: DependencySentence): string | undefined;
}

/** What the editor keeps between keys. The analysis itself is the sentence's. */
type OwnState = Pick<ArcsState, 'cell' | 'mode' | 'message'>;

export function ArcsEditor({ annotating, scope, takesFocus, onFocusTaken, onChange }: ArcsEditorProps) {
  const { sentence, isUniversal } = annotating;
  const pane = useRef<HTMLDivElement>(null);
  const table = useRef<HTMLTableElement>(null);
  const drawing = useRef<SVGSVGElement>(null);
  const [isFocused, setFocused] = useState(false);
  const [isEnlarged, setEnlarged] = useState(false);
  const { figure, layout, rows, drawnRows, isUpright, turn } = useArcsLayout(sentence, pane, isFocused);
  const [lastSurface, setSurface] = useState<'table' | 'drawing'>('table');
  const surface = isUpright ? lastSurface : 'table';
  const findings = useMemo(() => findingsOf(sentence, isUniversal), [sentence, isUniversal]);

  const first: OwnState = { cell: { row: drawnRows[0], column: 'relation' } };
  const [own, setOwn] = useState(first);
  // An undo, or an edit in another view, may have taken the selected cell away.
  const isStale = !drawnRows.includes(own.cell.row) || !columnsOf(annotating).includes(own.cell.column);
  const state: ArcsState = { ...annotating, ...(isStale ? first : own) };
  const { cell, mode } = state;

  const focusSurface = (which = surface) =>
    (which === 'table' ? table : drawing).current?.focus({ preventScroll: true });
  const update = (next: ArcsState, on = surface) => {
    const reason = next.sentence === sentence ? undefined : onChange(next.sentence);
    const { cell, mode, message } = reason === undefined ? next : applyOutcome(state, { reason });
    setOwn({ cell, mode, message });
    if (mode?.kind !== 'typing') focusSurface(on);
  };
  const run = (action: Action<ArcsState>) => update(action.run({ ...state, mode: undefined }));
  useCommands(
    ACTIONS.map((action) => ({
      title: `Arcs: ${action.title}`,
      shortcut: action.keys,
      isLocal: action.keys !== 'Space',
      run: () => run(action),
    })),
  );

  const cellElement = () => table.current?.querySelector(`[data-row="${cell.row}"] [data-column="${cell.column}"]`);
  const drawnElement = (kind: string) =>
    drawing.current?.querySelector(`${kind}[data-box="${drawnRows.indexOf(cell.row)}"]`);
  const light = (row: number | undefined) => {
    const position = rows[row ?? -1]?.position;
    pointAt(scope, position === undefined ? [] : [position]);
  };
  useLayoutEffect(() => {
    if (!takesFocus) return;
    focusSurface('table');
    onFocusTaken();
  }, [takesFocus]);
  useLayoutEffect(() => {
    if (!isFocused) return;
    for (const element of [cellElement(), drawnElement('.tree-box')])
      element?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    light(cell.row);
    return clearHighlight;
  }, [isFocused, cell.row, cell.column]);

  const [fieldPlace, setFieldPlace] = useState<{ x: number; y: number }>();
  const placeField = () => {
    if (mode?.kind !== 'typing' || !pane.current) return setFieldPlace(undefined);
    const label = surface === 'drawing' && cell.column === 'relation' ? drawnElement('[data-side="above"]') : null;
    const box = (label ?? cellElement())?.getBoundingClientRect();
    const { left, top } = pane.current.getBoundingClientRect();
    if (box) setFieldPlace({ x: box.left - left, y: box.top + box.height / 2 - top });
  };
  useLayoutEffect(placeField, [mode?.kind, cell.row, cell.column]);

  const onKeyDown = (event: KeyboardEvent) => {
    if (event.nativeEvent.isComposing) return;
    const key = keyOf(event);
    if (isShortcut(event)) {
      if (key !== 'Enter' || event.altKey) return;
      const next = mode?.kind === 'typing' ? commitTyping(state, mode) : selectCell(state);
      update(next);
      if (!next.message?.isRefusal) runShortcutCommand('a');
    } else {
      const next = handleKey(state, key, arrowsFor(surface, figure.isRightToLeft ?? false));
      if (next) update(next);
      else if (key === 'Escape' && isEnlarged) setEnlarged(false);
      else if (key === 'Escape') focusList();
      else if (key === '?' && !mode) runShortcutCommand('?');
      else return;
    }
    event.preventDefault();
    event.stopPropagation();
  };

  /** In the drawing, a word stands for its relation, and an enhanced edge for its cell. */
  const cellUnder = (target: EventTarget | null): Cell | undefined => {
    if (!(target instanceof Element) || !pane.current?.contains(target)) return undefined;
    const row = drawnRows[boxUnder({ target }) ?? -1] ?? Number(target.closest('[data-row]')?.getAttribute('data-row'));
    const named = target.closest('[data-side="below"]') ? 'enhanced' : target.closest('td')?.dataset.column;
    const column = columnsOf(annotating).find((each) => each === named) ?? 'relation';
    return drawnRows.includes(row) ? { row, column } : undefined;
  };
  const onClick = ({ target, detail }: MouseEvent) => {
    const clicked = cellUnder(target);
    if (!clicked) return;
    if (mode?.kind === 'picking') update(pickRow(state, mode.purpose, clicked.row));
    else update(detail === 2 ? startRewriting(selectCell(state, clicked)) : selectCell(state, clicked));
  };
  const { drag, onPointerDown } = useNodeDrag({
    nodeAt: (element) => cellUnder(element)?.row,
    onStart: (row) => update(selectCell(state, { row, column: 'relation' })),
    onDrop: ({ over }) => over === undefined || update(pickRow(state, 'head', over)),
  });

  const pickingFor = mode?.kind === 'picking' ? mode.purpose : undefined;
  const purpose = drag ? 'head' : pickingFor;
  const allowed = purpose ? targetsFor(state, purpose) : [];
  const targets = new Map<number, string | undefined>(drag ? allowed.map((row) => [row, undefined]) : []);
  if (mode?.kind === 'picking')
    for (const [code, row] of mode.targets)
      if (code.startsWith(mode.typed) && allowed.includes(row)) targets.set(row, code);
  const marks: WordMarks = { selected: isFocused ? cell : undefined, targets, over: drag?.over, findings };
  const status = drag ? { text: 'Drop it on its new head.' } : statusOf(state, findings, isFocused);
  const handlersFor = (which: typeof surface) => ({
    'data-own-keys': true,
    onKeyDown,
    onClick,
    onPointerDown,
    onFocus: () => setSurface(which),
    onPointerOver: ({ target }: MouseEvent) => light(cellUnder(target)?.row),
    onPointerLeave: () => (isFocused ? light(cell.row) : clearHighlight()),
  });
  const dir = figure.isRightToLeft ? 'rtl' : undefined;

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only follows the focus of the controls inside it
    <div
      className={drag ? 'tree-editor arcs-editor dragging' : 'tree-editor arcs-editor'}
      data-manual-page="arcs-editor"
      onFocus={() => setFocused(true)}
      onBlur={({ currentTarget, relatedTarget, target }) => {
        const isLeaving = !currentTarget.contains(relatedTarget);
        if (isLeaving) setFocused(false);
        const closes = (kind?: string) => isLeaving || (kind === 'typing' && target instanceof HTMLInputElement);
        setOwn((now) => (closes(now.mode?.kind) ? { ...now, mode: undefined } : now));
      }}
    >
      <EditorBar label="Edit the arcs" actions={ACTIONS} run={run} />
      <div ref={pane} className={isEnlarged ? 'tree-view enlarged' : 'tree-view'} onScrollCapture={placeField}>
        {isUpright && (
          <div className="word-arcs" dir={dir}>
            <WordArcs ref={drawing} {...{ layout, rows, drawnRows, marks, scope }} {...handlersFor('drawing')} />
          </div>
        )}
        <WordTable
          ref={table}
          {...{ sentence, rows, marks, scope, dir }}
          hasArcs={!isUpright}
          {...handlersFor('table')}
        />
        {mode?.kind === 'typing' && fieldPlace && (
          <NodeField
            name={COLUMN_TITLES[cell.column]}
            place={fieldPlace}
            mode={mode}
            selectsAll={mode.isWhole}
            isWide={cell.column === 'morphology' || cell.column === 'enhanced'}
            completions={completionsOf(state, mode)}
            onChange={(text) => setOwn({ cell, mode: { ...mode, text, chosen: 0 } })}
            onKeyDown={onKeyDown}
            onTake={(chosen) => update(commitTyping(state, { ...mode, chosen }))}
          />
        )}
        <div className="tree-tools">
          <span className="tree-status" aria-live="polite">
            <span className={status.look}>{status.text}</span>
          </span>
          <ArcsTools
            {...{ figure, layout, isUpright, turn, isEnlarged }}
            enlarge={() => {
              setEnlarged(!isEnlarged);
              focusSurface('table');
            }}
          />
        </div>
      </div>
    </div>
  );
}
