import { useMemo, useState } from 'react';
import { dependenciesOfPacked } from '../../../core/review/dependencies';
import type { DependencySentence } from '../../../core/treebank';
import { type SentenceRecord, setDependencies } from '../../project/documents';
import { useCommands } from '../../shell/commands';
import { figureOf } from '../../trees/arcs/figure';
import { ArcsView } from '../../trees/DependencyView';
import { Scroll, Tabs } from '../../ui';
import { captionOf, whyNotEditable } from '../sentence/SentenceTrees';
import { ArcsEditor } from './ArcsEditor';
import { useAnnotating } from './useAnnotating';

/** Gives the reason if the sentence cannot take the change now. */
export function changeArcs(record: SentenceRecord, changed: DependencySentence): string | undefined {
  const obstacle = whyNotEditable(record);
  if (obstacle === undefined) setDependencies(record, changed);
  return obstacle;
}

/** The tree pane of a dependency sentence: its arcs as they stand, and those to hold them against. */
export function SentenceArcs({ sentence }: { sentence: SentenceRecord }) {
  const [chosen, setTab] = useState('arcs');
  const [takesFocus, setTakesFocus] = useState(false);
  const annotating = useAnnotating(sentence);
  const { id, parse, gold, review } = sentence;
  const others = useMemo(() => {
    const tabs = [
      { id: 'parse', title: 'Parse', packed: review.tree && parse?.tree },
      { id: 'gold', title: 'Gold', packed: gold?.tree },
    ];
    return tabs.flatMap(({ packed, ...tab }) => {
      const other = dependenciesOfPacked(packed);
      return other ? { ...tab, figure: figureOf(other) } : [];
    });
  }, [review.tree, parse, gold]);
  const enter = () => {
    setTab('arcs');
    setTakesFocus(true);
  };
  useCommands([{ title: 'Edit the arcs', shortcut: 't', run: enter }]);
  const other = others.find((each) => each.id === chosen);
  const caption = !other && captionOf(sentence);
  return (
    <Tabs
      label="Analyses of the sentence"
      tabs={[{ id: 'arcs', title: 'Arcs' }, ...others]}
      value={other?.id ?? 'arcs'}
      onChange={setTab}
    >
      {caption && <p className="review-hint muted">{caption}</p>}
      {other && (
        <Scroll label={other.title}>
          <ArcsView figure={other.figure} label={other.title} scope={id} />
        </Scroll>
      )}
      {!other && annotating && (
        <ArcsEditor
          key={id}
          {...{ annotating, takesFocus }}
          scope={id}
          onFocusTaken={() => setTakesFocus(false)}
          onChange={(changed) => changeArcs(sentence, changed)}
        />
      )}
    </Tabs>
  );
}
