import type { Working } from '../../../core/semantics/lambda';
import { pluralise } from '../../ui';
import { Formula } from './Formula';

/** A calculation as a textbook sets it: each term, and under it what leads to the next. */
export function WorkedSteps({ working: { lines, omitted, problem } }: { working: Working }) {
  return (
    <>
      <ol className="plain lambda-lines">
        {lines.map(({ pieces, next }, at) => (
          <li key={at}>
            {!next && omitted > 0 && <p className="muted small">{pluralise(omitted, 'step')} further on:</p>}
            <div className={next || problem ? undefined : 'lambda-result'}>
              <Formula pieces={pieces} />
            </div>
            {next && (
              <p className="lambda-reason muted small">
                <strong>↓ {next.rule}</strong> {next.reason}
              </p>
            )}
          </li>
        ))}
      </ol>
      {problem && <p className="danger">Stopped: {problem}.</p>}
    </>
  );
}
