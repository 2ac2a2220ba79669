import type { Budget } from '../rcg';

// How one node of a tree stands to another. A set of these is what is still possible.
export const SAME = 1;
export const ABOVE = 2;
const BELOW = 4;
export const LEFT = 8;
export const RIGHT = 16;
export const ANY = 31;

const BASIC = [SAME, ABOVE, BELOW, LEFT, RIGHT];

/** By how x stands to y, and then y to z: how x may stand to z. */
const BASIC_COMPOSITION = [
  BASIC,
  [ABOVE, ABOVE, SAME | ABOVE | BELOW, ABOVE | LEFT, ABOVE | RIGHT],
  [BELOW, ANY, BELOW, LEFT, RIGHT],
  [LEFT, LEFT, BELOW | LEFT, LEFT, ANY],
  [RIGHT, RIGHT, BELOW | RIGHT, ANY, RIGHT],
];

const COMPOSITION = Uint8Array.from({ length: 32 * 32 }, (_, at) =>
  BASIC_COMPOSITION.flatMap((row, i) => (BASIC[i] & (at >> 5) ? row.filter((_, j) => BASIC[j] & at) : [])).reduce(
    (a, b) => a | b,
    0,
  ),
);

const inverse = (set: number) => (set & SAME) | ((set & (ABOVE | LEFT)) << 1) | ((set & (BELOW | RIGHT)) >> 1);

/**
 * The possible relations between every two nodes (Duchier and Niehren 2000), kept consistent over every three. Once
 * each pair has one relation left, they are those of an ordered forest.
 */
export class Network {
  isConsistent = true;
  /** Counts the restrictions made, so that a caller can tell when nothing more happens. */
  changes = 0;
  private readonly cells: Uint8Array;
  private readonly queue: number[] = [];

  constructor(
    readonly size: number,
    original?: Network,
  ) {
    this.cells = original?.cells.slice() ?? new Uint8Array(size * size).fill(ANY);
    if (!original) for (let x = 0; x < size; x++) this.cells[x * size + x] = SAME;
  }

  get(x: number, y: number): number {
    return this.cells[x * this.size + y];
  }

  restrict(x: number, y: number, allowed: number): void {
    const { cells, size } = this;
    const set = cells[x * size + y] & allowed;
    if (set === cells[x * size + y]) return;
    if (set === 0) this.isConsistent = false;
    cells[x * size + y] = set;
    cells[y * size + x] = inverse(set);
    this.queue.push(x * size + y);
    this.changes++;
  }

  /** No third node stands in `relation` to y while x stands in it to that node. */
  nothingBetween(x: number, y: number, relation: number): void {
    for (let z = 0; z < this.size; z++) {
      if (this.get(x, z) === relation) this.restrict(z, y, ~relation);
      else if (this.get(z, y) === relation) this.restrict(x, z, ~relation);
    }
  }

  propagate(budget: Budget): void {
    const { cells, size, queue } = this;
    for (let next = 0; next < queue.length && this.isConsistent; next++) {
      budget.step(8);
      const y = queue[next] % size;
      const x = (queue[next] - y) / size;
      const forth = cells[x * size + y] << 5;
      const back = cells[y * size + x] << 5;
      for (let z = 0; z < size; z++) {
        const viaY = COMPOSITION[forth | cells[y * size + z]];
        if (cells[x * size + z] & ~viaY) this.restrict(x, z, viaY);
        const viaX = COMPOSITION[back | cells[x * size + z]];
        if (cells[y * size + z] & ~viaX) this.restrict(y, z, viaX);
      }
    }
    queue.length = 0;
  }
}
