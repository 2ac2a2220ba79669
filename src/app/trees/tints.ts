import type { Tint } from '../../core/texttree';

/** The uppermost tint of a word. */
export const tintAt = (tints: readonly Tint[] | undefined, position: number) =>
  tints?.findLast(({ start, end }) => start <= position && position < end);

export const tintClass = ({ colour }: Tint) => `tint-${colour ?? 'displaced'}`;
