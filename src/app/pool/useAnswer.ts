import { type DependencyList, useEffect, useLayoutEffect, useMemo, useState } from 'react';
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
  // Being busy is derived and not set, which spares each request a render.
  const question = useMemo(() => Symbol('question'), inputs);
  const [last, setLast] = useState<Omit<Answer<T>, 'isBusy'> & { question?: symbol }>({ isStale: false });
  useAsking(() => {
    const request = new AbortController();
    const settle = (value: T | undefined, failure?: string) => {
      if (request.signal.aborted) return;
      const isStale = value === undefined;
      setLast((old) => ({ question, value: isStale ? old.value : value, isStale, failure }));
    };
    lane.run(ask, request.signal).then(settle, (error) => settle(undefined, messageOf(error)));
    return () => request.abort();
  }, [question]);
  const isBusy = last.question !== question;
  return useMemo(() => ({ value: last.value, isStale: last.isStale, failure: last.failure, isBusy }), [last, isBusy]);
}
