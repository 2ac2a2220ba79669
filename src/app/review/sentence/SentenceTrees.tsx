import { GitFork } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { Inspection } from '../../../core/review/inspecting';
import { hasUnappliedText } from '../../../core/review/status';
import { type Tree, unpackTree } from '../../../core/tree';
import { holdsCrossings } from '../../../core/treebank';
import { goTo } from '../../grammar/navigation';
import { type SentenceRecord, setTree } from '../../project/documents';
import { useCommands } from '../../shell/commands';
import { DependencyView } from '../../trees/DependencyView';
import { TreeView } from '../../trees/TreeView';
import { Empty, IconButton, Scroll, Tabs } from '../../ui';
import { BracketsEditor } from '../tree-editor/BracketsEditor';
import { TreeEditor } from '../tree-editor/TreeEditor';
import { useInventory } from '../tree-editor/useInventory';

interface SentenceTreesProps {
  sentence: SentenceRecord;
  inspection?: Inspection;
  onChoose(): void;
}

export function captionOf(sentence: SentenceRecord): string | undefined {
  if (hasUnappliedText(sentence)) return 'This is the last good tree. It follows the text again once that is mended.';
  return sentence.review.fault && 'No tree was found that has this TextTree. This is the nearest.';
}

/** An edit of the tree lays the TextTree out anew, which must not wipe out what was typed there. */
export function whyNotEditable(sentence: SentenceRecord): string | undefined {
  if (hasUnappliedText(sentence)) return 'Mend the TextTree first, or keep its changed words.';
  return sentence.review.awaitsTree ? 'The tree is still catching up with the TextTree.' : undefined;
}

/** The tree pane: the analysis as it stands, which is edited as a tree or as brackets, and the trees to hold it against. */
export function SentenceTrees({ sentence, inspection, onChoose }: SentenceTreesProps) {
  const [chosen, setTab] = useState('tree');
  const inventory = useInventory(sentence);
  const { id, parse, shown, gold, review } = sentence;
  // A bare TextTree has only its brackets, until they are labelled.
  const current = review.tree ?? parse?.tree ?? inspection?.brackets;
  const tabs = [
    { id: 'tree', title: 'Tree', packed: current },
    { id: 'brackets', title: 'Brackets', packed: current },
    { id: 'parse', title: 'Parse', packed: review.tree === undefined ? undefined : parse?.tree },
    { id: 'derivation', title: 'Derivation', packed: parse?.derivation },
    { id: 'dependencies', title: 'Dependencies', packed: parse?.dependencies && '' },
    { id: 'gold', title: 'Gold', packed: gold?.tree },
  ].filter(({ packed }) => packed !== undefined);
  const tab = tabs.find((each) => each.id === chosen) ?? tabs.at(0);
  // An equal tree from a newer record keeps the user's zoom and folds.
  const packed = tab?.packed;
  const tree = useMemo(() => (packed ? unpackTree(packed) : undefined), [packed]);
  const shading = useMemo(() => {
    const shades: number[] = [];
    for (const { position, score } of inspection?.comparison.score?.words ?? []) shades[position] = 1 - score;
    return shades;
  }, [inspection]);
  const [takesFocus, setTakesFocus] = useState(false);
  const enter = (wanted: string) => {
    setTab(wanted);
    setTakesFocus(true);
  };
  useCommands([
    { title: 'Edit the tree', shortcut: 't', run: () => enter('tree') },
    { title: 'Edit the brackets', shortcut: 'b', run: () => enter('brackets') },
  ]);
  if (!tab) return <Empty title="No tree yet">This sentence has not been parsed yet.</Empty>;

  const obstacle = whyNotEditable(sentence);
  const change = (changed: Tree, how?: 'typed') => {
    if (obstacle === undefined) setTree(sentence, changed, how);
    return obstacle;
  };
  const changeUnlessDrafted = (changed: Tree) =>
    review.brackets === undefined ? change(changed) : 'Mend the text in the Brackets tab first, or discard it.';
  const caption = tab.id === 'tree' && captionOf(sentence);
  const focusing = { takesFocus, onFocusTaken: () => setTakesFocus(false) };
  return (
    <Tabs
      label="Trees of the sentence"
      tabs={tabs}
      value={tab.id}
      onChange={setTab}
      actions={<IconButton icon={GitFork} label="Choose among the parses" onClick={onChoose} />}
    >
      {caption && <p className="review-hint muted">{caption}</p>}
      {tab.id === 'dependencies' && (
        <Scroll label="Dependencies">
          <DependencyView tokens={shown?.tokens ?? []} dependencies={parse?.dependencies ?? []} scope={id} />
        </Scroll>
      )}
      {tree && tab.id === 'tree' && (
        <TreeEditor
          key={id}
          {...{ tree, inventory, shading }}
          allowsCrossing={holdsCrossings(sentence.written?.format) || inventory.hasCrossings}
          label="Tree"
          scope={id}
          {...focusing}
          onChange={changeUnlessDrafted}
        />
      )}
      {tree && tab.id === 'brackets' && (
        <BracketsEditor {...{ sentence, tree, obstacle }} {...focusing} onChange={change} />
      )}
      {tree && tab.id !== 'tree' && tab.id !== 'brackets' && (
        <TreeView
          tree={tree}
          onSource={tab.id === 'derivation' ? goTo : undefined}
          label={`${tab.title} tree`}
          scope={id}
          shading={shading}
        />
      )}
    </Tabs>
  );
}
