import { type Derivation, foldDerivation, type Rcg } from '../../rcg';
import type { Confidence } from '../grammar';
import { isHidden } from './names';
import type { Rescored } from './rescore';

/** Maps a probability to a truer one, by a straight line through its log-odds (Platt 1999). */
export interface Curve {
  slope: number;
  shift: number;
}

export const CALIBRATED = ['tag', 'phrase', 'sentence'] as const;
export type Calibration = Record<(typeof CALIBRATED)[number], Curve>;

const STRAIGHT: Curve = { slope: 1, shift: 0 };
export const UNCALIBRATED: Calibration = { tag: STRAIGHT, phrase: STRAIGHT, sentence: STRAIGHT };

/** For a grammar that has no calibration of its own. It was fitted on English trees, with no network. */
export const DEFAULT_CALIBRATION: Calibration = {
  tag: { slope: 1.25, shift: -0.29 },
  phrase: { slope: 0.85, shift: 0.07 },
  sentence: { slope: 0.77, shift: -0.34 },
};

/** Pruning makes a posterior 1 where it is only near it. */
const MARGIN = 1e-3;

const logOdds = (probability: number) => Math.log((probability + MARGIN) / (1 - probability + MARGIN));
const logistic = (x: number) => 1 / (1 + Math.exp(-x));
const along = (curve: Curve, probability: number) =>
  curve.slope === 1 && curve.shift === 0 ? probability : logistic(curve.slope * logOdds(probability) + curve.shift);

/** The nodes come in the order of `phrasesOf` for the derivation's tree. */
export function confidenceOf(
  root: Derivation,
  { clauses, predicates }: Rcg,
  posteriorOf: Rescored['posteriorOf'],
  calibration: Calibration,
): Confidence {
  let product = 1;
  // For each node that a step gives its parent: where it starts, and the confidence of all in it.
  const [{ nodes }] = foldDerivation<{ start: number; nodes: number[] }[]>(root, (step, below) => {
    const { predicate } = clauses[step.clause].lhs;
    const parts = below.flat().sort((a, b) => a.start - b.start);
    if (step !== root && isHidden(predicates[predicate])) return parts;
    const isTag = step.children.length === 0;
    const posterior = step === root ? 1 : posteriorOf(predicate, step.ranges);
    if (!isTag) product *= posterior;
    const own = step === root ? 1 : along(isTag ? calibration.tag : calibration.phrase, posterior);
    return [{ start: step.ranges[0].start, nodes: [...parts.flatMap((part) => part.nodes), own] }];
  });
  return { sentence: along(calibration.sentence, product), nodes };
}

export interface Outcome {
  probability: number;
  isRight: boolean;
}

const NEWTON_STEPS = 100;
/** Holds the curve near the straight one where there are few outcomes, or none that is wrong. */
const PRIOR_STRENGTH = 1;

/** Logistic regression, by Newton's method with half steps. */
export function fitCurve(outcomes: readonly Outcome[]): Curve {
  let { slope, shift } = STRAIGHT;
  for (let step = 0; step < NEWTON_STEPS; step++) {
    let bySlope = PRIOR_STRENGTH * (slope - 1);
    let byShift = PRIOR_STRENGTH * shift;
    let slopeSlope = PRIOR_STRENGTH;
    let slopeShift = 0;
    let shiftShift = PRIOR_STRENGTH;
    for (const { probability, isRight } of outcomes) {
      const x = logOdds(probability);
      const predicted = logistic(slope * x + shift);
      // The floor keeps a step from flying off where all predictions are near 0 or 1.
      const weight = Math.max(predicted * (1 - predicted), 0.02);
      bySlope += (predicted - Number(isRight)) * x;
      byShift += predicted - Number(isRight);
      slopeSlope += weight * x * x;
      slopeShift += weight * x;
      shiftShift += weight;
    }
    const determinant = slopeSlope * shiftShift - slopeShift * slopeShift;
    slope -= (0.5 * (shiftShift * bySlope - slopeShift * byShift)) / determinant;
    shift -= (0.5 * (slopeSlope * byShift - slopeShift * bySlope)) / determinant;
  }
  return { slope, shift };
}
