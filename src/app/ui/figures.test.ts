import { expect, it } from 'vitest';
import { showCount, showProbability } from './figures';

it('shows counts of any size', () => {
  expect([14n, 58786n, 123n * 10n ** 400n, 'infinite'].map(showCount)).toEqual(['14', '58,786', '1.23 × 10⁴⁰²', '∞']);
});

it('shows probabilities too small for a number', () => {
  const logs = [Math.log(0.25), Math.log(9.9999e-6), Math.log(2) - 500 * Math.LN10];
  expect(logs.map(showProbability)).toEqual(['0.25', '1.00 × 10⁻⁵', '2.00 × 10⁻⁵⁰⁰']);
});
