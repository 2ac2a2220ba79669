import type { Against } from '../../../workers/review-scoring';
import type { SentenceRecord } from '../project/documents';
import { percent } from './status';
import { useRunningScore } from './useRunningScore';

export function RunningScore({ sentences, against }: { sentences: SentenceRecord[]; against: Against }) {
  const score = useRunningScore(sentences, against);
  if (!score) return null;
  const { precision, recall, f1, leafAncestor, unscored } = score;
  const title = `The parses of ${score.sentences} sentences against the ${against}: bracket precision, recall and F1, and the leaf-ancestor score`;
  return (
    <span data-testid="running-score" title={title}>
      {score.sentences === 0 ? (
        <span className="muted">no score yet</span>
      ) : (
        <>
          {against === 'gold' && 'Gold: '}P {percent(precision)} · R {percent(recall)} ·{' '}
          <strong>F1 {percent(f1)}</strong> · LA {leafAncestor.toFixed(3)}
        </>
      )}
      {unscored > 0 && <span className="danger"> · {unscored} not scored</span>}
    </span>
  );
}
