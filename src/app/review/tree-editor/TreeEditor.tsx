import { type KeyboardEvent, type MouseEvent, useLayoutEffect, useMemo, useState } from 'react';
import { type Inventory, Outline, selectionOf } from '../../../core/review/tree-editing';
import type { Tree, TreeNode } from '../../../core/tree';
import { runShortcutCommand, useCommands } from '../../shell/commands';
import { describeBox, positionsOf } from '../../trees/boxes';
import { clearHighlight, pointAt } from '../../trees/highlight';
import type { Placed } from '../../trees/layout';
import { TreeDrawing, TreeHighlights, type TreeMarks } from '../../trees/TreeDrawing';
import { boxUnder, TreeFrame, useTreeFrame } from '../../trees/TreeFrame';
import { focusList } from '../SentenceList';
import { ACTIONS, type Action } from './actions';
import { EditorBar } from './EditorBar';
import { EditorMarks } from './EditorMarks';
import { isShortcut, keyOf } from './keyboard';
import { handleKey, MIRRORED, SIDEWAYS, UPRIGHT } from './keys';
import { NodeField } from './NodeField';
import { PROMPTS, pickNode, targetsFor } from './picking';
import { applyOutcome, type EditorState, setSelection } from './state';
import { commitTyping, completionsOf, FIELD_NAMES, startRewriting } from './typing';
import { useNodeDrag } from './useNodeDrag';
import './tree-editor.css';

interface TreeEditorProps extends TreeMarks {
  tree: Tree;
  inventory: Inventory;
  allowsCrossing: boolean;
  label: string;
  /** Names the sentence, for linked highlighting. */
  scope: string;
  takesFocus: boolean;
  onFocusTaken(): void;
  /** Gives the reason if the sentence cannot take the tree now. */
  onChange(tree: Tree): string | undefined;
}

/** What the editor keeps between keys. The tree itself is the sentence's. */
type OwnState = Pick<EditorState, 'selection' | 'mode' | 'message'>;

const HINT = 'Click a node, or press t, and type its label';
const KEYS_HINT = 'Space goes to any node';

const leftOf = ({ x, y, width }: Placed) => ({ x: x - width / 2, y });

