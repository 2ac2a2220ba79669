import type { Alternative } from '../../../core/review/choosing';
import { differingWords, readTextTree } from '../../../core/texttree';
import { choose, chooseWithTokens, reject, type SentenceRecord } from '../../project/documents';
import { showShortcut, useCommands } from '../../shell/commands';
import { TextTreeView } from '../../trees/TextTreeView';
import { Button, notify, Pane, Scroll } from '../../ui';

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

export function Versions({ sentence, goOn }: { sentence: SentenceRecord; goOn(): void }) {
  const { versions = [], shown } = sentence;
  const textTrees = versions.map(({ text, tokens }) => readTextTree(text, tokens).textTree);
  const hasOtherWords = (at: number) => String(versions[at].tokens) !== String(shown?.tokens);
  const alternatives = versions.map(({ name, ...version }, at) => ({
    ...version,
    title: version.isRejected ? `${name}’s rejection` : name,
    differing: textTrees.flatMap((other) => differingWords(textTrees[at], other)),
    note:
      versions.length === 1
        ? 'Only this file has the sentence, or has reviewed it.'
        : hasOtherWords(at)
          ? 'Its tokens differ.'
          : undefined,
  }));
  const take = (at: number) => {
    if (versions[at].isRejected) reject(sentence);
    else if (!hasOtherWords(at)) takeAlternative(sentence, versions[at]);
    else chooseWithTokens(sentence, versions[at]);
    goOn();
  };
  return (
    <Pane title="The annotators disagree: take a version, or edit your own">
      <Alternatives scope={sentence.id} alternatives={alternatives} onTake={take} />
    </Pane>
  );
}
