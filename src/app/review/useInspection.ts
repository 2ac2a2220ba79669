import { useEffect, useState } from 'react';
import type { Against, Inspection } from '../../../workers/review-scoring';
import { inWorker, type SentenceRecord } from '../project/documents';

/** The last result for this sentence stays on screen until the next one is there. */
export function useInspection(sentence: SentenceRecord, against: Against): Inspection | undefined {
  const [inspection, setInspection] = useState<Inspection>();
  useEffect(() => {
    if (!sentence.shown) return;
    let isCurrent = true;
    inWorker((worker) => worker.inspectSentence(sentence, against)).then((found) => isCurrent && setInspection(found));
    return () => {
      isCurrent = false;
    };
  }, [sentence, against]);
  return sentence.shown && inspection?.id === sentence.id ? inspection : undefined;
}
