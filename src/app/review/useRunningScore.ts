import { useEffect, useMemo, useState } from 'react';
import type { Against, Tally } from '../../../workers/review-scoring';
import { quickLane } from '../pool';
import type { SentenceRecord } from '../project/documents';
import { isReviewed } from './status';

/** Records are immutable, so only a changed sentence is scored again. */
const tallies: Record<Against, WeakMap<SentenceRecord, Tally | null>> = {
  correction: new WeakMap(),
  gold: new WeakMap(),
};

const BATCH_SIZE = 40;
const SETTLE_MS = 60;

const counts = (sentence: SentenceRecord, against: Against) =>
  against === 'gold' ? sentence.gold && sentence.shown : isReviewed(sentence);

function addUp(sentences: SentenceRecord[], against: Against) {
  const total: Tally = { sentences: 0, goldBrackets: 0, testBrackets: 0, matched: 0, words: 0, leafAncestor: 0 };
  const keys = Object.keys(total) as (keyof Tally)[];
  let unscored = 0;
  for (const sentence of sentences) {
    const tally = tallies[against].get(sentence);
    if (!tally) unscored++;
    else for (const key of keys) total[key] += tally[key];
  }
  const share = (part: number, whole: number) => (whole > 0 ? part / whole : 0);
  return {
    against,
    unscored,
    sentences: total.sentences,
    precision: share(total.matched, total.testBrackets),
    recall: share(total.matched, total.goldBrackets),
    f1: share(2 * total.matched, total.goldBrackets + total.testBrackets),
    leafAncestor: share(total.leafAncestor, total.words),
  };
}

/** Over the reviewed sentences, or over those with a gold tree. */
export function useRunningScore(sentences: SentenceRecord[], against: Against) {
  const [score, setScore] = useState<ReturnType<typeof addUp>>();
  const counted = useMemo(() => sentences.filter((sentence) => counts(sentence, against)), [sentences, against]);
  useEffect(() => {
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const missing = counted.filter((sentence) => !tallies[against].has(sentence));
      for (let start = 0; start < missing.length && isCurrent; start += BATCH_SIZE) {
        const batch = missing.slice(start, start + BATCH_SIZE);
        const results = await quickLane.run((worker) => worker.tallySentences(batch, against));
        for (const [at, sentence] of batch.entries()) tallies[against].set(sentence, results[at]);
      }
      if (isCurrent) setScore(addUp(counted, against));
    }, SETTLE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [counted, against]);
  return score?.against === against ? score : undefined;
}
