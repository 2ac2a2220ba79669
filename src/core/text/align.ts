import { diffArrays } from 'diff';

/** The indices of two sentences that go together. A sentence without a partner has one side. */
export interface Pairing {
  left?: number;
  right?: number;
}

type Sentences = readonly (readonly string[])[];

/** Past this many differences the files are taken to be in order, since the search for the fewest is quadratic. */
const MAX_EDITS = 3000;
const MAX_PARTNER_DISTANCE = 30;

const lettersOf = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/**
 * Pairs the sentences of two files of one text, in order, whatever their tokens and punctuation. A sentence without
 * words, such as a failed parse, pairs with whichever stands in its place.
 */
export function alignSentences(left: Sentences, right: Sentences): Pairing[] {
  return alignKeys(left.map(sentenceKey), right.map(sentenceKey), () => [left, right]);
}

/** A 53-bit hash of a sentence's letters and digits, and 0 if it has none. */
export function sentenceKey(tokens: readonly string[]): number {
  const letters = lettersOf(tokens.join(''));
  if (letters === '') return 0;
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let at = 0; at < letters.length; at++) {
    low = Math.imul(low ^ letters.charCodeAt(at), 0x01000193);
    high = Math.imul(high ^ (high >>> 15) ^ letters.charCodeAt(at), 0x85ebca6b);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0) || 1;
}

/** Pairs sentences by their keys. `load` gives the tokens of the few that differ, each at its own index. */
export function alignKeys(
  a: number[],
  b: number[],
  load: (left: ReadonlySet<number>, right: ReadonlySet<number>) => [Sentences, Sentences],
): Pairing[] {
  const inOrder = () =>
    Array.from({ length: Math.max(a.length, b.length) }, (_, at) => ({
      left: at < a.length ? at : undefined,
      right: at < b.length ? at : undefined,
    }));
  if (a.length === b.length && a.every((key, at) => key === b[at] || !key || !b[at])) return inOrder();
  const changes = diffArrays(a, b, { maxEditLength: MAX_EDITS });
  if (!changes) return inOrder();

  const [left, right] = load(indicesOf(changes, 'removed'), indicesOf(changes, 'added'));
  const pairings: Pairing[] = [];
  let i = 0;
  let j = 0;
  let endI = 0;
  let endJ = 0;
  const closeGap = () => {
    while (i < endI || j < endJ) {
      const surplus = endI - i - (endJ - j);
      const fits = (x: number, y: number) => x < endI && y < endJ && areAlike(left[x], right[y]);
      const ahead = Array.from({ length: Math.min(MAX_PARTNER_DISTANCE, Math.abs(surplus)) }, (_, by) => by + 1);
      const skips =
        i === endI ||
        j === endJ ||
        (!fits(i, j) && surplus !== 0 && ahead.some((by) => (surplus > 0 ? fits(i + by, j) : fits(i, j + by))));
      const isStranger = !skips && !fits(i, j) && a[i] !== 0 && b[j] !== 0 && surplus !== 0;
      if (skips || isStranger) pairings.push(surplus > 0 ? { left: i++ } : { right: j++ });
      else pairings.push({ left: i++, right: j++ });
    }
  };
  for (const { added, removed, count } of changes) {
    if (removed) endI += count;
    else if (added) endJ += count;
    else {
      closeGap();
      for (let step = 0; step < count; step++) pairings.push({ left: i++, right: j++ });
      endI = i;
      endJ = j;
    }
  }
  closeGap();
  return pairings;
}

function indicesOf(changes: { added: boolean; removed: boolean; count: number }[], kind: 'added' | 'removed') {
  const indices = new Set<number>();
  let next = 0;
  for (const change of changes) {
    if (change[kind]) for (let step = 0; step < change.count; step++) indices.add(next++);
    else if (!change.added && !change.removed) next += change.count;
  }
  return indices;
}

function areAlike(a: readonly string[], b: readonly string[]): boolean {
  const words = new Set(a.map(lettersOf));
  return b.filter((word) => words.has(lettersOf(word))).length * 2 > Math.max(a.length, b.length);
}
