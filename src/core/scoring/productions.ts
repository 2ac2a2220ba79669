import { coversPosition, placeKey, positionsOf } from './places';
import type { LabelledSpan } from './prepare';

// Production-based assessment (Clegg and Shepherd 2005, section 2.3).

export const ruleOf = ({ label, daughters }: LabelledSpan): string => `${label} → ${daughters.join(' ')}`;

export const productionKey = (production: LabelledSpan): string => `${placeKey(production)} ${ruleOf(production)}`;

interface ClosestMatch {
  stage: 1 | 2 | 3 | 4 | 5 | 6;
  /** A rule or a meta-rule. */
  built: string;
  /** 1/m, for one of m matches. */
  weight: number;
}

const NO_MATCH = 'nothing near';

/** What a parse has in place of a gold production that it lacks. Only the first stage that finds any is given. */
export function closestMatches(gold: LabelledSpan, parse: readonly LabelledSpan[]): ClosestMatch[] {
  const hasParent = ({ label }: LabelledSpan) => label === gold.label;
  const hasDaughters = ({ daughters }: LabelledSpan) => daughters.join(' ') === gold.daughters.join(' ');
  const countMissing = (other: LabelledSpan) =>
    positionsOf(gold).filter((position) => !coversPosition(other, position)).length;
  const countExtra = (other: LabelledSpan) =>
    positionsOf(other).filter((position) => !coversPosition(gold, position)).length;
  const distance = (other: LabelledSpan) => countMissing(other) + countExtra(other);
  const inPlace = parse.filter((production) => placeKey(production) === placeKey(gold));
  const overlapping = parse.filter(
    (other) => hasParent(other) && distance(other) > 0 && countMissing(other) < positionsOf(gold).length,
  );
  const metaRules = (productions: LabelledSpan[], kind: string) => {
    const minDistance = Math.min(...productions.map(distance));
    return productions
      .filter((production) => distance(production) === minDistance)
      .flatMap((production) => [
        ...(countExtra(production) > 0 ? [`EXT_${kind}`] : []),
        ...(countMissing(production) > 0 ? [`TRUNC_${kind}`] : []),
      ]);
  };
  const stages = [
    inPlace.filter((other) => hasParent(other) && !hasDaughters(other)).map(ruleOf),
    inPlace.filter((other) => !hasParent(other) && hasDaughters(other)).map(ruleOf),
    inPlace.filter((other) => !hasParent(other) && !hasDaughters(other)).map(ruleOf),
    metaRules(overlapping.filter(hasDaughters), 'ALLMATCH'),
    metaRules(overlapping, 'PARENTMATCH'),
    [NO_MATCH],
  ];
  const first = stages.findIndex((found) => found.length > 0);
  return stages[first].map((built) => ({
    stage: (first + 1) as ClosestMatch['stage'],
    built,
    weight: 1 / stages[first].length,
  }));
}
