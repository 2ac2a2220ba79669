import type { Expression } from './expression';
import { holeReadingsOf } from './holes';
import type { Meaning } from './meaning';
import { storageOf, storageReadingsOf } from './storage';

export interface Reading {
  expression: Expression;
  /** Why it is unfinished, if it is. */
  problem?: string;
  /** For a reading from Cooper storage, each quantifier applied to what the earlier retrievals gave. */
  redexes?: Expression[];
  /** For a reading from hole semantics, the hole that each label's formula fills. */
  plugging?: Record<string, string>;
}

/** The formulas that a meaning leaves open. There may be very many, so each is made on request. */
export interface Readings {
  method: 'storage' | 'holes';
  count: bigint;
  /** Why there is no reading, if there is none. */
  problem?: string;
  at(rank: bigint): Reading | undefined;
}

/** The readings of a meaning that has a store or holes. Returns undefined for any other. */
export function readingsOf(meaning: Meaning): Readings | undefined {
  if (meaning.kind === 'term') return holeReadingsOf(meaning.expression);
  const storage = storageOf(meaning);
  return storage && storageReadingsOf(storage);
}

/** The first readings, up to a limit. */
export function listReadings(readings: Readings, limit: number): Reading[] {
  const listed: Reading[] = [];
  for (let rank = 0n; rank < readings.count && listed.length < limit; rank++) {
    const reading = readings.at(rank);
    if (!reading) break;
    listed.push(reading);
  }
  return listed;
}
