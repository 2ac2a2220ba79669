import { mean, quantile, randomLcg, sum, variance } from 'd3';

/** The two-tailed dependent t-test. */
export function pairedTTest(a: readonly number[], b: readonly number[]): { difference: number; t: number; p: number } {
  const differences = a.map((value, at) => value - b[at]);
  const difference = mean(differences) ?? 0;
  if (a.length < 2 || differences.every((each) => each === 0)) return { difference, t: 0, p: 1 };
  const t = difference / Math.sqrt((variance(differences) ?? 0) / a.length);
  return { difference, t, p: Math.max(0, 1 - centralMass(Math.abs(t), a.length - 1)) };
}

/** P(|T| < t), as a finite series for whole degrees of freedom (Abramowitz and Stegun, 26.7.3 and 26.7.4). */
function centralMass(t: number, freedom: number): number {
  const angle = Math.atan(t / Math.sqrt(freedom));
  let series = 0;
  let term = Math.cos(angle) ** (freedom % 2);
  for (let power = freedom % 2; power <= freedom - 2; power += 2) {
    series += term;
    term *= (Math.cos(angle) ** 2 * (power + 1)) / (power + 2);
  }
  return freedom % 2 === 0 ? Math.sin(angle) * series : (2 / Math.PI) * (angle + Math.sin(angle) * series);
}

/** Pearson's r. */
export function correlation(a: readonly number[], b: readonly number[]): number {
  const [x, y] = [a, b].map((values) => {
    const centre = mean(values) ?? 0;
    return values.map((value) => value - centre);
  });
  const product = (p: number[], q: number[]) => sum(p, (value, at) => value * q[at]);
  return product(x, y) / Math.sqrt(product(x, x) * product(y, y));
}

/** A score that is pooled: the sum of its sentences' parts, over the sum of their wholes. */
interface Ratios {
  parts: readonly number[];
  wholes: readonly number[];
}

export const RESAMPLES = 2000;

/** The paired bootstrap: every score is worked out on the same resamples of the sentences. */
export function resample(scores: readonly Ratios[], seed: number): number[][] {
  const random = randomLcg(seed);
  const size = scores[0]?.parts.length ?? 0;
  const draws = new Int32Array(size);
  const results = scores.map((): number[] => []);
  for (let round = 0; round < RESAMPLES; round++) {
    draws.fill(0);
    for (let draw = 0; draw < size; draw++) draws[Math.floor(random() * size)]++;
    for (const [at, { parts, wholes }] of scores.entries()) {
      let part = 0;
      let whole = 0;
      for (let sentence = 0; sentence < size; sentence++) {
        part += draws[sentence] * parts[sentence];
        whole += draws[sentence] * wholes[sentence];
      }
      results[at].push(part / whole || 0);
    }
  }
  return results;
}

export const interval95 = (values: readonly number[]): number[] =>
  [0.025, 0.975].map((share) => quantile(values, share) ?? 0);

/** Two-tailed: twice the share of resampled differences on the rarer side of 0. It is never quite 0. */
export function bootstrapP(differences: readonly number[]): number {
  const rarer = Math.min(
    differences.filter((each) => each <= 0).length,
    differences.filter((each) => each >= 0).length,
  );
  return Math.min(1, (2 * (rarer + 1)) / (differences.length + 1));
}
