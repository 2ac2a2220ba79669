import { type DependencyList, useEffect, useState } from 'react';
import { latest, type WorkerApi } from '../pool';

interface Answer<T> {
  /** The last answer that there was. */
  value?: T;
  /** Whether the latest request gave nothing, so that `value` answers an earlier one. */
  isStale: boolean;
  isBusy: boolean;
  failure?: string;
}

/** Typing in a burst sends one request. */
const PAUSE_MS = 60;

/** Asks a worker again whenever `inputs` change. A newer request in a lane replaces an older. */
export function useAnswer<T>(
  lane: string,
  ask: (worker: WorkerApi) => Promise<T | undefined>,
  inputs: DependencyList,
): Answer<T> {
  const [answer, setAnswer] = useState<Answer<T>>({ isStale: false, isBusy: true });
  useEffect(() => {
    let isWanted = true;
    const settle = (value: T | undefined, failure?: string) => {
      if (isWanted)
        setAnswer((old) => ({ value: value ?? old.value, isStale: value === undefined, isBusy: false, failure }));
    };
    const timer = setTimeout(() => {
      setAnswer((old) => ({ ...old, isBusy: true }));
      latest(lane, ask).then(settle, (error) =>
        settle(undefined, error instanceof Error ? error.message : String(error)),
      );
    }, PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, inputs);
  return answer;
}
