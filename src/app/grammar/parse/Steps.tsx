import { useState } from 'react';
import { laneFor, useAnswer } from '../../pool';
import { PackedTreeView } from '../../trees/PackedTreeView';
import { Empty, Stepper } from '../../ui';
import { goTo } from '../navigation';
import { HIGHLIGHT_SCOPE, type ResultProps } from './result';
import { Clashes } from './WhyNoParse';

/** Step mode: replays the derivation, one substitution or adjunction at a time. */
export function Steps({ request }: ResultProps) {
  const { value: steps } = useAnswer(laneFor(request.grammar), (worker) => worker.previewSteps(request), [request]);
  const [wanted, setWanted] = useState(0);
  if (!steps) return null;
  if (steps.length === 0) return <Empty title="No derivation to replay">The reason is given below.</Empty>;
  const at = Math.min(wanted, steps.length - 1);
  const { description, tree, clashes } = steps[at];
  return (
    <>
      <div className="row grammar-strip">
        <Stepper what="step" at={at} count={steps.length} step={(by) => setWanted(at + by)} />
        <span aria-live="polite" data-testid="step">
          {description}
        </span>
      </div>
      {clashes.length > 0 && (
        <div className="grammar-why">
          <Clashes clashes={clashes} />
        </div>
      )}
      <div className="fill">
        <PackedTreeView packed={tree} label="Tree so far" scope={HIGHLIGHT_SCOPE} onSource={goTo} />
      </div>
    </>
  );
}
