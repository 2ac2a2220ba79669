import type { Sources } from '../../../../workers/api';
import { isWaiting, mayBeParsedAgain } from '../../../core/review/preparing';
import type { SentenceRecord } from '../../../core/review/schema';
import { BULK_WORKERS, bulkLane, parsingLane } from '../../pool';
import { sentencesOf, updateDocument, updateSentences, updateSome } from './store';

/** A worker is handed about as many sentences as it can do in one go. */
const BATCH_SIZES = { parsing: 24, formatting: 1000 };

/**
 * Parses and formats what is waiting, starting at the sentence in view. What is left to do is read off the records,
 * so the work can stop and go on at any time. Gives the reason if it cannot go on.
 */
export async function prepareDocument(
  document: string,
  sources: Sources,
  { signal, inView, parses }: { signal: AbortSignal; inView(): number; parses: boolean },
): Promise<string | undefined> {
  const isDue = (sentence: SentenceRecord) =>
    isWaiting(sentence, sources.fingerprint) && (parses || sentence.parse !== undefined);
  const away = new Set<string>();
  const work = async () => {
    while (!signal.aborted) {
      const batch = nextBatch(sentencesOf(document), inView(), (sentence) => isDue(sentence) && !away.has(sentence.id));
      if (batch.length === 0) break;
      for (const { id } of batch) away.add(id);
      const needed = batch.some(({ parse }) => !parse) ? sources : { ...sources, grammar: undefined };
      const { prepared, obstacle } = await (needed.grammar ? parsingLane : bulkLane).run(
        (worker) => worker.prepareSentences(batch, needed),
        signal,
      );
      if (signal.aborted) break;
      for (const { id } of batch) away.delete(id);
      // A sentence that was edited while the batch was away is done again.
      updateSome(document, batch.slice(0, prepared.length), ({ parse, review }, at) =>
        batch[at].review === review && batch[at].parse === parse ? prepared[at] : undefined,
      );
      if (obstacle) return obstacle;
    }
    return undefined;
  };
  return (await Promise.all(Array.from({ length: BULK_WORKERS }, work))).find(Boolean);
}

function nextBatch(sentences: SentenceRecord[], first: number, isDue: (sentence: SentenceRecord) => boolean) {
  const batch: SentenceRecord[] = [];
  for (let step = 0; step < sentences.length; step++) {
    const sentence = sentences[(first + step) % sentences.length];
    if (isDue(sentence) && batch.push(sentence) >= BATCH_SIZES[sentence.parse ? 'formatting' : 'parsing']) break;
  }
  return batch;
}

/** Queues the unreviewed sentences of a text for the present grammar. */
export function parseAgain(document: string): void {
  updateSentences(document, (sentence) =>
    mayBeParsedAgain(sentence) ? { parse: undefined, shown: undefined } : undefined,
  );
  updateDocument(document, { paused: false });
}
