import { useEffect, useRef, useState } from 'react';
import type { SentenceRecord } from '../project/documents';

const LONG_DOCUMENT = 2000;
const LAG_MS = 250;

/** A long document as it was a moment ago, for views of all of it, so that a keystroke does not wait for them. */
export function useLagging(sentences: SentenceRecord[]): SentenceRecord[] {
  const [lagging, setLagging] = useState(sentences);
  const newest = useRef(sentences);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => {
    newest.current = sentences;
    if (sentences.length <= LONG_DOCUMENT) return;
    timer.current ??= setTimeout(() => {
      timer.current = undefined;
      setLagging(newest.current);
    }, LAG_MS);
  }, [sentences]);
  return sentences.length > LONG_DOCUMENT && lagging.length === sentences.length ? lagging : sentences;
}
