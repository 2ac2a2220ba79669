import type { Pairing } from '../text';

/** What a first reading keeps of a sentence. */
export interface Marks {
  id?: string;
  /** The `sentenceKey` of its words. */
  key: number;
}

/** TIGER-XML writes `s7` for export's 7. */
const plainId = (id: string) => id.replace(/^s(?=\d+$)/, '');

/** Undefined unless every sentence has an id of its own. */
function placesById(sentences: readonly Marks[]): Map<string, number> | undefined {
  const places = new Map<string, number>();
  for (const [at, { id }] of sentences.entries()) {
    if (id === undefined || places.has(plainId(id))) return undefined;
    places.set(plainId(id), at);
  }
  return places;
}

/**
 * Pairs by id, in the gold's order, with the sentences that the gold lacks at the end. Undefined if the ids do not
 * mostly name the same words, as when a parser has numbered its output anew.
 */
export function pairById(gold: readonly Marks[], test: readonly Marks[]): Pairing[] | undefined {
  const goldPlaces = placesById(gold);
  const testPlaces = placesById(test);
  if (!goldPlaces || !testPlaces) return undefined;
  const pairings = [...goldPlaces].map(([id, left]) => ({ left, right: testPlaces.get(id) }));
  const alike = pairings.filter(
    ({ left, right }) => right !== undefined && test[right].key !== 0 && gold[left].key === test[right].key,
  );
  const [goldCount, testCount] = [gold, test].map((side) => side.filter(({ key }) => key !== 0).length);
  if (alike.length * 2 <= Math.min(goldCount, testCount)) return undefined;
  const strangers = [...testPlaces].filter(([id]) => !goldPlaces.has(id)).map(([, right]) => ({ right }));
  return [...pairings, ...strangers];
}
