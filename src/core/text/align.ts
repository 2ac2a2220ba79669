import { diffArrays } from 'diff';

/** The indices of two sentences that go together. A sentence without a partner has one side. */
interface Pairing {
  left?: number;
  right?: number;
}

type Sentences = readonly (readonly string[])[];

/** Past this many differences the files are taken to be in order, since the search for the fewest is quadratic. */
const MAX_EDITS = 3000;
const FARTHEST_PARTNER = 30;

const lettersOf = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/**
 * Pairs the sentences of two files of one text, in order, whatever their tokens and punctuation. A sentence without
 * words, such as a failed parse, pairs with whichever stands in its place.
 */
export function alignSentences(left: Sentences, right: Sentences): Pairing[] {
  const [a, b] = [left, right].map((sentences) => sentences.map((tokens) => lettersOf(tokens.join(''))));
  const inOrder = () =>
    Array.from({ length: Math.max(a.length, b.length) }, (_, at) => ({
      left: at < a.length ? at : undefined,
      right: at < b.length ? at : undefined,
    }));
  if (a.length === b.length && a.every((key, at) => key === b[at] || !key || !b[at])) return inOrder();
  const changes = diffArrays(a, b, { maxEditLength: MAX_EDITS });
  if (!changes) return inOrder();

  const pairings: Pairing[] = [];
  let [i, j, endI, endJ] = [0, 0, 0, 0];
  const closeGap = () => {
    while (i < endI || j < endJ) {
      const surplus = endI - i - (endJ - j);
      const fits = (x: number, y: number) => x < endI && y < endJ && areAlike(left[x], right[y]);
      const ahead = Array.from({ length: Math.min(FARTHEST_PARTNER, Math.abs(surplus)) }, (_, by) => by + 1);
      const skips =
        i === endI ||
        j === endJ ||
        (!fits(i, j) && surplus !== 0 && ahead.some((by) => (surplus > 0 ? fits(i + by, j) : fits(i, j + by))));
      const isStranger = !skips && !fits(i, j) && a[i] !== '' && b[j] !== '' && surplus !== 0;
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
      [endI, endJ] = [i, j];
    }
  }
  closeGap();
  return pairings;
}

function areAlike(a: readonly string[], b: readonly string[]): boolean {
  const words = new Set(a.map(lettersOf));
  return b.filter((word) => words.has(lettersOf(word))).length * 2 > Math.max(a.length, b.length);
}
