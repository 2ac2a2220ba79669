import type { Preview } from '../../../../core/grammars';
import { describeChange } from '../../../../core/review/changes';
import { type EditEffect, parseCountOf } from '../../../../core/review/rival-parses';
import { Empty, Scroll, showCount, showProbability } from '../../../ui';
import type { ResultProps } from '../result';
import { Difference } from './Difference';

function outcomeOf(preview: Preview): string {
  const count = parseCountOf(preview);
  if (preview.status === 'limit') return 'limit reached';
  if (count === 0n) return 'no parse';
  return count === 1n ? '1 parse' : `${showCount(count)} parses`;
}

/** Says in one line what the last edit did to the parse. */
export function describeEffect({ before, after, changed, difference }: EditEffect): string {
  const [change] = changed.includes('tree') ? (difference?.changes ?? []) : [];
  const [was, is] = [before, after].map(({ logProbability = 0 }) => showProbability(logProbability));
  const phrases = changed.map((what) => {
    if (what === 'number of parses') return `${outcomeOf(before)} → ${outcomeOf(after)}`;
    if (what === 'probability') return `probability ${was} → ${is}`;
    if (what === 'tree' && change) return describeChange(change, after.tokens);
    return what === 'rules' || what === 'features' ? `other ${what}` : `another ${what}`;
  });
  return phrases.join('; ');
}

/** The parse in view before the last edit of the grammar, and after it. */
export function LastEdit({ effect }: ResultProps) {
  if (!effect) return <Empty title="No edit yet">Edit the grammar to see here how this parse changes.</Empty>;
  const { before, after, changed, difference } = effect;
  if (changed.length === 0) {
    const kept = difference
      ? 'The number of parses and the parse in view are as they were.'
      : 'There is still no parse.';
    return <Empty title="No change">{kept}</Empty>;
  }
  const hasOtherParse = !difference || changed.includes('tree') || changed.includes('rules');
  // The old rules' lines may have moved or gone.
  const removed = difference?.ownRules[0].map(({ name }) => ({ name })) ?? [];
  return (
    <Scroll label="What the edit changed">
      <div className="stack">
        <p>{describeEffect({ before, after, changed })}</p>
        {hasOtherParse ? (
          <Difference
            titles={['Before', 'After']}
            names={['old', 'new']}
            trees={[before.derived, after.derived]}
            tokens={after.tokens}
            difference={difference && { ...difference, ownRules: [removed, difference.ownRules[1]] }}
          />
        ) : (
          <p className="muted">The parse in view has the same phrases and rules as before.</p>
        )}
      </div>
    </Scroll>
  );
}
