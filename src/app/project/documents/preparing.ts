import type { Sources } from '../../../../workers/api';
import { canDeferLayout, isWaiting, mayBeParsedAgain } from '../../../core/review/preparing';
import type { SentenceRecord } from '../../../core/review/schema';
import { BULK_WORKERS, bulkLane, parsingLane } from '../../pool';
import { sentencesOf, updateDocument, updateSelectedSentences, updateSentences } from './store';

/** A worker is handed about as many sentences as it can do in one go. */
const BATCH_SIZES = { parsing: 24, formatting: 1000 };

/** In a longer document, a tree gets its TextTree only when that is needed. */
const MAX_LAID_OUT_AT_ONCE = 2000;

/** `size` is the number of sentences in its document. */
export const waitsForWorker = (sentence: SentenceRecord, size: number, fingerprint: string): boolean =>
  isWaiting(sentence, fingerprint) && !(size > MAX_LAID_OUT_AT_ONCE && canDeferLayout(sentence));

/**
 * Parses and formats what is waiting, starting at the sentence in view. What is left to do is read off the records,
 * so the work can stop and go on at any time. Gives the reason if it cannot go on.
 */
export async function prepareDocument(
  document: string,
  sources: Sources,
  { signal, inView, parses }: { signal: AbortSignal; inView(): number; parses: boolean },
): Promise<string | undefined> {
  /** The ids of the sentences that a worker has. */
  const away = new Set<string>();
  const isDue = (sentence: SentenceRecord, size: number) =>
    waitsForWorker(sentence, size, sources.fingerprint) &&
    (parses || sentence.parse !== undefined) &&
    !away.has(sentence.id);
  const work = async () => {
    while (!signal.aborted) {
      const sentences = sentencesOf(document);
      const batch = nextBatch(sentences, inView(), (sentence) => isDue(sentence, sentences.length));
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
      updateSelectedSentences(document, batch.slice(0, prepared.length), ({ parse, review }, at) =>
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
    if (!isDue(sentence)) continue;
    batch.push(sentence);
    if (batch.length >= BATCH_SIZES[sentence.parse ? 'formatting' : 'parsing']) break;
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