export function TreeEditor(props: TreeEditorProps) {
  const { tree, inventory, allowsCrossing, label, scope, shading, marked, takesFocus, onFocusTaken, onChange } = props;
  const frame = useTreeFrame(tree, { isEditor: true });
  const { layout, controls, svg } = frame;
  const outline = useMemo(() => new Outline(tree), [tree]);
  const [own, setOwn] = useState<OwnState>({ selection: selectionOf(tree.children.length === 1 ? 1 : 0) });
  const [isFocused, setFocused] = useState(false);
  const [pointed, setPointed] = useState<TreeNode>();
  // An undo, or an edit in another view, may have taken the selected nodes away.
  const isStale = Math.max(own.selection.anchor, own.selection.focus) >= outline.nodes.length;
  const state: EditorState = { ...(isStale ? { selection: selectionOf(0) } : own), tree, inventory, allowsCrossing };
  const { selection, mode, message } = state;

  const boxes = useMemo(() => new Map(layout.boxes.toReversed().map((box) => [box.node as TreeNode, box])), [layout]);
  /** A node inside a fold is shown by the folded phrase. */
  const boxOf = (node: TreeNode) =>
    boxes.get(outline.lineageOf(node).find((each) => boxes.has(each)) ?? tree) as Placed;
  const nodeAt = (target: EventTarget | null) => {
    const box: Placed | undefined = layout.boxes[boxUnder({ target }) ?? -1];
    return box && outline.numberOf(box.node);
  };
  const focused = outline.nodes[selection.focus];
  const selected = selection.anchor === selection.focus ? [focused] : outline.selected(selection);

  /** Lighting the whole sentence would say nothing. */
  const light = (nodes: TreeNode[]) => {
    const positions = nodes.flatMap(positionsOf);
    pointAt(scope, positions.length < positionsOf(tree).length ? positions : []);
  };
  const update = (next: EditorState) => {
    const reason = next.tree === tree ? undefined : onChange(next.tree);
    const { selection, mode, message } = reason === undefined ? next : applyOutcome(state, { reason });
    setOwn({ selection, mode, message });
    if (mode?.kind !== 'typing') svg.current?.focus({ preventScroll: true });
  };
  const run = (action: Action) => update(action.run({ ...state, mode: undefined }));
  const fold = () => frame.toggleFold(focused);
  useCommands([
    ...ACTIONS.map((action) => ({
      title: `Tree: ${action.title}`,
      shortcut: action.keys,
      isLocal: action.keys !== '!' && action.keys !== 'Space',
      run: () => run(action),
    })),
    { title: 'Tree: Fold the phrase, or unfold it', shortcut: '_', isLocal: true, run: fold },
  ]);

  useLayoutEffect(() => {
    if (!takesFocus) return;
    svg.current?.focus();
    onFocusTaken();
  }, [takesFocus]);
  useLayoutEffect(() => frame.holdOrientation(isFocused), [isFocused]);
  useLayoutEffect(() => {
    if (!isFocused) return;
    controls.reveal(boxOf(focused));
    light(selected);
    return clearHighlight;
  }, [isFocused, focused, selection.anchor]);

  const onKeyDown = (event: KeyboardEvent) => {
    if (event.nativeEvent.isComposing) return;
    const key = keyOf(event);
    if (isShortcut(event)) {
      if (key !== 'Enter' || event.altKey) return;
      const next = mode?.kind === 'typing' ? commitTyping(state, mode) : setSelection(state, selection);
      update(next);
      if (!next.message?.isRefusal) runShortcutCommand('a');
    } else {
      const upright = frame.isRightToLeft ? MIRRORED : UPRIGHT;
      const next =
        key === '_' && !mode ? state : handleKey(state, key, layout.orientation === 'upright' ? upright : SIDEWAYS);
      if (next === state) fold();
      else if (next) update(next);
      else if (key === 'Escape' && frame.isEnlarged) frame.enlarge();
      else if (key === 'Escape') focusList();
      else if (key === '?' && !mode) runShortcutCommand('?');
      else return;
    }
    event.preventDefault();
    event.stopPropagation();
  };
  const onClick = (event: MouseEvent) => {
    const node = nodeAt(event.target);
    if (node === undefined) return;
    const clicked = setSelection(state, { anchor: event.shiftKey ? selection.anchor : node, focus: node });
    if (mode?.kind === 'picking') update(pickNode(state, mode.purpose, node));
    else if (layout.boxes[boxUnder(event) ?? 0].kind === 'fold') frame.toggleFold(outline.nodes[node]);
    else update(event.detail === 2 && !event.shiftKey ? startRewriting(clicked) : clicked);
  };
  const { drag, onPointerDown } = useNodeDrag({
    nodeAt,
    onStart(node) {
      const isSelected = outline
        .lineageOf(outline.nodes[node])
        .some((each) => selected.length > 1 && selected.includes(each));
      update(setSelection(state, isSelected ? selection : selectionOf(node)));
    },
    onDrop: ({ over, adjoins }) => over === undefined || update(pickNode(state, adjoins ? 'adjoin' : 'move', over)),
  });
  const dropTargets = useMemo(
    () => (drag ? targetsFor(state, drag.adjoins ? 'adjoin' : 'move') : []),
    [drag?.adjoins, tree, selection],
  );

  const codes = mode?.kind === 'picking' ? [...mode.targets].filter(([code]) => code.startsWith(mode.typed)) : [];
  const targets = [...codes, ...dropTargets.map((node) => [undefined, node] as const)].flatMap(([code, node]) => {
    const box = boxes.get(outline.nodes[node]);
    return box ? { box, code } : [];
  });
  const shown = pointed && boxes.get(pointed);
  let status = shown ? describeBox(shown) : HINT;
  if (drag) status = 'Drop it on its new parent. With Shift, it is adjoined.';
  else if (mode?.kind === 'picking') status = `${PROMPTS[mode.purpose]} Type its code, or click it.`;
  else if (isFocused && message) status = message.text;
  else if (isFocused && !shown)
    status = `${selected.map((node) => describeBox(boxOf(node))).join('; ')} · ${KEYS_HINT}`;
  const isRefused = isFocused && message?.isRefusal && !drag;

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only follows the focus of the controls inside it
    <div
      className={drag ? 'tree-editor dragging' : 'tree-editor'}
      data-manual-page="tree-editor"
      onFocus={() => setFocused(true)}
      onBlur={({ currentTarget, relatedTarget, target }) => {
        const isLeaving = !currentTarget.contains(relatedTarget);
        if (isLeaving) setFocused(false);
        const closes = (kind?: string) => isLeaving || (kind === 'typing' && target instanceof HTMLInputElement);
        setOwn((now) => (closes(now.mode?.kind) ? { ...now, mode: undefined } : now));
      }}
    >
      <EditorBar
        label="Edit the tree"
        actions={ACTIONS}
        run={run}
        more={[{ label: 'Fold the phrase, or unfold it', hint: '_', run: fold }]}
      />
      <TreeFrame
        {...{ frame, label, onClick, onKeyDown, onPointerDown }}
        data-own-keys
        status={isRefused ? <span className="tree-refusal">{status}</span> : status}
        onPointerOver={({ target }) => {
          const node = outline.nodes[nodeAt(target) ?? -1];
          setPointed(node);
          if (node) light([node]);
          else light(isFocused ? selected : []);
        }}
        onPointerLeave={() => {
          setPointed(undefined);
          if (!isFocused) clearHighlight();
        }}
        overlay={
          mode?.kind === 'typing' && (
            <NodeField
              name={FIELD_NAMES[mode.purpose]}
              place={leftOf(boxOf(mode.purpose === 'word' ? focused : outline.tagOrSelf(focused)))}
              selectsAll={mode.purpose === 'word' || mode.purpose === 'whole-label'}
              mode={mode}
              completions={completionsOf(state, mode)}
              onChange={(text) => setOwn({ selection, mode: { ...mode, text, chosen: 0 } })}
              onKeyDown={onKeyDown}
              onTake={(chosen) => update(commitTyping(state, { ...mode, chosen }))}
            />
          )
        }
      >
        <TreeDrawing layout={layout} shading={shading} marked={marked} />
        <TreeHighlights layout={layout} scope={scope} current={shown ?? (isFocused ? boxOf(focused) : undefined)} />
        <EditorMarks
          selected={isFocused ? selected.map(boxOf) : []}
          targets={targets}
          over={drag?.over === undefined ? undefined : boxes.get(outline.nodes[drag.over])}
        />
      </TreeFrame>
    </div>
  );
}
