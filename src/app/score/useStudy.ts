import { proxy } from 'comlink';
import { useMemo, useState } from 'react';
import type { StudyRequest } from '../../../workers/api';
import type { Overview } from '../../core/scoring';
import { scoreLane, useAnswer } from '../pool';
import { useSources } from '../project/sources';
import { useProject } from '../project/store';
import { useGoldPattern } from '../search/GoldSearch';
import type { TreebankItem } from './store';

/** What the workers are asked to score, and what they say of it as a whole. */
export function useStudy(items: TreebankItem[]) {
  const { scoring: { settings, ensembles, skipsUnpaired } = {} } = useProject();
  const { directives } = useSources();
  const goldPattern = useGoldPattern();
  const [progress, setProgress] = useState(0);
  const [cancelled, cancel] = useState<StudyRequest>();
  const request = useMemo((): StudyRequest | undefined => {
    const [[gold], tests, corpora, training] = ['gold', 'system', 'corpus', 'training'].map((role) =>
      items.filter((item) => item.role === role).map(({ name, text, dialect }) => ({ name, text, dialect })),
    );
    if (!gold || tests.length + corpora.length === 0) return undefined;
    const present = ensembles
      ?.map(({ method, members }) => ({
        method,
        members: members.map((name) => tests.findIndex((test) => test.name === name)),
      }))
      .filter(({ members }) => !members.includes(-1));
    return { gold, tests, corpora, training, directives, settings, skipsUnpaired, goldPattern, ensembles: present };
  }, [items, settings, ensembles, skipsUnpaired, goldPattern, directives?.text]);
  const isCancelled = request !== undefined && cancelled === request;
  const { value, isBusy, failure } = useAnswer(
    scoreLane,
    async (worker) =>
      request && !isCancelled ? { request, overview: await worker.overviewOf(request, proxy(setProgress)) } : undefined,
    [request, isCancelled],
  );
  return {
    study: request && !failure ? value : undefined,
    /** Whether the last files that could be scored were dependency files. */
    hasArcs: value?.overview.dependencies !== undefined,
    isWanted: request !== undefined,
    isBusy,
    isCancelled,
    failure,
    progress,
    toggle: () => cancel(isCancelled ? undefined : request),
  };
}

export interface ReadyStudy {
  request: StudyRequest;
  overview: Overview;
}
