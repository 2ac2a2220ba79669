import type { Alternative } from '../../../core/review/choosing';
import type { Candidate } from '../../../core/review/editing';
import { applyUndoableStep, choose, latestVersionOf, type SentenceRecord } from '../../project/documents';
import { useCommands } from '../../shell/commands';
import { ChangeList } from '../../trees/ChangeList';
import { TextTreeView } from '../../trees/TextTreeView';
import { Button, notify, Scroll } from '../../ui';

interface AlternativesProps {
  scope: string;
  alternatives: (Alternative & { title: string; tokens: string[]; note?: string })[];
  onTake(index: number): void;
}

const MAX_CHANGES = 3;

/** Taking an alternative moves on, so the loss of a correction would go unseen. */
export function takeAlternative(sentence: SentenceRecord, alternative: Candidate): void {
  const { correction = alternative.text, base = alternative.tree } = sentence.review;
  // What a merged sentence starts with is one of its versions, and stays among them.
  const losesLabels = base !== alternative.tree && !sentence.versions;
  const was = latestVersionOf(sentence);
  const bringBack = () => applyUndoableStep(was.document, { before: [latestVersionOf(was)], after: [was] });
  choose(sentence, alternative);
  if (correction !== alternative.text || losesLabels)
    notify('That replaced your correction.', { action: { label: 'Bring it back', run: bringBack } });
}

/** TextTrees side by side, with their differences marked and told. A digit takes one. */
export function Alternatives({ scope, alternatives, onTake }: AlternativesProps) {
  useCommands(
    alternatives
      .slice(0, 9)
      .map(({ title }, at) => ({ title: `Take ${title}, and go on`, shortcut: String(at + 1), run: () => onTake(at) })),
  );
  return (
    <Scroll label="Alternatives">
      <div className="review-alternatives">
        {alternatives.map(({ title, text, tokens, differing, excerpt, changes = [], note }, at) => (
          <section key={at} aria-label={title}>
            <Button onClick={() => onTake(at)}>
              <kbd>{at + 1}</kbd> Take {title}
            </Button>
            {note && <p className="muted small">{note}</p>}
            <ChangeList {...{ changes, tokens, scope }} limit={MAX_CHANGES} />
            {excerpt?.length !== 0 && <TextTreeView {...{ text, tokens, scope }} marked={differing} only={excerpt} />}
          </section>
        ))}
      </div>
    </Scroll>
  );
}
