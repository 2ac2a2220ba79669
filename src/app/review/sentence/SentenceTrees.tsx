import { GitFork } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { Relabelling } from '../../../core/review';
import type { Inspection } from '../../../core/review/scores';
import { runningText } from '../../../core/texttree';
import { phrasesOf, type Tree } from '../../../core/tree';
import { goTo } from '../../grammar/navigation';
import { type SentenceRecord, setLabel } from '../../project/documents';
import { useCommands } from '../../shell/commands';
import { DependencyView } from '../../trees/DependencyView';
import { PackedTreeView } from '../../trees/PackedTreeView';
import { Empty, IconButton, Prompt, Scroll, Tabs } from '../../ui';
import { flawOf } from '../status';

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
  const [renamed, setRenamed] = useState<Omit<Relabelling, 'label'>>();
  const { id, parse, shown, gold, review } = sentence;
  const isCorrected = review.correction !== undefined;
  // Until the first edit has its tree, the parse stays, and keeps the focus.
  const corrected = inspection?.tree ?? (inspection && !flawOf(sentence) ? parse?.tree : undefined);
  const tabs = [
    {
      id: 'tree',
      title: isCorrected ? 'Corrected' : 'Parse',
      packed: isCorrected ? (corrected ?? '') : parse?.tree,
    },
    { id: 'parse', title: 'Parse', packed: isCorrected ? parse?.tree : undefined },
    { id: 'derivation', title: 'Derivation', packed: parse?.derivation },
    { id: 'dependencies', title: 'Dependencies', packed: parse?.dependencies && '' },
    { id: 'brackets', title: 'Brackets', packed: shown && (inspection?.brackets ?? '') },
    { id: 'gold', title: 'Gold', packed: gold?.tree },
  ].filter(({ packed }) => packed !== undefined);
  const tab = tabs.find((each) => each.id === chosen) ?? tabs.at(0);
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
    const span = phrasesOf(node).at(-1);
    if (span) setRenamed({ start: span.start, end: span.end, was: node.label });
  };
  return (
    <Tabs
      label="Trees of the sentence"
      tabs={tabs}
      value={tab.id}
      onChange={setTab}
      actions={<IconButton icon={GitFork} label="Choose among the parses" onClick={onChoose} />}
    >
      {tab.id === 'dependencies' && (
        <Scroll label="Dependencies">
          <DependencyView tokens={shown?.tokens ?? []} dependencies={parse?.dependencies ?? []} scope={id} />
        </Scroll>
      )}
      {tab.packed && (
        <PackedTreeView
          packed={tab.packed}
          onSource={tab.id === 'derivation' ? goTo : undefined}
          onLabel={tab.id === 'tree' ? askLabel : undefined}
          label={`${tab.title} tree`}
          scope={id}
          shading={shading}
        />
      )}
      {renamed && (
        <Prompt
          title={`The ${renamed.was} over “${runningText(shown?.tokens.slice(renamed.start, renamed.end) ?? [])}”`}
          label="Label (none removes it)"
          value={renamed.was}
          onSubmit={(label) =>
            /\s/.test(label) ? 'A label has no spaces.' : setLabel(sentence, { ...renamed, label })
          }
          onClose={() => setRenamed(undefined)}
        />
      )}
    </Tabs>
  );
}
