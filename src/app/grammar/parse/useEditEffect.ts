import { useEffect, useRef, useState } from 'react';
import type { Preview, PreviewRequest } from '../../../core/grammars';
import type { EditEffect } from '../../../core/review/rival-parses';
import { quickLane, useAnswer } from '../../pool';

/** Keystrokes with no longer pause between them are one edit. */
const PAUSE_MS = 3000;

/** What the last edit of the grammar or the directives did to the parse in view. Nothing before the first edit. */
export function useEditEffect(
  { grammar, directives, sentence, turns }: PreviewRequest,
  overallRank: number,
  { value, isStale }: { value?: Preview; isStale: boolean },
): EditEffect | undefined {
  const [before, setBefore] = useState<Preview>();
  const [after, setAfter] = useState<Preview>();
  const lastEdit = useRef(0);
  useEffect(() => {
    if (!turns?.length) setAfter(value);
  }, [value]);
  useEffect(() => {
    const now = performance.now();
    // An edit goes on for as long as the grammar has errors.
    const isNew = now - lastEdit.current > PAUSE_MS && !isStale;
    if (isNew || !before) setBefore(after);
    lastEdit.current = now;
  }, [grammar, directives]);
  useEffect(() => {
    setBefore(undefined);
    setAfter(undefined);
  }, [sentence, overallRank]);

  const { value: effect } = useAnswer(
    quickLane,
    async (worker) => before && after && worker.effectOfEdit(before, after, directives),
    [before, after],
  );
  return before && after ? effect : undefined;
}
