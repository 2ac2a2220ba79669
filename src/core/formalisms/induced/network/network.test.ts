import { expect, it } from 'vitest';
import { normalise } from '../../../tree';
import { readPenn } from '../../../treebank';
import { binarise } from '../binarise';
import { exampleOf } from './examples';
import { featuresOf } from './features';
import { Pass } from './layers';
import { Learner, seededRandom } from './learner';
import { Heap, type Matrix, rowAt, transpose } from './matrix';
import { Network } from './network';
import { trainNetwork } from './train';
import { wordListOf } from './word-list';

function exampleIn(text: string) {
  const [{ tree }] = readPenn({ name: 'tree', text }).entries;
  return exampleOf(
    normalise(tree, { root: 'ROOT', functionTags: 'keep' }),
    binarise(normalise(tree, { root: 'ROOT' })),
  );
}

it.each([1, 4, 7])('multiplies a matrix of %i rows as the definition does', (rows) => {
  const heap = new Heap(1 << 14);
  const [a, b, sum] = [transpose(heap.zeros(5, rows)), heap.zeros(5, 64), heap.zeros(rows, 64)];
  for (let at = 0; at < heap.used; at++) heap.data[at] = ((at * 7) % 11) - 5;
  const cell = (matrix: Matrix, row: number, column: number) =>
    heap.data[rowAt(matrix, row) + column * matrix.columnStep];
  const table = (valueAt: (row: number, column: number) => number) =>
    Array.from({ length: rows }, (_, row) => Array.from({ length: 64 }, (_, column) => valueAt(row, column)));
  const expected = table((row, column) =>
    [0, 1, 2, 3, 4].reduce((total, k) => total + cell(a, row, k) * cell(b, k, column), cell(sum, row, column)),
  );
  heap.addProduct(sum, a, b);
  expect(table((row, column) => cell(sum, row, column))).toEqual(expected);
});

it('sends back the gradient that small changes of the weights show', () => {
  const example = exampleIn('(S (NP (D the) (N wasp)) (VP (V stings)))');
  const network = new Network(trainNetwork(Array(3).fill(example), { list: new Map(), seed: 1, epochs: 0 }));
  new Learner(network, new Map(), seededRandom(1));
  const { data } = network.heap;
  const features = example.tokens.map((token) => featuresOf(token, new Map()));
  const score = () => {
    // The same numbers drop out each time.
    const pass = new Pass(network.heap, seededRandom(2));
    return pass.within(() => {
      const { value, gradient } = network.scores(pass, network.read(pass, features), 'span', [{ start: 1, end: 3 }]);
      data[gradient.at] = 1;
      return data[value.at];
    });
  };
  score();
  const steepest = ['input0', 'forward0', 'backward0', 'input1', 'forward1', 'backward1', 'ends', 'span'].map(
    (name) => {
      const { weights, learning } = network.layers[name];
      const slopes = data.slice(learning.gradient.at, rowAt(learning.gradient, weights.rows));
      const at = slopes.reduce((best, slope, each) => (Math.abs(slope) > Math.abs(slopes[best]) ? each : best), 0);
      return { at: weights.at + at, slope: slopes[at] };
    },
  );
  for (const { at, slope } of steepest) {
    const weight = data[at];
    const [above, below] = [1e-3, -1e-3].map((change) => {
      data[at] = weight + change;
      return score();
    });
    data[at] = weight;
    expect((above - below) / 2e-3 / slope).toBeCloseTo(1, 1);
  }
});

it('learns spans, chains and function tags from a tree', () => {
  const example = exampleIn('(S (S-TPC-1 (VP (V Go))) (NP-SBJ (D the) (A old) (N man)) (VP (V said)))');
  const shown = (answered) => answered.map(({ start, end, answer }) => `${answer} ${start}-${end}`);
  expect(example.tags).toEqual(['V', 'D', 'A', 'N', 'V']);
  expect(shown(example.spans)).toEqual(['VP 0-1', '@ 1-3', 'NP 1-4', 'VP 4-5', '@ 0-4', 'S 0-5']);
  expect(shown(example.chains)).toEqual(['S~unary 0-1', '~ 1-4', '~ 4-5', '~ 0-5']);
  expect(shown(example.functions)).toEqual(['VP 0-1', 'S-TPC 0-1', 'NP-SBJ 1-4', 'VP 4-5', 'S 0-5']);
});

it('looks up a word, its lower case and its stem in the word list', () => {
  const list = wordListOf([
    ['graft', 'N'],
    ['graft', 'V'],
  ]);
  expect(featuresOf('graft', list)).toEqual(expect.arrayContaining(['list-first:N', 'list:N', 'list:V']));
  expect(featuresOf('Graft', list)).toEqual(expect.arrayContaining(['unlisted', 'lower:V']));
  expect(featuresOf('grafted', list)).toEqual(expect.arrayContaining(['unlisted', 'stem-ed:V']));
});
