import { Redo2, Undo2 } from 'lucide-react';
import { type RefObject, useMemo, useState } from 'react';
import type { Against, Inspection } from '../../../workers/review-scoring';
import { goTo } from '../grammar/navigation';
import { type SentenceRecord, useHistory } from '../project/documents';
import { PackedTreeView } from '../trees/PackedTreeView';
import { Button, Empty, IconButton, Pane, Split, Tabs } from '../ui';
import { LeafAncestorDiff } from './LeafAncestorDiff';
import { focusList } from './SentenceList';
import { type EditorHandle, TextTreeEditor } from './TextTreeEditor';
import { useInspection } from './useInspection';

interface SentencePanesProps {
  sentence: SentenceRecord;
  number: number;
  against: Against;
  editor: RefObject<EditorHandle | undefined>;
  onAccept(): void;
  onTravel(direction: 'undo' | 'redo'): void;
}

/** The current sentence, side by side: its TextTree, its tree and its leaf-ancestor diff. */
export function SentencePanes({ sentence, number, against, editor, onAccept, onTravel }: SentencePanesProps) {
  const inspection = useInspection(sentence, against);
  const history = useHistory(sentence.document);
  const problem = inspection?.diagnostics[0];
  const actions = (
    <>
      <IconButton icon={Undo2} label="Undo" disabled={history.undo.length === 0} onClick={() => onTravel('undo')} />
      <IconButton icon={Redo2} label="Redo" disabled={history.redo.length === 0} onClick={() => onTravel('redo')} />
      <Button disabled={!sentence.shown} onClick={onAccept}>
        Accept
      </Button>
    </>
  );
  return (
    <Split id="review-sentence" sizes={[36, 39, 25]}>
      <Pane title={`Sentence ${number}`} actions={actions}>
        <TextTreeEditor {...{ sentence, inspection, onAccept, onTravel }} handle={editor} onLeave={focusList} />
        <p className={`review-hint ${problem ? 'danger' : 'muted'}`} role="status">
          {problem ? (
            `Line ${problem.line}: ${problem.message}`
          ) : (
            <>
              <kbd>e</kbd> edit · <kbd>Tab</kbd> move a line · <kbd>a</kbd> accept
            </>
          )}
        </p>
      </Pane>
      <SentenceTrees {...{ sentence, inspection }} />
      <Pane title="Leaf-ancestor diff">
        {inspection ? (
          <LeafAncestorDiff
            key={sentence.id}
            scope={sentence.id}
            comparison={inspection.comparison}
            against={against}
          />
        ) : (
          !sentence.shown && <Empty title="Waiting for the parser" />
        )}
      </Pane>
    </Split>
  );
}

function SentenceTrees({ sentence, inspection }: { sentence: SentenceRecord; inspection?: Inspection }) {
  const [chosen, choose] = useState('parse');
  const tabs = [
    { id: 'parse', title: 'Parse', packed: sentence.parse?.tree },
    { id: 'derivation', title: 'Derivation', packed: sentence.parse?.derivation },
    { id: 'brackets', title: 'Brackets', packed: sentence.shown && (inspection?.brackets ?? '') },
    { id: 'gold', title: 'Gold', packed: sentence.gold?.tree },
  ].filter(({ packed }) => packed !== undefined);
  const tab = tabs.find(({ id }) => id === chosen) ?? tabs.at(0);

  const shading = useMemo(() => {
    const shades: number[] = [];
    for (const { position, score } of inspection?.comparison.score?.words ?? []) shades[position] = 1 - score;
    return shades;
  }, [inspection]);
  if (!tab) return <Empty title="No tree yet">This sentence waits for the parser.</Empty>;
  return (
    <Tabs label="Trees of the sentence" tabs={tabs} value={tab.id} onChange={choose}>
      {tab.packed && (
        <PackedTreeView
          packed={tab.packed}
          onSource={tab.id === 'derivation' ? goTo : undefined}
          label={`${tab.title} tree`}
          scope={sentence.id}
          shading={shading}
        />
      )}
    </Tabs>
  );
}
