import type { Budget } from '../budget';
import type { Forest } from '../forest/forest';
import { intArray } from '../int-list';

/**
 * Finds the nodes that end at the current position by symbol and start: a hash table of node numbers.
 * It is never cleared, since a node below `firstNode` belongs to an earlier column and counts as a free slot.
 */
export class Column {
  end = 0;
  private firstNode = 0;
  private slots: Int32Array;

  constructor(
    private readonly forest: Forest,
    private readonly budget: Budget,
  ) {
    this.slots = new Int32Array(512).fill(-1);
  }

  begin(end: number): void {
    this.end = end;
    this.firstNode = this.forest.nodeCount;
  }

  /** The node for this symbol from `start` to here. A new one is appended to the forest. */
  node(symbol: number, start: number): number {
    const slot = this.slotOf(symbol, start);
    if (this.slots[slot] >= this.firstNode) return this.slots[slot];
    const node = this.forest.addNode(symbol, start, this.end);
    this.slots[slot] = node;
    if ((node - this.firstNode) * 2 > this.slots.length) this.grow();
    return node;
  }

  private slotOf(symbol: number, start: number): number {
    const { slots, forest } = this;
    const mask = slots.length - 1;
    const hash = Math.imul(symbol, 0x9e3779b1) + Math.imul(start, 0x85ebca6b);
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const node = slots[slot];
      if (node < this.firstNode || (forest.symbol(node) === symbol && forest.start(node) === start)) return slot;
    }
  }

  private grow(): void {
    const { forest } = this;
    this.slots = intArray(this.slots.length * 4, this.budget).fill(-1);
    for (let node = this.firstNode; node < forest.nodeCount; node++) {
      this.slots[this.slotOf(forest.symbol(node), forest.start(node))] = node;
    }
  }
}
