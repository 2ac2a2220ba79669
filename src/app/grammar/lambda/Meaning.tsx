import type { ReactNode } from 'react';
import type { Piece, ShownMeaning, ShownReading } from '../../../core/semantics/lambda';
import { laneFor, useAnswer } from '../../pool';
import { Empty, pluralise, Scroll, showCount } from '../../ui';
import type { ResultProps } from '../parse/result';
import { Formula } from './Formula';
import { WorkedSteps } from './WorkedSteps';

export const NO_PARSE = <Empty title="No meaning">The sentence has no parse.</Empty>;

/** What the whole sentence means, with its readings or its translation. */
export function Meaning({ request, preview }: ResultProps) {
  const { value, failure } = useAnswer(laneFor(request.grammar), (worker) => worker.previewRootMeaning(request), [
    request,
  ]);
  if (preview.status !== 'parsed') return NO_PARSE;
  if (value === null) return <Empty title="No meaning">The rule at the root of this parse gives no meaning.</Empty>;
  if (!value) return failure ? <Empty title="No meaning">{failure}</Empty> : null;
  const { pieces, problem, flaw, readings, resolved, firstOrder, joined } = value;
  const title = readings && (readings.method === 'storage' ? 'As it is stored' : 'As it is described');
  return (
    <Scroll label="Meaning">
      <div className="stack">
        {problem && (
          <p className="danger">
            {readings ? 'No reading' : 'No meaning'}: {problem}.
          </p>
        )}
        {flaw && <p className="warning">Check this meaning: {flaw}.</p>}
        {readings && readings.count > 0n && <Readings readings={readings} />}
        {joined && <p className="mono">{joined}</p>}
        {(readings || !problem) && <Part title={title} pieces={pieces} />}
        {resolved && (
          <Part title="With its pronouns resolved" pieces={resolved.pieces}>
            {resolved.unresolved.length > 0 && (
              <p className="lambda-warning small">No referent is accessible to {resolved.unresolved.join(' or ')}.</p>
            )}
          </Part>
        )}
        {firstOrder && <Part title="In first-order logic" pieces={firstOrder} />}
      </div>
    </Scroll>
  );
}

function Part({ title, pieces, children }: { title?: string; pieces: Piece[]; children?: ReactNode }) {
  return (
    <div>
      {title && <h3>{title}</h3>}
      <Formula pieces={pieces} />
      {children}
    </div>
  );
}

function Readings({ readings }: { readings: NonNullable<ShownMeaning['readings']> }) {
  const { method, count, listed, distinct } = readings;
  const ways = method === 'storage' ? 'orders of retrieval' : 'pluggings';
  const part = count > listed ? `the first ${listed} of ` : '';
  return (
    <div>
      <h3>
        {pluralise(distinct.length, 'reading')}
        {count > distinct.length && `, from ${part}${showCount(count)} ${ways}`}
      </h3>
      <ol className="lambda-readings" aria-label="Readings">
        {distinct.map((reading, at) => (
          <Reading key={at} reading={reading} />
        ))}
      </ol>
    </div>
  );
}

function Reading({ reading: { pieces, warning, workings = [], plugging } }: { reading: ShownReading }) {
  return (
    <li>
      <Formula pieces={pieces} />
      {warning && <p className="lambda-warning small">{warning}.</p>}
      {plugging && <p className="muted small">Plugs {plugging}.</p>}
      {workings.length > 0 && (
        <details>
          <summary className="muted small">How it is retrieved</summary>
          {workings.map((working, at) => (
            <div key={at}>
              <h4>
                {at === 0
                  ? 'A quantifier leaves the store, and binds its address in the core'
                  : 'The next takes scope over that'}
              </h4>
              <WorkedSteps working={working} />
            </div>
          ))}
        </details>
      )}
    </li>
  );
}
