import type { Expression } from './expression';
import { pluggings } from './holes';
import type { Meaning } from './meaning';
import { retrievals, storageOf } from './storage';

export interface Reading {
  expression: Expression;
  /** Why it is unfinished, if it is. */
  problem?: string;
  /** From storage: each quantifier, applied to what the retrievals before it gave. */
  redexes?: Expression[];
  /** From holes: by label, the hole that its formula fills. */
  plugging?: Record<string, string>;
}

/** The formulas that a meaning leaves open. There may be very many, so each is made on request. */
export interface Readings {
  method: 'storage' | 'holes';
  count: bigint;
  /** Why there is none. */
  problem?: string;
  at(rank: bigint): Reading | undefined;
}

/** Nothing, unless the meaning has a store or holes. */
export function readingsOf(meaning: Meaning): Readings | undefined {
  if (meaning.kind === 'term') return pluggings(meaning.expression);
  const storage = storageOf(meaning);
  return storage && retrievals(storage);
}

/** The first readings, up to `most`. */
export function listReadings(readings: Readings, most: number): Reading[] {
  const listed: Reading[] = [];
  for (let rank = 0n; rank < readings.count && listed.length < most; rank++) {
    const reading = readings.at(rank);
    if (!reading) break;
    listed.push(reading);
  }
  return listed;
}
