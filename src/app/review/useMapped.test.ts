import fc from 'fast-check';
import { expect, test } from 'vitest';
import { incrementalFilter, incrementalMap } from './useMapped';

const isEven = (number: number) => number % 2 === 0;

test('any run of lists gives what a plain map and filter give, and no earlier result is changed', () => {
  fc.assert(
    fc.property(fc.array(fc.array(fc.nat(4), { maxLength: 6 })), (lists) => {
      const evenOrNothing = (number: number) => (isEven(number) ? number : undefined);
      expect(lists.map(incrementalMap(evenOrNothing))).toStrictEqual(lists.map((list) => list.map(evenOrNothing)));
      expect(lists.map(incrementalFilter(isEven))).toStrictEqual(lists.map((list) => list.filter(isEven)));
    }),
  );
});

test('only a changed item is looked at, and an unchanged result is the same array', () => {
  const asked: number[] = [];
  const filter = incrementalFilter((number: number) => asked.push(number) && isEven(number));
  const first = filter([1, 2, 3]);
  expect(filter([1, 2, 5])).toBe(first);
  expect(filter([1, 2, 6])).toEqual([2, 6]);
  expect(asked).toEqual([1, 2, 3, 5, 6]);
});
