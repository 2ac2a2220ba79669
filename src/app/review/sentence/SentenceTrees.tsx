import { GitFork } from 'lucide-react';
import { useMemo, useState } from 'react';
import { relabelled } from '../../../core/review/editing';
import type { Inspection } from '../../../core/review/scores';
import { hasLooseText } from '../../../core/review/status';
import { hasGuesses } from '../../../core/review/tree-line';
import { runningText } from '../../../core/texttree';
import { type Tree, unpackTree, wordsOf } from '../../../core/tree';
import { goTo } from '../../grammar/navigation';
import { type SentenceRecord, setTree } from '../../project/documents';
import { useCommands } from '../../shell/commands';
import { DependencyView } from '../../trees/DependencyView';
import { TreeView } from '../../trees/TreeView';
import { Empty, IconButton, notify, Prompt, Scroll, Tabs } from '../../ui';

function captionOf(sentence: SentenceRecord, tree: Tree): string | undefined {
  if (hasLooseText(sentence)) return 'This is the last good tree. It follows the text again once that is mended.';
  if (sentence.review.fault) return 'No tree was found that has this TextTree. This is the nearest.';
  return hasGuesses(tree) ? 'Guessed labels are marked. Click a label to set it.' : undefined;
}

export function SentenceTrees({
  sentence,
  inspection,
  onChoose,
}: {
  sentence: SentenceRecord;
  inspection?: Inspection;
  onChoose(): void;
}) {
  const [chosen, setTab] = useState('tree');
  const [renamed, setRenamed] = useState<{ tree: Tree; node: Tree }>();
  const { id, parse, shown, gold, review } = sentence;
  const isCorrected = review.tree !== undefined;
  const tabs = [
    {
      id: 'tree',
      title: isCorrected ? 'Corrected' : 'Parse',
      packed: review.tree ?? parse?.tree,
    },
    { id: 'parse', title: 'Parse', packed: isCorrected ? parse?.tree : undefined },
    { id: 'derivation', title: 'Derivation', packed: parse?.derivation },
    { id: 'dependencies', title: 'Dependencies', packed: parse?.dependencies && '' },
    { id: 'brackets', title: 'Brackets', packed: shown && (inspection?.brackets ?? '') },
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
  useCommands([
    {
      title: 'Walk the tree; Enter sets a label',
      shortcut: 't',
      run: () => document.querySelector<SVGElement>('.tree-view > svg')?.focus(),
    },
  ]);
  if (!tab) return <Empty title="No tree yet">This sentence waits for the parser.</Empty>;

  const askLabel = (node: Tree) => {
    if (hasLooseText(sentence)) notify('Mend the text first, or keep its changed words.');
    else if (review.awaitsTree) notify('The tree is still catching up with the text.');
    else if (tree) setRenamed({ tree, node });
  };
  const caption = tab.id === 'tree' && tree && captionOf(sentence, tree);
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
      {tree && (
        <TreeView
          tree={tree}
          onSource={tab.id === 'derivation' ? goTo : undefined}
          onLabel={tab.id === 'tree' ? askLabel : undefined}
          label={`${tab.title} tree`}
          scope={id}
          shading={shading}
        />
      )}
      {renamed && (
        <Prompt
          title={`The ${renamed.node.label} over “${runningText(wordsOf(renamed.node))}”`}
          label="Label (none removes it)"
          value={renamed.node.label}
          onSubmit={(label) =>
            /\s/.test(label)
              ? 'A label has no spaces.'
              : setTree(sentence, relabelled(renamed.tree, renamed.node, label))
          }
          onClose={() => setRenamed(undefined)}
        />
      )}
    </Tabs>
  );
}
