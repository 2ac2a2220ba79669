import { type CSSProperties, useEffect, useMemo, useState } from 'react';
import { type Dispute, disputesOf, isOfWhole, isOpen } from '../../../core/review/disputes/disputes';
import { divisionMarksOf } from '../../../core/review/disputes/remarks';
import { hasOpenDisputes, isReviewed } from '../../../core/review/status';
import { positionsIn } from '../../../core/tree';
import {
  latestVersionOf,
  leaveOut,
  type SentenceRecord,
  settle,
  settleRest,
  takeVersion,
  useDocuments,
} from '../../project/documents';
import { showShortcut, useCommands } from '../../shell/commands';
import { navigate } from '../../shell/route';
import { clearHighlight, pointAt } from '../../trees/highlight';
import { Button, notify, Pane, pluralise } from '../../ui';
import { focusList } from '../SentenceList';
import { DisputeRow } from './DisputeRow';
import './teams.css';

/** Finds its place afresh, since dividing a sentence or leaving it out renumbers those that follow it. */
function goToDisputeAfter({ document, order }: SentenceRecord): void {
  const sentences = useDocuments.getState().sentences[document] ?? [];
  const next = sentences.findIndex((other) => other.order > order && hasOpenDisputes(other));
  if (next >= 0) navigate('review', [document, String(next + 1)], 'replace');
  focusList();
}

/** The disputes of a merged sentence: a row for each, and a column for each annotator. */
export function Versions({ sentence, goOn }: { sentence: SentenceRecord; goOn(): void }) {
  const { id, versions = [], shown, review } = sentence;
  const disputes = useMemo(() => disputesOf({ versions, shown }), [versions, shown]);
  const open = disputes.filter((dispute) => isOpen(sentence, dispute));
  // A pick lasts until the sentence changes, so that an undo comes back to the dispute that it reopens.
  const [pick, setPick] = useState<{ key?: string; review: SentenceRecord['review'] }>();
  const picked = pick?.review === review ? disputes.find(({ key }) => key === pick.key) : undefined;
  const current = picked ?? open.at(0) ?? disputes[0];

  useEffect(() => {
    if (!isOfWhole(current)) pointAt(id, positionsIn(current));
    return clearHighlight;
  }, [id, current]);

  const [last, setLast] = useState<{ id: string; side?: number }>();
  const settleAs = (dispute: Dispute, side: number | undefined) => {
    if (dispute.kind === 'division' && side !== undefined) return takeWhole(side);
    const refusal = settle(sentence, dispute, side);
    if (refusal) return notify(refusal);
    setLast({ id, side });
    const now = latestVersionOf(sentence);
    if (isReviewed(now) && open.length > 0) return goOn();
    const next = disputes.slice(disputes.indexOf(dispute) + 1).find((each) => isOpen(now, each));
    setPick({ key: next?.key, review: now.review });
  };
  const repeatLast = () => {
    if (last?.id !== id || last.side === undefined)
      return notify('Settle a dispute of this sentence with a digit first.');
    const refusal = settleRest(sentence, last.side);
    if (refusal) notify(refusal);
    else if (isReviewed(latestVersionOf(sentence))) goOn();
  };
  const takeWhole = (at: number) => {
    takeVersion(sentence, versions[at]);
    if (review.isEdited) notify(`That replaced your work on the sentence. ${showShortcut('Mod+Z')} brings it back.`);
    const isDivided = (versions[at].sentences?.length ?? 1) > 1;
    if (isDivided) goToDisputeAfter(sentence);
    else goOn();
  };
  const leaveSentenceOut = () => {
    const refusal = leaveOut(sentence);
    if (refusal) return notify(refusal);
    const marks = divisionMarksOf(sentence);
    const lost = marks.length > 0 ? `, and with it ${marks.join(' and ')}` : '';
    const message = `The sentence is left out of this document${lost}. ${showShortcut('Mod+Z')} brings it back.`;
    notify(message, { stays: marks.length > 0 });
    goToDisputeAfter(sentence);
  };
  const step = (by: number) =>
    setPick({ key: disputes.at((disputes.indexOf(current) + by) % disputes.length)?.key, review });
  useCommands([
    ...versions.map(({ name }, at) => ({
      title: `Settle the dispute as ${name} has it`,
      shortcut: at < 9 ? String(at + 1) : undefined,
      run: () => settleAs(current, at),
    })),
    { title: 'Settle the dispute as the sentence stands', shortcut: '0', run: () => settleAs(current, undefined) },
    { title: 'Settle the other disputes for the same annotator', shortcut: '.', run: repeatLast },
    { title: 'Leave the sentence out of the merged document', run: leaveSentenceOut },
    { title: 'Next dispute', shortcut: ']', run: () => step(1) },
    { title: 'Previous dispute', shortcut: '[', run: () => step(-1) },
    ...versions.map(({ name }, at) => ({ title: `Take all of ${name}, and go on`, run: () => takeWhole(at) })),
  ]);

  let state = `${open.length} of ${pluralise(disputes.length, 'dispute')} open`;
  if (open.length === 0)
    state = isReviewed(sentence) ? 'All are settled' : 'All are settled. Accept the sentence with its edits';
  return (
    <Pane
      title="Disputes"
      actions={
        <span className="disputes-state" role="status">
          {state}
        </span>
      }
    >
      <div className="disputes" style={{ '--annotators': versions.length } as CSSProperties}>
        <div className="dispute-columns dispute-names">
          {versions.map(({ name }, at) => (
            <div key={at} className="row">
              <strong className="grow clip" title={name}>
                {name}
              </strong>
              <Button aria-label={`Take all of ${name}`} onClick={() => takeWhole(at)}>
                Take all
              </Button>
            </div>
          ))}
        </div>
        {disputes.map((dispute) => (
          <DisputeRow
            key={`${id} ${dispute.key}`}
            {...{ sentence, dispute }}
            isCurrent={dispute === current}
            onSettle={(side) => settleAs(dispute, side)}
            onLeaveOut={leaveSentenceOut}
          />
        ))}
      </div>
      <p className="review-keys">
        <kbd>1</kbd>
        {versions.length > 1 && (
          <>
            –<kbd>{Math.min(9, versions.length)}</kbd>
          </>
        )}{' '}
        settle · <kbd>.</kbd> the rest likewise · <kbd>0</kbd> keep as it stands · <kbd>[</kbd> <kbd>]</kbd> other
        disputes · <kbd>v</kbd> the tree
      </p>
    </Pane>
  );
}
