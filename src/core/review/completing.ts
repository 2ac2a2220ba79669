// A document lacks sentences if its tab was closed before all were stored, or if the store has lost some.
import type { DocumentRecord, SentenceDraft, SentenceRecord } from './schema';

type Extent = Pick<DocumentRecord, 'name' | 'size' | 'isPartial'>;

/**
 * What a document with `count` sentences lacks, such as "2 of the sentences of a.ptb". Returns undefined if it is
 * whole.
 */
export function missingPartOf({ name, size, isPartial }: Extent, count: number): string | undefined {
  if (isPartial) return `the end of ${name}`;
  return count < size ? `${(size - count).toLocaleString('en')} of the sentences of ${name}` : undefined;
}

const isUntouched = ({ review }: SentenceDraft) =>
  review.status === 'unreviewed' && review.correction === undefined && !review.isEdited;

/**
 * The places, in a new reading of its file, of the sentences that a document lacks. An imported sentence's `order` is
 * its place in the file. Throws if it is another file, or if lost sentences cannot be told from removed ones.
 */
export function missingPlaces(document: Extent, stored: SentenceRecord[], read: SentenceDraft[]): number[] {
  const imported = stored.filter(({ order }) => Number.isInteger(order));
  if (imported.some((sentence) => isUntouched(sentence) && sentence.text !== read[sentence.order]?.text))
    throw new Error(`This is not the file that ${document.name} was read from: its sentences differ.`);

  // The second half of a split sentence may have a whole number too, but not the line that goes with it.
  const present = new Set(imported.filter(({ order, line }) => line === read[order]?.line).map(({ order }) => order));
  const absent = [...read.keys()].filter((place) => !present.has(place));
  const lostCount = document.size - stored.length;
  if (absent.length === lostCount) return absent;

  // Sentences are stored in order. So those that are absent before the last stored one were joined or deleted.
  const last = [...read.keys()].findLast((place) => present.has(place)) ?? -1;
  const tail = absent.filter((place) => place > last);
  // The size of a partial document may count only what had been read.
  const isTailAllThatIsLost = document.isPartial && (lostCount <= 0 || tail.length === absent.length);
  if (tail.length === lostCount || isTailAllThatIsLost) return tail;
  throw new Error(
    `It cannot be told which sentences of this file ${document.name} lacks, so none was added. Open the file as a second document.`,
  );
}
