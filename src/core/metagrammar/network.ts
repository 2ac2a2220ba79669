import type { Budget } from '../rcg';

// The relations in which one node of a tree can stand to another. Each is a bit, so a number is a set of relations.
export const SAME = 1;
export const ABOVE = 2;
const BELOW = 4;
export const LEFT = 8;
export const RIGHT = 16;
export const ANY = 31;

const BASIC = [SAME, ABOVE, BELOW, LEFT, RIGHT];

/** The relations that x may have to z, by the relation of x to y (the row) and that of y to z (the column). */
const BASIC_COMPOSITION = [
  BASIC,
  [ABOVE, ABOVE, SAME | ABOVE | BELOW, ABOVE | LEFT, ABOVE | RIGHT],
  [BELOW, ANY, BELOW, LEFT, RIGHT],
  [LEFT, LEFT, BELOW | LEFT, LEFT, ANY],
  [RIGHT, RIGHT, BELOW | RIGHT, ANY, RIGHT],
];

function compose(first: number, second: number): number {
  let result = 0;
  for (let row = 0; row < BASIC.length; row++) {
    if ((first & BASIC[row]) === 0) continue;
    for (let column = 0; column < BASIC.length; column++) {
      if (second & BASIC[column]) result |= BASIC_COMPOSITION[row][column];
    }
  }
  return result;
}

/** The composition of every two sets of relations, at the index `first << 5 | second`. */
const COMPOSITION = Uint8Array.from({ length: 32 * 32 }, (_, at) => compose(at >> 5, at & ANY));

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

  /** Makes the relation of x to y immediate: there is no z with that relation from x to z and from z to y. */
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
