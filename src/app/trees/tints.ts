import type { Tint } from '../../core/texttree';

/** The uppermost tint of a word. */
export const tintAt = (tints: readonly Tint[] | undefined, position: number) =>
  tints?.findLast(({ start, end }) => start <= position && position < end);

export const tintClass = ({ colour }: Tint) => `tint-${colour ?? 'displaced'}`;

/** Leads from a displaced part to its head, which follows it or precedes it. */
export const headMark = ({ start, head }: Tint, tokens: readonly string[] = []) =>
  head === undefined ? undefined : `${head > start ? '»' : '«'} ${tokens[head] ?? ''}`;
