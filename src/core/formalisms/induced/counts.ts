import type { Location } from '../../text';

export type Tally = Map<string, number>;

/** All that an induced grammar's file holds. */
export interface Counts {
  /** By left-hand side, then by right-hand side, whose symbols are joined by spaces. */
  rules: Map<string, Tally>;
  /** By word, then by tag. */
  words: Map<string, Tally>;
}

/** A weighted rule. Its right-hand side is symbols, or one terminal. */
export type AddRule = (lhs: string, rhs: string[] | string, probability: number, isInFile?: boolean) => void;

/** Where a file has each rule (under `lhs rhs`), each word, and the first use of each symbol. */
export interface Places {
  rules: Map<string, Location>;
  words: Map<string, Location>;
  uses: Map<string, Location>;
}

export function add(tally: Tally, key: string, amount: number): void {
  tally.set(key, (tally.get(key) ?? 0) + amount);
}

export function tallyOf(tallies: Map<string, Tally>, key: string): Tally {
  let tally = tallies.get(key);
  if (!tally) {
    tally = new Map();
    tallies.set(key, tally);
  }
  return tally;
}

export function total(tally: Tally | undefined): number {
  let sum = 0;
  if (tally) for (const count of tally.values()) sum += count;
  return sum;
}

/** Relative frequencies, as if `strength` more events had been drawn from `prior`. */
export function smoothed(counts: Tally, prior: Tally, strength: number): Tally {
  const sum = total(counts) + (prior.size > 0 ? strength : 0);
  const result: Tally = new Map();
  counts.forEach((count, key) => {
    result.set(key, count / sum);
  });
  prior.forEach((share, key) => {
    add(result, key, (share * strength) / sum);
  });
  return result;
}

export const frequencies = (counts: Tally) => smoothed(counts, new Map(), 0);

/** Drops the shares below `least`, but for those that were `seen`. */
export function trimmed(shares: Tally, least: number, seen?: Tally): Tally {
  shares.forEach((share, key) => {
    if (share < least && !seen?.has(key)) shares.delete(key);
  });
  return shares;
}
