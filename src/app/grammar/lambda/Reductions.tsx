import { Fragment } from 'react';
import { laneFor, useAnswer } from '../../pool';
import { Empty, Scroll, Stepper } from '../../ui';
import { highlightHandlers, type ResultProps } from '../parse/result';
import { SourceLink } from '../SourceLink';
import { useChosenNode } from './chosen-node';
import { Formula } from './Formula';
import { NO_PARSE } from './Meaning';
import { WorkedSteps } from './WorkedSteps';

/** How each rule makes its meaning from those of its daughters, from the words up to the root. */
export function Reductions({ request, preview }: ResultProps) {
  const [chosen, choose] = useChosenNode(request);
  const { value, failure } = useAnswer(
    laneFor(request.grammar),
    (worker) => worker.previewReductions(request, chosen),
    [request, chosen],
  );
  if (value === null) return NO_PARSE;
  if (!value) return failure ? <Empty title="No meaning">{failure}</Empty> : null;
  const { number, stops, rule, positions, source, meaning, workings, given } = value;
  const hasManyFeatures = workings.some(({ feature }) => feature !== workings[0].feature);
  const at = stops.indexOf(number);
  return (
    <>
      <div className="row grammar-strip">
        <Stepper what="rule" at={at} count={stops.length} step={(by) => choose(stops[at + by])} />
        <span className="grow" aria-live="polite" {...highlightHandlers(positions)}>
          <strong>{rule}</strong> <em>{positions.map((position) => preview.tokens[position]).join(' ')}</em>
        </span>
      </div>
      <Scroll key={number} label="Reductions">
        <div className="stack">
          {given.length > 0 && (
            <dl className="lambda-given">
              {given.map(([name, pieces]) => (
                <Fragment key={name}>
                  <dt className="formula">{name} =</dt>
                  <dd>
                    <Formula pieces={pieces} />
                  </dd>
                </Fragment>
              ))}
            </dl>
          )}
          {workings.map((working, place) => (
            <div key={place}>
              {hasManyFeatures && working.feature !== workings[place - 1]?.feature && <h3>{working.feature}</h3>}
              <WorkedSteps {...{ working }} />
            </div>
          ))}
          {workings.length === 0 && (
            <p>
              {meaning ? 'This rule takes its meaning as it stands: ' : 'This rule gives no meaning.'}
              {meaning && <Formula pieces={meaning} />}
            </p>
          )}
          <p>
            <SourceLink source={source} />
          </p>
        </div>
      </Scroll>
    </>
  );
}
