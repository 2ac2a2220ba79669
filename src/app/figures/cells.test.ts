import { expect, test } from 'vitest';
import { filterRows } from './cells';

const rows = ['a.tst|NP → NP PP', 'b.tst|NP → NP PP', 'b.tst|PP → IN NP'].map((row) =>
  row.split('|').map((value) => ({ value })),
);

test.each([
  ['NP -> NP PP', [0, 1]],
  ['b.tst, np -> np pp', [1]],
  ['b.tst NP -> NP PP', [1]],
  ['NP -> NP PP a.tst', [0]],
  ['VP', []],
])('the filter %s', (filter, kept) => {
  expect(filterRows(rows, filter)).toEqual(kept.map((at) => rows[at]));
});
