import { type DependencyList, useEffect, useLayoutEffect, useState } from 'react';
import { messageOf } from '../ui';
import type { Ask, Lane } from './slot';

interface Answer<T> {
  /** The last answer that there was. */
  value?: T;
  /** Whether the latest request gave nothing, so that `value` answers an earlier one. */
  isStale: boolean;
  isBusy: boolean;
  failure?: string;
}

/** Asks a worker again whenever `inputs` change. The newer request replaces the older. */
export const useAnswer = <T>(lane: Lane, ask: Ask<T | undefined>, inputs: DependencyList) =>
  useAnswerWith(useEffect, lane, ask, inputs);

/** The same, but ahead of the other requests that one change brings. */
export const useFirstAnswer = <T>(lane: Lane, ask: Ask<T | undefined>, inputs: DependencyList) =>
  useAnswerWith(useLayoutEffect, lane, ask, inputs);

function useAnswerWith<T>(
  useAsking: typeof useEffect,
  lane: Lane,
  ask: Ask<T | undefined>,
  inputs: DependencyList,
): Answer<T> {
  const [answer, setAnswer] = useState<Answer<T>>({ isStale: false, isBusy: true });
  useAsking(() => {
    const request = new AbortController();
    const settle = (value: T | undefined, failure?: string) => {
      if (request.signal.aborted) return;
      setAnswer((old) => ({
        value: value === undefined ? old.value : value,
        isStale: value === undefined,
        isBusy: false,
        failure,
      }));
    };
    setAnswer((old) => (old.isBusy ? old : { ...old, isBusy: true }));
    lane.run(ask, request.signal).then(settle, (error) => settle(undefined, messageOf(error)));
    return () => request.abort();
  }, inputs);
  return answer;
}
