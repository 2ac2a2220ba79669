import { useMemo } from 'react';
import { type Inspection, inspectSentence } from '../../../core/review/inspecting';
import type { Basis } from '../../../core/review/scores';
import { textOf } from '../../../core/review/status';
import { quickLane, useAnswer } from '../../pool';
import type { SentenceRecord } from '../../project/documents';

/** Up to these, a sentence is inspected in a few milliseconds: less than the render that a worker's answer would add. */
const MAX_TOKENS_ON_PAGE = 50;
const MAX_CHARACTERS_ON_PAGE = 1500;

const isShort = (sentence: SentenceRecord) =>
  (sentence.shown?.tokens.length ?? 0) <= MAX_TOKENS_ON_PAGE && textOf(sentence).length <= MAX_CHARACTERS_ON_PAGE;

function tryInspect(sentence: SentenceRecord, basis: Basis): Inspection | undefined {
  try {
    return inspectSentence(sentence, basis);
  } catch {
    // A damaged tree costs the diff, and leaves the editor on screen.
    return undefined;
  }
}

/** What the views of a sentence show. Of a long one, the last result stays until a worker has the next. */
export function useInspection(sentence: SentenceRecord, basis: Basis): Inspection | undefined {
  const long = isShort(sentence) ? undefined : sentence;
  const { value } = useAnswer(quickLane, async (worker) => long && worker.inspectSentence(long, basis), [long, basis]);
  const onPage = useMemo(() => (sentence.shown && !long ? tryInspect(sentence, basis) : undefined), [sentence, basis]);
  if (!long) return onPage;
  return long.shown && value?.id === long.id ? value : undefined;
}
