import { useEffect, useEffectEvent, useState } from 'react';
import {
  type DocumentRecord,
  prepareDocument,
  type SentenceRecord,
  useDocumentSources,
  waitsForWorker,
} from '../project/documents';
import { messageOf } from '../ui';
import { useFiltered } from './useMapped';

/** Keeps the workers on the document for as long as any of its sentences wait. */
export function usePreparation({ id, paused }: DocumentRecord, sentences: SentenceRecord[], current: number) {
  const sources = useDocumentSources(id);
  const [obstacle, setObstacle] = useState<string>();
  const size = sentences.length;
  const waiting = useFiltered(sentences, (each) => waitsForWorker(each, size, sources.fingerprint), [size, sources]);
  const hasWork = paused ? waiting.some(({ parse }) => parse) : waiting.length > 0;
  const inView = useEffectEvent(() => current);
  useEffect(() => {
    setObstacle(undefined);
    if (!hasWork) return;
    const controller = new AbortController();
    const { signal } = controller;
    prepareDocument(id, sources, { signal, inView: () => inView(), parses: !paused })
      .catch((error: unknown) => `Parsing stopped: ${messageOf(error)}`)
      .then((reason) => signal.aborted || setObstacle(reason));
    return () => controller.abort();
  }, [id, sources, hasWork, paused]);
  return { waiting: waiting.length, obstacle };
}
