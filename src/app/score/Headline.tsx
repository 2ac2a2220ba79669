import type { StudyRequest } from '../../../workers/api';
import { scoreLane, useAnswer } from '../pool';
import { percent } from '../ui';

/** The best system's score, and whether its lead is more than chance. */
export function Headline({ request, seed }: { request: StudyRequest; seed: number }) {
  const { value, failure } = useAnswer(scoreLane, (worker) => worker.verdictOf(request, seed), [request, seed]);
  return (
    <section className="score-headline" aria-label="Headline">
      {value && (
        <>
          <p>
            <strong>
              {value.measure} {percent(value.best.score)}%
            </strong>{' '}
            {value.leads.length > 0 ? 'is the best score, by' : 'for'} <bdi>{value.best.name}</bdi>
          </p>
          <p>{value.leads.join(' ')}</p>
        </>
      )}
      {failure && <p className="danger">{failure}</p>}
    </section>
  );
}
