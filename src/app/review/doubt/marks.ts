import type { LineDoubt } from '../../../core/review/doubtful-lines';

export const showChance = (chance: number) => `${Math.round(100 * chance)}%`;

/** For each line, counted from 0, what stands at the end of a doubtful line. */
export const marksOf = (doubts: readonly LineDoubt[]) =>
  new Map(
    doubts.filter(({ isDoubtful }) => isDoubtful).map(({ line, confidence }) => [line - 1, showChance(confidence)]),
  );
