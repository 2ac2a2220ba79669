import type { Sources } from '../../../../workers/documents';
import type { SentenceRecord } from './schema';
import { sentencesOf, updateDocument, updateSentences } from './store';
import { inWorker } from './work';

const BATCH_SIZE = 200;

/** Whether the sentence lacks a TextTree, or has one from other directives. A reviewed sentence keeps its own. */
export const isWaiting = ({ shown, review }: SentenceRecord, fingerprint: string): boolean =>
  !shown || (review.status === 'unreviewed' && shown.directives !== undefined && shown.directives !== fingerprint);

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
  while (!signal.aborted) {
    const batch = nextBatch(sentencesOf(document), inView(), isDue);
    if (batch.length === 0) break;
    const needed = batch.some(({ parse }) => !parse) ? sources : { ...sources, grammar: undefined };
    const { prepared, obstacle } = await inWorker((worker) => worker.prepareSentences(batch, needed), signal);
    if (signal.aborted) break;
    const results = new Map(prepared.map((result) => [result.id, result]));
    // A sentence may have been reviewed while the batch was away.
    updateSentences(document, (sentence) => (isDue(sentence) ? results.get(sentence.id) : undefined));
    if (obstacle) return obstacle;
  }
  return undefined;
}

function nextBatch(sentences: SentenceRecord[], first: number, isDue: (sentence: SentenceRecord) => boolean) {
  const batch: SentenceRecord[] = [];
  for (let step = 0; step < sentences.length && batch.length < BATCH_SIZE; step++) {
    const sentence = sentences[(first + step) % sentences.length];
    if (isDue(sentence)) batch.push(sentence);
  }
  return batch;
}

/** Queues the unreviewed sentences of a text for the present grammar. */
export function parseAgain(document: string): void {
  updateSentences(document, ({ review, parse }) =>
    parse && review.status === 'unreviewed' ? { parse: undefined, shown: undefined } : undefined,
  );
  updateDocument(document, { paused: false });
}
