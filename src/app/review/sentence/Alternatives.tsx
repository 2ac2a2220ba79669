import type { Alternative } from '../../../core/review/choosing';
import { choose, type SentenceRecord } from '../../project/documents';
import { showShortcut, useCommands } from '../../shell/commands';
import { TextTreeView } from '../../trees/TextTreeView';
import { Button, notify, Scroll } from '../../ui';

interface AlternativesProps {
  scope: string;
  alternatives: (Alternative & { title: string; tokens?: string[]; note?: string })[];
  onTake(index: number): void;
}

/** Taking an alternative moves on, so the loss of a correction would go unseen. */
export function takeAlternative(sentence: SentenceRecord, alternative: Pick<Alternative, 'text' | 'tree'>): void {
  const { correction = alternative.text, base = alternative.tree } = sentence.review;
  // What a merged sentence starts with is one of its versions, and stays among them.
  const losesLabels = base !== alternative.tree && !sentence.versions;
  choose(sentence, alternative);
  if (correction !== alternative.text || losesLabels)
    notify(`That replaced your correction. ${showShortcut('Mod+Z')} brings it back.`);
}

/** TextTrees side by side, with their differences marked. A digit takes one. */
export function Alternatives({ scope, alternatives, onTake }: AlternativesProps) {
  useCommands(
    alternatives
      .slice(0, 9)
      .map(({ title }, at) => ({ title: `Take ${title}, and go on`, shortcut: String(at + 1), run: () => onTake(at) })),
  );
  return (
    <Scroll label="Alternatives">
      <div className="side-by-side">
        {alternatives.map(({ title, text, tokens, differing, note }, at) => (
          <section key={at} aria-label={title}>
            <Button onClick={() => onTake(at)}>
              <kbd>{at + 1}</kbd> Take {title}
            </Button>
            <TextTreeView {...{ text, tokens, scope }} marked={differing} />
            {note && <p className="muted small">{note}</p>}
          </section>
        ))}
      </div>
    </Scroll>
  );
}
