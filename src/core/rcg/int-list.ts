import type { Budget } from './budget';

/** A growing array of integers, paid for from a sentence's budget. `data` is replaced when it grows. */
export class IntList {
  data = new Int32Array(1024);
  length = 0;

  constructor(private readonly budget: Budget) {}

  /** Makes room for `count` more integers and returns the index of the first. */
  reserve(count: number): number {
    const first = this.length;
    if (first + count > this.data.length) this.grow(first + count);
    this.length = first + count;
    return first;
  }

  private grow(needed: number): void {
    const capacity = Math.max(needed, this.data.length * 2);
    this.budget.allocate((capacity - this.data.length) * Int32Array.BYTES_PER_ELEMENT);
    const data = new Int32Array(capacity);
    data.set(this.data);
    this.data = data;
  }
}

export function intArray(length: number, budget: Budget): Int32Array {
  budget.allocate(length * Int32Array.BYTES_PER_ELEMENT);
  return new Int32Array(length);
}

/** Lists of integers in one array: list `i` is `values[starts[i]]` up to `values[starts[i + 1]]`. */
export interface PackedLists {
  starts: Int32Array;
  values: Int32Array;
}

/** Packs `values[i]` into list `owners[i]`, keeping their order. */
export function packLists(count: number, owners: readonly number[], values: readonly number[]): PackedLists {
  const starts = new Int32Array(count + 2);
  for (let i = 0; i < owners.length; i++) starts[owners[i] + 2]++;
  for (let i = 2; i < starts.length; i++) starts[i] += starts[i - 1];
  const packed = new Int32Array(values.length);
  for (let i = 0; i < owners.length; i++) packed[starts[owners[i] + 1]++] = values[i];
  return { starts, values: packed };
}
