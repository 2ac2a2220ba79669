import { useState } from 'react';
import type { Alternative, Branch, Place } from '../../../../core/formalisms';
import { quote } from '../../../../core/review/changes';
import { positionsIn } from '../../../../core/tree';
import { laneFor, useAnswer } from '../../../pool';
import { Button, Empty, Scroll, showCount } from '../../../ui';
import { highlightHandlers, type ResultProps } from '../result';
import { OwnRules, RuleLink } from './Difference';
import { whyNoRivals } from './NoRivals';
import './ambiguity.css';

const PAGE = 12;

const wordsOf = ({ ranges }: Place, tokens: readonly string[]) =>
  ranges
    .filter(({ start, end }) => start < end)
    .map((span) => quote(span, tokens))
    .join(' … ') || 'ε';

const pointingAt = ({ ranges }: Place) => highlightHandlers(ranges.flatMap(positionsIn));

/** The places where the forest branches, with the rules that compete there. */
export function Branches({ request, preview, choice }: ResultProps) {
  const [limit, setLimit] = useState(PAGE);
  const { grammar, sentence, turns, timeoutMs } = request;
  const { value, failure, isBusy } = useAnswer(laneFor(grammar), (worker) => worker.previewBranches(request, limit), [
    grammar,
    sentence,
    turns,
    timeoutMs,
    limit,
  ]);
  const reason = whyNoRivals(preview);
  if (reason) return reason;
  if (failure) return <Empty title="The branches were not found">{`The search stopped: ${failure}.`}</Empty>;
  if (!value) return null;
  const { branches, hasMore, tokens } = value;
  if (branches.length === 0 && !isBusy)
    return (
      <Empty title="No rules compete">The parses have the same plain rules, and differ in their annotation.</Empty>
    );

  const narrow = ({ place }: Branch, { id, rule }: Alternative) =>
    choice.narrow({
      turn: { place: place.key, alternative: id },
      title: `${rule.name} over “${wordsOf(place, tokens)}”`,
    });
  return (
    <Scroll label="Where the parses branch">
      <div className="stack">
        {branches.map((branch) => (
          <div key={branch.place.key} className="branch">
            <h3 {...pointingAt(branch.place)}>
              <span className="good">{branch.place.label}</span> <bdi>{wordsOf(branch.place, tokens)}</bdi>
            </h3>
            <ul className="plain" aria-label={`Ways to build ${wordsOf(branch.place, tokens)}`}>
              {branch.alternatives.map((alternative) => (
                <Way
                  key={alternative.id}
                  {...{ alternative, tokens }}
                  narrow={() => isBusy || narrow(branch, alternative)}
                />
              ))}
            </ul>
            {branch.isCut && <p className="muted small">There are more alternatives than are shown.</p>}
          </div>
        ))}
        {hasMore && (
          <div>
            <Button onClick={() => setLimit(2 * limit)}>More places</Button>
          </div>
        )}
      </div>
    </Scroll>
  );
}

interface WayProps {
  alternative: Alternative;
  tokens: readonly string[];
  narrow(): void;
}

function Way({ alternative: { rule, daughters, parses, ownRules }, tokens, narrow }: WayProps) {
  return (
    <li>
      <div className="branch-rule">
        <RuleLink rule={rule} />
        <button type="button" className="link small" title="Show only these parses" onClick={narrow}>
          {parses === undefined ? 'its parses' : `${showCount(parses)} ${parses === 1n ? 'parse' : 'parses'}`}
        </button>
      </div>
      {daughters.length > 1 && (
        <p className="branch-daughters small">
          {daughters.map((daughter, at) => (
            <bdi key={at} title={daughter.label} {...pointingAt(daughter)}>
              {wordsOf(daughter, tokens)}
            </bdi>
          ))}
        </p>
      )}
      <OwnRules rules={ownRules} />
    </li>
  );
}
