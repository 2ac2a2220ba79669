import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UNLIMITED } from '../rcg';
import { FeatureStore, showTerm, TermLoader, TermReader, Vocabulary } from '.';

// Few names, so that values are often shared and structures often contain themselves.
const name = fc.option(fc.constantFrom('x', 'y'), { nil: undefined });
const { structure } = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 3 },
    fc.record({ name }),
    fc.record({ atoms: fc.subarray(['a', 'b', 'c'], { minLength: 1 }) }),
    tie('structure'),
  ),
  structure: fc.record({
    name,
    features: fc.uniqueArray(fc.tuple(fc.constantFrom('f', 'g', 'h'), tie('term')), {
      selector: ([f]) => f,
      maxLength: 2,
    }),
  }),
}));

/** The first term once the pairs are unified in this order, or null. */
function unified(terms, pairs) {
  const store = new FeatureStore(new Vocabulary(), UNLIMITED);
  const loaders = terms.map(() => new TermLoader(store));
  const values = terms.map((term, at) => loaders[at].load(term));
  if (!loaders.every(({ isConsistent }) => isConsistent)) return null;
  if (!pairs.every(([a, b]) => store.unify(values[a], values[b]))) return null;
  return showTerm(new TermReader(store, [values[0]]).read(values[0]));
}

test('unification is commutative and associative', () => {
  let successes = 0;
  fc.assert(
    fc.property(fc.tuple(structure, structure, structure), (terms) => {
      expect(unified(terms, [[0, 1]])).toBe(unified(terms, [[1, 0]]));
      const result = unified(terms, [
        [0, 1],
        [0, 2],
      ]);
      expect(
        unified(terms, [
          [1, 2],
          [0, 1],
        ]),
      ).toBe(result);
      if (result) successes++;
    }),
    { numRuns: 2000 },
  );
  expect(successes).toBeGreaterThan(300);
});

test('cycles of different lengths unify', () => {
  const cycle = (length) => {
    let term = { name: 'x' };
    for (let i = 0; i < length; i++) term = { features: [['f', term]] };
    return { ...term, name: 'x' };
  };
  expect(unified([cycle(2), cycle(3)], [[0, 1]])).toBe('?1[f=?1]');
});

test('disjunctions intersect', () => {
  const of = (...atoms) => ({ features: [['f', { atoms }]] });
  expect(unified([of('a', 'b'), of('b', 'c')], [[0, 1]])).toBe('[f=b]');
  expect(unified([of('c', 'a', 'b', 'a'), of('b', 'c', 'a')], [[0, 1]])).toBe(unified([of('a', 'b', 'c')], []));
  expect(unified([of('a', 'b'), of('c')], [[0, 1]])).toBeNull();
});
