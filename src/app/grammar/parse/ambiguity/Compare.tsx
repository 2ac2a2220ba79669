import { useState } from 'react';
import { MAX_LISTED_PARSES } from '../../../../core/review/rival-parses';
import { laneFor, useAnswer } from '../../../pool';
import { Empty, Scroll, showCount } from '../../../ui';
import type { ResultProps } from '../result';
import { Difference } from './Difference';
import { whyNoRivals } from './NoRivals';

/** The parse in view, beside any other. */
export function Compare({ request, preview, choice }: ResultProps) {
  const { rank, count, tokens } = preview;
  const listed = count === 'infinite' ? MAX_LISTED_PARSES : Math.min(MAX_LISTED_PARSES, Number(count));
  const neighbour = rank === 0 ? 1 : 0;
  const rival = choice.rival !== undefined && choice.rival < listed ? choice.rival : neighbour;
  const { value, failure } = useAnswer(
    laneFor(request.grammar),
    (worker) => worker.previewRivals(request, [rank, rival]),
    [request, rank, rival],
  );
  const reason = whyNoRivals(preview);
  if (reason) return reason;
  const [own, other] = value ?? [];
  return (
    <>
      <div className="row wrap grammar-strip">
        Parse <RankInput label="First parse" rank={rank} listed={listed} onChange={choice.setRank} /> and
        <RankInput label="Second parse" rank={rival} listed={listed} onChange={choice.setRival} />
        <span className="muted small">
          of {listed < Number(count === 'infinite' ? Infinity : count) && 'the first '}
          {showCount(listed)}
        </span>
      </div>
      {failure && <Empty title="Not compared">{failure}</Empty>}
      {!failure && other && !other.difference && (
        <Empty title="Both are the same parse">Choose two different numbers.</Empty>
      )}
      {!failure && other?.difference && (
        <Scroll label="Two parses">
          <div className="stack">
            {own.derived === other.derived && <p className="muted">The two derived trees are the same.</p>}
            <Difference
              titles={[`Parse ${own.rank + 1}`, `Parse ${other.rank + 1}`]}
              names={['first', 'second']}
              trees={[own.derived, other.derived]}
              tokens={tokens}
              difference={other.difference}
            />
          </div>
        </Scroll>
      )}
    </>
  );
}

interface RankInputProps {
  label: string;
  rank: number;
  listed: number;
  onChange(rank: number): void;
}

/** Counts from 1. What is typed stays while it is no parse's number, until the field is left. */
function RankInput({ label, rank, listed, onChange }: RankInputProps) {
  const [typed, setTyped] = useState<string>();
  return (
    <input
      type="number"
      className="number"
      aria-label={label}
      min={1}
      max={listed}
      required
      value={typed ?? rank + 1}
      onChange={({ target }) => {
        setTyped(target.value);
        if (target.validity.valid) onChange(target.valueAsNumber - 1);
      }}
      onBlur={() => setTyped(undefined)}
    />
  );
}
