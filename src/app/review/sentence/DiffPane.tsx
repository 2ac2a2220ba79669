import { Tags } from 'lucide-react';
import { useState } from 'react';
import { isDependencyRecord } from '../../../core/review/dependencies';
import type { Diff, Inspection } from '../../../core/review/inspecting';
import type { Basis } from '../../../core/review/scores';
import { unpackTree } from '../../../core/tree';
import { type SentenceRecord, setTree } from '../../project/documents';
import { useCommands } from '../../shell/commands';
import { ChangeList } from '../../trees/ChangeList';
import { LeafAncestorDiff } from '../../trees/LeafAncestorDiff';
import { Button, Empty, IconButton, notify, Pane, percent, Scroll } from '../../ui';

export type DiffSettings = Pick<Basis, 'against' | 'isLabelled'>;

interface DiffPaneProps {
  sentence: SentenceRecord;
  inspection?: Inspection;
  settings: DiffSettings;
  onChange(settings: DiffSettings): void;
}

const MAX_CHANGES = 6;

function headingOf([first, second]: NonNullable<Diff['sides']>): string {
  if (second === 'correction') return 'What you changed';
  return second === 'gold' ? `From the ${first} to the gold` : 'In the runner-up parse';
}

function AttachmentScores({ las, uas, upos, isAlike }: NonNullable<Diff['attachment']> & { isAlike: boolean }) {
  return (
    <p className="muted small">
      {isAlike
        ? 'No head, relation, tag or lemma differs.'
        : `LAS ${percent(las)} · UAS ${percent(uas)} · UPOS ${percent(upos)}`}
    </p>
  );
}

export function DiffPane({ sentence, inspection, settings, onChange }: DiffPaneProps) {
  // While the tree catches up with the text, the diff before stays.
  const [diff, setDiff] = useState(inspection);
  if (inspection !== diff && !(inspection?.isPending && diff)) setDiff(inspection);
  const { sides, offered } = diff ?? {};
  const { against, isLabelled } = settings;

  const take = () => {
    if (offered) setTree(sentence, unpackTree(offered));
    else notify('The diff shows no other reading to take. Press p to choose among the parses.');
  };
  const switchLabels = () => onChange({ against, isLabelled: !isLabelled });
  const switchGold = () => onChange({ isLabelled, against: against === 'gold' ? 'correction' : 'gold' });
  const hasArcs = isDependencyRecord(sentence);
  const hasBoth = sentence.gold !== undefined && sides?.includes('correction');
  useCommands([
    { title: 'Take the other reading: the gold, or the runner-up parse', shortcut: 'o', run: take },
    { title: 'Compare labelled trees, or TextTree brackets', shortcut: 'd', run: switchLabels },
    ...(hasBoth
      ? [{ title: 'Compare the correction with the gold, or the parse', shortcut: 'Shift+D', run: switchGold }]
      : []),
  ]);
  const actions = (
    <>
      {hasBoth && (
        <Button
          look="quiet"
          title="Compare the correction with the gold"
          aria-pressed={against === 'gold'}
          onClick={switchGold}
        >
          Gold
        </Button>
      )}
      {!hasArcs && (
        <IconButton icon={Tags} label="Compare labelled trees" aria-pressed={isLabelled} onClick={switchLabels} />
      )}
    </>
  );
  return (
    <Pane title={hasArcs ? 'Diff' : 'Leaf-ancestor diff'} actions={actions}>
      {!sentence.shown && <Empty title="Waiting for the parser" />}
      {diff && !sides && (
        <Empty title="Nothing to compare yet">
          Move a line or edit the tree to see here what changed. To compare with gold trees, load them from the
          document’s menu.
        </Empty>
      )}
      {diff && sides && (
        <Scroll key={sentence.id} label="Differences">
          <div className="stack">
            <div className="review-changes">
              <h3>{headingOf(sides)}</h3>
              <ChangeList
                changes={diff.changes}
                tokens={sentence.shown?.tokens ?? []}
                scope={sentence.id}
                limit={hasArcs ? Infinity : MAX_CHANGES}
              />
              {diff.changes.length > 0 && diff.comparison.score?.leafAncestor === 1 && (
                <p className="muted small">This change does not affect the score below.</p>
              )}
              {offered && (
                <Button onClick={take}>
                  <kbd>o</kbd> Take {sides[1] === 'gold' ? 'the gold tree' : 'this reading'}
                </Button>
              )}
            </div>
            {diff.attachment ? (
              <AttachmentScores {...diff.attachment} isAlike={diff.changes.length === 0} />
            ) : (
              <LeafAncestorDiff scope={sentence.id} comparison={diff.comparison} names={sides} />
            )}
          </div>
        </Scroll>
      )}
    </Pane>
  );
}
