import type { Budget } from './budget';
import { IntList, intArray, newInts } from './int-list';

/** Where a record keeps its key's length, its two fields for the owner's use, and its key. */
const LENGTH = 0;
export const FIELD_A = 1;
export const FIELD_B = 2;
export const KEY = 3;

/** A set of integer tuples. Records lie end to end in one array, in the order of their creation; none is at 0. */
export class TupleTable {
  readonly records: IntList;
  /** Whether the last `intern` made its record. The fields of a new record are 0. */
  isNew = false;
  /** Pairs of hash and record. */
  private slots: Int32Array = newInts(512);
  private count = 0;

  constructor(private readonly budget: Budget) {
    this.records = new IntList(budget);
    this.records.reserve(1);
  }

  /** The record whose key is the first `length` integers of `key`. */
  intern(key: Int32Array, length: number): number {
    let hash = length;
    for (let i = 0; i < length; i++) {
      hash = Math.imul(hash ^ key[i], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = hash & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] === hash && this.hasKey(slots[slot + 1], key, length)) {
        this.isNew = false;
        return slots[slot + 1];
      }
    }
    const record = this.records.reserve(KEY + length);
    const { data } = this.records;
    data[record + LENGTH] = length;
    for (let i = 0; i < length; i++) data[record + KEY + i] = key[i];
    slots[slot] = hash;
    slots[slot + 1] = record;
    this.isNew = true;
    this.count++;
    if (this.count * 4 > slots.length) this.grow();
    return record;
  }

  /** The record made after this one. It is `records.length` after the last. */
  next(record: number): number {
    return record + KEY + this.records.data[record + LENGTH];
  }

  private hasKey(record: number, key: Int32Array, length: number): boolean {
    const { data } = this.records;
    if (data[record + LENGTH] !== length) return false;
    for (let i = 0; i < length; i++) if (data[record + KEY + i] !== key[i]) return false;
    return true;
  }

  private grow(): void {
    const old = this.slots;
    const slots = intArray(old.length * 2, this.budget);
    const mask = slots.length - 2;
    for (let i = 0; i < old.length; i += 2) {
      if (old[i + 1] === 0) continue;
      let slot = old[i] & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[i];
      slots[slot + 1] = old[i + 1];
    }
    this.slots = slots;
  }
}
