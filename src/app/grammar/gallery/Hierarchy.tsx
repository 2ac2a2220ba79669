import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { GrammarSource } from '../../../core/grammars';
import type { ClassNeighbours } from '../../../core/metagrammar';
import type { Location } from '../../../core/text';
import type { TreeNode } from '../../../core/tree';
import { editorLane, useAnswer } from '../../pool';
import { useTreeFrame } from '../../trees/TreeFrame';
import { FramedTree } from '../../trees/TreeView';
import { Memory, type Setting } from '../../ui';
import { goTo } from '../navigation';
import { classTreeOf } from './class-tree';

interface HierarchyProps {
  source: GrammarSource;
  file: string;
  /** The name of the class at the cursor. */
  name: string;
}

/** Going to a class redraws the tree, so a click waits to see if it is half of a double click. */
const DOUBLE_CLICK_MS = 300;

export function Hierarchy({ source, file, name }: HierarchyProps) {
  const { value: graph } = useAnswer(editorLane, (worker) => worker.classesAround(source, file), [source, file]);
  const [settings, setSettings] = useState<Record<string, Setting>>({ orientation: 'sideways' });
  const remember = (setting: string, value: Setting) => setSettings({ ...settings, [setting]: value });
  return (
    <Memory value={{ settings, remember }}>
      {graph?.has(name) && <ClassesAround key={name} {...{ graph, name }} />}
    </Memory>
  );
}

function ClassesAround({ graph, name }: { graph: Map<string, ClassNeighbours>; name: string }) {
  const [opened, setOpened] = useState(new Map<string, boolean>());
  const { tree, folds, stubs } = useMemo(() => classTreeOf(graph, name, opened), [graph, name, opened]);
  const frame = useTreeFrame(tree, { isEditor: true });
  const { controls } = frame;
  const layout = useMemo(() => {
    const boxes = frame.layout.boxes.map((box) => (stubs.has(box.node) ? { ...box, kind: 'fold' as const } : box));
    return { ...frame.layout, boxes };
  }, [frame.layout, stubs]);

  // A tree that overflows its pane shows the class itself, or what has just been unfolded.
  const toggled = useRef<string>(undefined);
  useLayoutEffect(() => {
    const box = layout.boxes.find(({ node }) => toggled.current && folds.get(node)?.path === toggled.current);
    for (const child of box?.children.toReversed() ?? []) controls.reveal(layout.boxes[child]);
    controls.reveal(box ?? layout.boxes[0]);
  }, [opened, controls, layout.orientation]);

  const click = useRef<number>(undefined);
  useEffect(() => () => clearTimeout(click.current), []);
  const onSource = (source: Location) => {
    clearTimeout(click.current);
    click.current = window.setTimeout(() => goTo(source), DOUBLE_CLICK_MS);
  };
  const toggleFold = (node: TreeNode) => {
    clearTimeout(click.current);
    const fold = folds.get(node);
    if (!fold) return;
    toggled.current = fold.path;
    setOpened(new Map(opened).set(fold.path, fold.opens));
  };
  return (
    <FramedTree
      frame={{ ...frame, layout, toggleFold }}
      label={`The classes around ${name}`}
      hint="Click to go there, double-click to fold"
      scope="hierarchy"
      onSource={onSource}
    />
  );
}
