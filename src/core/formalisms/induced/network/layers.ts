import { columnsOf, type Heap, type Matrix, rowAt, rowsOf, transpose } from './matrix';

/** Weights, with the bias as their last row. */
export interface Layer {
  weights: Matrix;
  /** While it learns: the gradient, and a transposed copy of the weights without the bias. */
  learning?: { gradient: Matrix; flipped: Matrix };
}

/** A row for each word or span. */
export interface Activation {
  value: Matrix;
  /** The gradient of the loss. It has no rows unless the network is learning. */
  gradient: Matrix;
}

/** A rational function that is within 0.0001 of the hyperbolic tangent, and several times as fast. */
function tanh(x: number): number {
  if (x > 4.97) return 1;
  if (x < -4.97) return -1;
  const square = x * x;
  const numerator = x * (135135 + square * (17325 + square * (378 + square)));
  return numerator / (135135 + square * (62370 + square * (3150 + square * 28)));
}

const sigmoid = (x: number) => 0.5 + 0.5 * tanh(0.5 * x);

/** An LSTM's input gate, output gate and candidate. What the input gate lets in is forgotten (Greff et al. 2017). */
export const GATES = 3;

/** One pass of a sentence through the layers. While the network learns, it records how to send the gradient back. */
export class Pass {
  private readonly backSteps: (() => void)[] = [];

  /** `random` is given for learning, and decides what drops out. */
  constructor(
    readonly heap: Heap,
    readonly random?: () => number,
  ) {}

  zeros(rows: number, columns: number): Activation {
    return { value: this.heap.zeros(rows, columns), gradient: this.heap.zeros(this.random ? rows : 0, columns) };
  }

  onWayBack(step: () => void): void {
    if (this.random) this.backSteps.push(step);
  }

  /** Runs `work`, sends its gradients back, and frees its matrices. */
  within<T>(work: () => T): T {
    const used = this.heap.used;
    const recorded = this.backSteps.length;
    try {
      const result = work();
      while (this.backSteps.length > recorded) this.backSteps.pop()?.();
      return result;
    } finally {
      this.heap.used = used;
    }
  }

  linear(input: Activation, { weights, learning }: Layer): Activation {
    const { heap } = this;
    const { rows, columns: size } = input.value;
    const output = this.zeros(rows, weights.columns);
    const bias = rowAt(weights, size);
    for (let row = 0; row < rows; row++) heap.data.copyWithin(rowAt(output.value, row), bias, bias + weights.columns);
    heap.addProduct(output.value, input.value, weights);
    this.onWayBack(() => {
      if (!learning) return;
      heap.addProduct(input.gradient, output.gradient, learning.flipped);
      heap.addProduct(learning.gradient, transpose(input.value), output.gradient);
      heap.add({ ...rowsOf(learning.gradient, size, rows), rowStep: 0 }, output.gradient);
    });
    return output;
  }

  sum(a: Activation, b: Activation): Activation {
    const { heap } = this;
    const output = this.zeros(a.value.rows, a.value.columns);
    for (const { value } of [a, b]) heap.add(output.value, value);
    this.onWayBack(() => {
      for (const { gradient } of [a, b]) heap.add(gradient, output.gradient);
    });
    return output;
  }

  /** While learning, sets this share of the numbers to zero, and scales the others up. */
  dropout(input: Activation, share: number): Activation {
    const { random } = this;
    if (!random) return input;
    const { data } = this.heap;
    const { rows, columns } = input.value;
    const output = this.zeros(rows, columns);
    const scale = 1 / (1 - share);
    for (let row = 0; row < rows; row++) {
      const from = rowAt(input.value, row);
      const to = rowAt(output.value, row);
      for (let at = 0; at < columns; at++) data[to + at] = Number(random() >= share) * scale * data[from + at];
    }
    this.onWayBack(() => {
      for (let row = 0; row < rows; row++) {
        const kept = rowAt(output.value, row);
        const from = rowAt(output.gradient, row);
        const to = rowAt(input.gradient, row);
        for (let at = 0; at < columns; at++) data[to + at] += Number(data[kept + at] !== 0) * scale * data[from + at];
      }
    });
    return output;
  }

  /** Fills `output` with the states of an LSTM that reads the rows in `direction`. `gates` has the input's part of them. */
  recur(gates: Activation, { weights, learning }: Layer, direction: 1 | -1, output: Activation): void {
    const { heap } = this;
    const { data } = heap;
    const { rows, columns: size } = output.value;
    const first = direction === 1 ? 0 : rows - 1;
    // With an empty row at either end.
    const cells = heap.zeros(rows + 2, size);
    for (let row = first; row >= 0 && row < rows; row += direction) {
      if (row !== first)
        heap.addProduct(rowsOf(gates.value, row, 1), rowsOf(output.value, row - direction, 1), weights);
      const gate = rowAt(gates.value, row);
      const cell = rowAt(cells, row + 1);
      const before = rowAt(cells, row + 1 - direction);
      const state = rowAt(output.value, row);
      for (let at = 0; at < size; at++) {
        const admitted = sigmoid(data[gate + at]);
        const shown = sigmoid(data[gate + size + at]);
        const candidate = tanh(data[gate + 2 * size + at]);
        const content = data[before + at] + admitted * (candidate - data[before + at]);
        data[gate + at] = admitted;
        data[gate + size + at] = shown;
        data[gate + 2 * size + at] = candidate;
        data[cell + at] = content;
        data[state + at] = shown * content;
      }
    }
    this.onWayBack(() => {
      if (!learning) return;
      const carried = heap.zeros(1, size).at;
      for (let row = rows - 1 - first; row >= 0 && row < rows; row -= direction) {
        const gate = rowAt(gates.value, row);
        const ofGate = rowAt(gates.gradient, row);
        const cell = rowAt(cells, row + 1);
        const before = rowAt(cells, row + 1 - direction);
        const ofState = rowAt(output.gradient, row);
        for (let at = 0; at < size; at++) {
          const admitted = data[gate + at];
          const shown = data[gate + size + at];
          const candidate = data[gate + 2 * size + at];
          const ofContent = data[carried + at] + data[ofState + at] * shown;
          data[ofGate + at] = ofContent * (candidate - data[before + at]) * admitted * (1 - admitted);
          data[ofGate + size + at] = data[ofState + at] * data[cell + at] * shown * (1 - shown);
          data[ofGate + 2 * size + at] = ofContent * admitted * (1 - candidate * candidate);
          data[carried + at] = ofContent * (1 - admitted);
        }
        if (row !== first)
          heap.addProduct(
            rowsOf(output.gradient, row - direction, 1),
            rowsOf(gates.gradient, row, 1),
            learning.flipped,
          );
      }
      const states = rowsOf(output.value, direction === 1 ? 0 : 1, rows - 1);
      heap.addProduct(learning.gradient, transpose(states), rowsOf(gates.gradient, direction === 1 ? 1 : 0, rows - 1));
    });
  }
}

export const columnsIn = ({ value, gradient }: Activation, first: number, count: number): Activation => ({
  value: columnsOf(value, first, count),
  gradient: columnsOf(gradient, first, count),
});

export const rowsIn = ({ value, gradient }: Activation, first: number, count: number): Activation => ({
  value: rowsOf(value, first, count),
  gradient: rowsOf(gradient, first, count),
});
