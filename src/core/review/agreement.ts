import type { Versions } from '../scoring';
import { scoreSentence, summarise, TEXTTREE_SETTINGS } from '../scoring';
import { scoredTree, type TextTree } from '../texttree';

interface Agreement {
  /** The two annotators. */
  between: [number, number];
  /** The sentences that both have reviewed, with the same words. The figures are over these. */
  shared: number;
  /** Those that one lacks, or has with other words. */
  unpaired: number;
  identical: number;
  f1: number;
  leafAncestor: number;
}

/** For each pair of annotators, on TextTree brackets. Null is a sentence that one has, but has not reviewed. */
export function agreementOf(rows: readonly Versions<TextTree | null>[]): Agreement[] {
  const annotators = [...(rows[0] ?? []).keys()];
  return annotators.flatMap((a) =>
    annotators.slice(a + 1).map((b): Agreement => {
      const present = rows.filter((row) => row[a] !== null && row[b] !== null && (row[a] ?? row[b]));
      const scores = present
        .flatMap(({ [a]: first, [b]: second }) =>
          first && second
            ? [scoreSentence(scoredTree({ textTree: first }), scoredTree({ textTree: second }), TEXTTREE_SETTINGS)]
            : [],
        )
        .filter(({ mismatch }) => !mismatch);
      const { f1, leafAncestor } = summarise(scores);
      const identical = scores.filter(({ exact }) => exact).length;
      return {
        between: [a, b],
        shared: scores.length,
        unpaired: present.length - scores.length,
        identical,
        f1,
        leafAncestor,
      };
    }),
  );
}
