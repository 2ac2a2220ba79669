import type { Against, Inspection } from '../../../workers/review-scoring';
import { quickLane, useAnswer } from '../pool';
import type { SentenceRecord } from '../project/documents';

/** The last result for this sentence stays on screen until the next one is there. */
export function useInspection(sentence: SentenceRecord, against: Against): Inspection | undefined {
  const { value } = useAnswer(quickLane, (worker) => worker.inspectSentence(sentence, against), [sentence, against]);
  return sentence.shown && value?.id === sentence.id ? value : undefined;
}
