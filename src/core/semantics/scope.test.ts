import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solveScope } from './scope';

const literal = (label, predicate, ...args) => ({ kind: 'literal', label, predicate, args });
const over = (above, below) => ({ kind: 'dominance', above, below });
const readingsOf = (scope) => Array.from({ length: Number(scope.count) }, (_, rank) => scope.reading(BigInt(rank)));

const quantified = (count) => [
  literal('?v', 'meet'),
  ...Array.from({ length: count }, (_, i) => [
    literal(`?q${i}`, `q${i}`, `?r${i}`, `?s${i}`),
    literal(`?n${i}`, `n${i}`),
    over(`?r${i}`, `?n${i}`),
    over(`?s${i}`, '?v'),
  ]).flat(),
];

test('two quantifiers have two readings', () => {
  expect(readingsOf(solveScope(quantified(2))).map(({ formula }) => formula)).toEqual([
    'q0(n0(), q1(n1(), meet()))',
    'q1(n1(), q0(n0(), meet()))',
  ]);
});

test('readings are counted and reached without being listed', () => {
  const scope = solveScope(quantified(12));
  expect(scope.count).toBe(479001600n);
  expect(scope.reading(scope.count - 1n).formula).toMatch(/^q11\(n11\(\), q10\(/);
});

test('a label as an argument is part of the fragment, and a top hole constrains nothing', () => {
  const scope = solveScope([
    literal('?a', 'say', '?b'),
    literal('?b', 'not', '?h'),
    literal('?c', 'rain'),
    over('?h', '?c'),
    over('?top', '?a'),
  ]);
  expect(readingsOf(scope).map(({ formula }) => formula)).toEqual(['say(not(rain()))']);
});

/** Every way to put each fragment in a hole or at the top that meets the constraints, and adds no needless dominance. */
function bruteForce({ fragments, edges }) {
  const owner = new Map(fragments.flatMap(({ label, holes }) => holes.map((hole) => [hole, label])));
  let pluggings = [{}];
  for (const { label } of fragments) {
    pluggings = pluggings.flatMap((rest) => [rest, ...[...owner.keys()].map((hole) => ({ ...rest, [label]: hole }))]);
  }
  const solved = pluggings.flatMap((plugging) => {
    const pairs = new Set();
    for (const { label } of fragments) {
      for (let hole = plugging[label], depth = 0; hole; hole = plugging[owner.get(hole)]) {
        if (++depth > fragments.length) return [];
        pairs.add(`${hole} ${label}`);
      }
    }
    return edges.every(({ hole, label }) => pairs.has(`${hole} ${label}`)) ? [{ plugging, pairs }] : [];
  });
  const isWeaker = (a, b) => a.pairs.size < b.pairs.size && [...a.pairs].every((pair) => b.pairs.has(pair));
  return solved.filter((form) => !solved.some((other) => isWeaker(other, form))).map(({ plugging }) => plugging);
}

test('the chart gives the solved forms that brute force finds', () => {
  const edge = fc.tuple(fc.nat(2), fc.nat(1), fc.nat(4));
  const keys = (pluggings) => pluggings.map((plugging) => Object.entries(plugging).sort().join()).sort();
  let ambiguous = 0;
  fc.assert(
    fc.property(fc.array(edge, { minLength: 2, maxLength: 5 }), (edges) => {
      const scope = solveScope([
        ...[0, 1, 2, 3, 4].map((i) => literal(`?l${i}`, `p${i}`, `?h${i}0`, `?h${i}1`)),
        ...edges.map(([from, hole, to]) => over(`?h${from}${hole}`, `?l${to}`)),
      ]);
      if (scope.count > 1n) ambiguous++;
      expect(keys(readingsOf(scope).map(({ plugging }) => plugging))).toEqual(keys(bruteForce(scope.graph)));
    }),
    { numRuns: 200 },
  );
  expect(ambiguous).toBeGreaterThan(10);
});
