import type { Budget } from './budget';

const SLAB_BYTES = 1 << 19;
let slab = new ArrayBuffer(0);
let slabUsed = 0;

/** Zeroed. Small arrays are cut from one buffer, since making a buffer costs more than parsing a short sentence's phrase. */
export function newInts(length: number): Int32Array {
  const bytes = length * Int32Array.BYTES_PER_ELEMENT;
  if (bytes > SLAB_BYTES / 8) return new Int32Array(length);
  if (slabUsed + bytes > slab.byteLength) {
    slab = new ArrayBuffer(SLAB_BYTES);
    slabUsed = 0;
  }
  slabUsed += bytes;
  return new Int32Array(slab, slabUsed - bytes, length);
}

/** A growing array of integers, paid for from a sentence's budget. `data` is replaced when it grows. */
export class IntList {
  length = 0;

  constructor(
    private readonly budget: Budget,
    public data = newInts(512),
  ) {}

  /** Makes room for `count` more integers and returns the index of the first. */
  reserve(count: number): number {
    const first = this.length;
    if (first + count > this.data.length) this.grow(first + count);
    this.length = first + count;
    return first;
  }

  private grow(needed: number): void {
    const capacity = Math.max(needed, this.data.length * (this.data.length < 1 << 14 ? 4 : 2));
    this.budget.allocate((capacity - this.data.length) * Int32Array.BYTES_PER_ELEMENT);
    const data = newInts(capacity);
    data.set(this.data);
    this.data = data;
  }
}

export function intArray(length: number, budget: Budget): Int32Array {
  budget.allocate(length * Int32Array.BYTES_PER_ELEMENT);
  return newInts(length);
}

const MAX_KEPT = 1 << 20;

/** Working memory that one sentence leaves to the next, since touching fresh pages costs more than clearing old ones. */
export class Scratch {
  private data: Int32Array = new Int32Array(0);

  /** Zeroed, and valid until the next call. */
  ints(length: number, budget: Budget): Int32Array {
    if (length > MAX_KEPT) return intArray(length, budget);
    budget.allocate(length * Int32Array.BYTES_PER_ELEMENT);
    if (length > this.data.length) this.data = new Int32Array(4 * length);
    else this.data.fill(0, 0, length);
    return this.data.subarray(0, length);
  }
}

/** Lists of integers in one array: list `i` is `values[starts[i]]` up to `values[starts[i + 1]]`. */
export interface PackedLists {
  starts: Int32Array;
  values: Int32Array;
}

/** Packs `values[i]` into list `owners[i]`, keeping their order. */
export function packLists(count: number, owners: Int32Array, values: Int32Array): PackedLists {
  const starts = new Int32Array(count + 2);
  const { length } = owners;
  for (let i = 0; i < length; i++) starts[owners[i] + 2]++;
  for (let i = 2; i < count + 2; i++) starts[i] += starts[i - 1];
  const packed = new Int32Array(values.length);
  for (let i = 0; i < length; i++) packed[starts[owners[i] + 1]++] = values[i];
  return { starts, values: packed };
}

/** The indices of `owners`, each in the list that its entry names. */
export function packIndices(count: number, owners: Int32Array): PackedLists {
  const indices = new Int32Array(owners.length);
  for (let i = 0; i < indices.length; i++) indices[i] = i;
  return packLists(count, owners, indices);
}
