/** The candidates that a slip of a key or two would turn into this word, nearest first. */
export function nearSpellings(word: string, candidates: Iterable<string>, limit = 3): string[] {
  const lower = word.toLowerCase();
  const tolerance = allowedSlips(word);
  const near: { candidate: string; distance: number }[] = [];
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > tolerance) continue;
    const distance = typingDistance(lower, candidate.toLowerCase());
    if (distance <= tolerance) near.push({ candidate, distance });
  }
  return near
    .sort((a, b) => a.distance - b.distance)
    .slice(0, limit)
    .map(({ candidate }) => candidate);
}

/** The end of a message about an unknown name, or nothing if no candidate is near. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const [nearest] = nearSpellings(word, candidates, 1);
  return nearest === undefined ? '' : `; did you mean ${nearest}?`;
}

/** Edit distance, in which swapping two neighbours is one edit. */
function typingDistance(a: string, b: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(last[j] + 1, row[j - 1] + 1, last[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
    }
    beforeLast = last;
    last = row;
  }
  return last[b.length];
}

function allowedSlips({ length }: string): number {
  if (length <= 2) return 0;
  return length <= 5 ? 1 : 2;
}
