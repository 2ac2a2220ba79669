import { positionsIn, type Span, spanKey, spansCross } from '../tree';

/** A set of positions: those of the span, but for its gaps. */
export interface Place extends Span {
  /** The gaps, in order. A continuous phrase has none. */
  gaps?: Span[];
}

export const hasGap = ({ gaps }: Place) => gaps !== undefined;

export const placeKey = (place: Place): string =>
  place.gaps ? [place, ...place.gaps].map(spanKey).join(',') : spanKey(place);

export const isSamePlace = (a: Place, b: Place): boolean =>
  a.start === b.start && a.end === b.end && (a.gaps === b.gaps || placeKey(a) === placeKey(b));

export const coversPosition = ({ start, end, gaps }: Place, position: number) =>
  start <= position && position < end && !gaps?.some((gap) => gap.start <= position && position < gap.end);

export const positionsOf = (place: Place): number[] =>
  positionsIn(place).filter((position) => coversPosition(place, position));

export function stretchesOf({ start, end, gaps = [] }: Place): Span[] {
  return [start, ...gaps.map((gap) => gap.end)].map((from, at) => ({ start: from, end: gaps[at]?.start ?? end }));
}

/** The union of places that share no position. Returns undefined if there are none. */
export function unionOf(places: readonly Place[]): Place | undefined {
  if (places.length === 0) return undefined;
  if (places.every(({ start, gaps }, at) => !gaps && (at === 0 || places[at - 1].end === start)))
    return { start: places[0].start, end: places[places.length - 1].end };
  const stretches = places.flatMap(stretchesOf).sort((a, b) => a.start - b.start);
  const gaps = stretches
    .slice(1)
    .flatMap(({ start }, at) => (stretches[at].end < start ? { start: stretches[at].end, end: start } : []));
  const whole = { start: stretches[0].start, end: stretches[stretches.length - 1].end };
  return gaps.length > 0 ? { ...whole, gaps } : whole;
}

export const placeOfPosition = (position: number): Place => ({ start: position, end: position + 1 });

/** Whether they share a position, and neither holds the other. */
export function placesCross(a: Place, b: Place): boolean {
  if (!a.gaps && !b.gaps) return spansCross(a, b);
  const own = positionsOf(a);
  const shared = own.filter((position) => coversPosition(b, position)).length;
  return shared > 0 && shared < own.length && shared < positionsOf(b).length;
}
