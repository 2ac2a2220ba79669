import { FLAT_TILE, LANES, newKernel, TALL_TILE } from './kernel';

/** A view of the numbers in a `Heap`. */
export interface Matrix {
  at: number;
  rows: number;
  columns: number;
  rowStep: number;
  columnStep: number;
}

export const rowsOf = ({ at, columns, rowStep, columnStep }: Matrix, first: number, rows: number): Matrix => {
  return { at: at + first * rowStep, rows, columns, rowStep, columnStep };
};

export const columnsOf = ({ at, rows, rowStep, columnStep }: Matrix, first: number, columns: number): Matrix => {
  return { at: at + first * columnStep, rows, columns, rowStep, columnStep };
};

export const transpose = ({ at, rows, columns, rowStep, columnStep }: Matrix): Matrix => {
  return { at, rows: columns, columns: rows, rowStep: columnStep, columnStep: rowStep };
};

/** Where a row begins. */
export const rowAt = ({ at, rowStep }: Matrix, row: number) => at + row * rowStep;

/** The columns of a product come in blocks of this many. */
const BLOCK = FLAT_TILE.columns;

export const roundUpToBlocks = (count: number) => Math.ceil(count / BLOCK) * BLOCK;

/** Rows that lie a power of two apart would crowd each other out of the processor's cache. */
const ROW_PADDING = 16;
const BYTES = Float32Array.BYTES_PER_ELEMENT;

/** A stack of matrices, which can be multiplied fast. */
export class Heap {
  readonly data: Float32Array;
  /** Set it back to free all that was made since. */
  used = 0;
  private readonly kernel: ReturnType<typeof newKernel>;

  constructor(size: number) {
    this.kernel = newKernel(size);
    this.data = this.kernel.data;
  }

  zeros(rows: number, columns: number): Matrix {
    const matrix = { at: this.used, rows, columns, rowStep: columns + ROW_PADDING, columnStep: 1 };
    this.used += rows * matrix.rowStep;
    if (this.used > this.data.length) throw new RangeError('The network has run out of memory.');
    this.data.fill(0, matrix.at, this.used);
    return matrix;
  }

  /** `sum += a × b`. Only `a` may be transposed, and the other two have whole blocks of columns. */
  addProduct(sum: Matrix, a: Matrix, b: Matrix): void {
    if (a.columns === 0) return;
    const tallRows = a.rows - (a.rows % TALL_TILE.rows);
    if (tallRows > 0) this.addTiles(TALL_TILE, sum, a, b, 0, tallRows);
    if (tallRows < a.rows) this.addTiles(FLAT_TILE, sum, a, b, tallRows, a.rows - tallRows);
  }

  private addTiles(tile: typeof TALL_TILE, sum: Matrix, a: Matrix, b: Matrix, firstRow: number, rows: number): void {
    const addTiles = tile === TALL_TILE ? this.kernel.tall : this.kernel.flat;
    for (let column = 0; column < b.columns; column += tile.columns) {
      addTiles(
        BYTES * (rowAt(sum, firstRow) + column),
        BYTES * sum.rowStep,
        BYTES * rowAt(a, firstRow),
        BYTES * a.rowStep,
        BYTES * a.columnStep,
        BYTES * (b.at + column),
        BYTES * b.rowStep,
        a.columns,
        rows / tile.rows,
      );
    }
  }

  /** `sum += other`. */
  add(sum: Matrix, other: Matrix): void {
    for (let row = 0; row < sum.rows; row++) this.addRow(rowAt(sum, row), rowAt(other, row), sum.columns);
  }

  addRow(to: number, from: number, length: number): void {
    this.kernel.add(BYTES * to, BYTES * from, length / LANES);
  }

  /** Sums below 0 become 0. */
  addRowAndRectify(to: number, from: number, length: number): void {
    this.kernel.addAndRectify(BYTES * to, BYTES * from, length / LANES);
  }

  /** Sets the row at `to` to 0 wherever the row at `from` is not above 0. */
  keepWherePositive(to: number, from: number, length: number): void {
    this.kernel.keepWherePositive(BYTES * to, BYTES * from, length / LANES);
  }
}
