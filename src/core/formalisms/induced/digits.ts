import { unescapeLabel } from './names';
import type { FeatureVectors } from './network/embeddings';
import { HASH_BITS, type WordClasses } from './network/word-list';

// Weights and hashes in base 64, as a grammar file has them. A sentence needs few, so most are decoded on demand.

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const DIGIT_BITS = 6;
const VALUES = new Int8Array(128);
for (let value = 0; value < DIGITS.length; value++) VALUES[DIGITS.charCodeAt(value)] = value;

/** The digit of the weight 0, and the most steps that one can be from it. */
const ZERO = 31;
export const HASH_DIGITS = HASH_BITS / DIGIT_BITS;

export function writeVector(vector: Float32Array, minStep = 1e-4): string {
  const largest = vector.reduce((max, weight) => Math.max(max, Math.abs(weight)), 0);
  const step = Math.max(minStep, Math.ceil((1e4 * largest) / ZERO) / 1e4);
  return `${step} ${Array.from(vector, (weight) => DIGITS[ZERO + Math.round(weight / step)]).join('')}`;
}

export function writeHash(hash: number): string {
  let digits = '';
  for (let shift = HASH_BITS - DIGIT_BITS; shift >= 0; shift -= DIGIT_BITS) digits += DIGITS[(hash >> shift) & 63];
  return digits;
}

function decodeHash(digits: string, first: number): number {
  let hash = 0;
  for (let at = first; at < first + HASH_DIGITS; at++) hash = (hash << DIGIT_BITS) | VALUES[digits.charCodeAt(at)];
  return hash;
}

interface WrittenVector {
  step: number;
  digits: string;
}

export function decodeVector({ step, digits }: WrittenVector): Float32Array {
  const vector = new Float32Array(digits.length);
  for (let at = 0; at < digits.length; at++) vector[at] = step * (VALUES[digits.charCodeAt(at)] - ZERO);
  return vector;
}

/** Decodes each feature's vector on first use. */
export class WrittenVectors implements FeatureVectors {
  private readonly vectors = new Map<string, WrittenVector | Float32Array>();

  add(name: string, vector: WrittenVector): void {
    this.vectors.set(name, vector);
  }

  get(name: string): Float32Array | undefined {
    const found = this.vectors.get(name);
    if (found === undefined || found instanceof Float32Array) return found;
    const vector = decodeVector(found);
    this.vectors.set(name, vector);
    return vector;
  }
}

/** A word list as its lines have it. A `Map` of its 100,000 hashes would take longer to fill than a sentence to parse. */
export class WrittenWordList implements WordClasses {
  size = 0;
  private readonly lines: { hashes: string; classes: string; decoded?: string[] }[] = [];
  /** Open addressing. A slot is a hash, and then the number of its line from 1, or 0 if the slot is free. */
  private table: Int32Array | undefined;

  /** Adds a line of hashes. If two lines have the same hash, the later one counts. */
  add(hashes: string, classes: string): void {
    this.lines.push({ hashes, classes, decoded: undefined });
    this.size += hashes.length / HASH_DIGITS;
    this.table = undefined;
  }

  get(hash: number): string[] | undefined {
    this.table ??= this.buildTable();
    const number = this.table[slotOf(this.table, hash) + 1];
    if (number === 0) return undefined;
    const line = this.lines[number - 1];
    line.decoded ??= line.classes.split(/\s+/).map(unescapeLabel);
    return line.decoded;
  }

  private buildTable(): Int32Array {
    const slotCount = 2 ** Math.ceil(Math.log2(1.5 * this.size + 1));
    const table = new Int32Array(2 * slotCount);
    this.lines.forEach(({ hashes }, index) => {
      for (let first = 0; first < hashes.length; first += HASH_DIGITS) {
        const hash = decodeHash(hashes, first);
        const slot = slotOf(table, hash);
        table[slot] = hash;
        table[slot + 1] = index + 1;
      }
    });
    return table;
  }
}

/** The slot that has the hash, or else the free one where it belongs. */
function slotOf(table: Int32Array, hash: number): number {
  const mask = table.length - 1;
  let slot = (hash << 1) & mask;
  while (table[slot + 1] !== 0 && table[slot] !== hash) slot = (slot + 2) & mask;
  return slot;
}
