import { scoreSentence, summarise, TEXTTREE_SETTINGS } from '../scoring';
import { alignSentences } from '../text';
import { scoredTree, type TextTree } from '../texttree';

/** One sentence as each annotator has it. One who lacks it has a hole. */
export type Versions<T> = (T | undefined)[];

/** Lines up several files of one text. Every sentence of every file is in exactly one row. */
export function linedUp<T>(
  files: readonly (readonly T[])[],
  tokensOf: (sentence: T) => readonly string[],
): Versions<T>[] {
  let rows: Versions<T>[] = [];
  for (const [at, sentences] of files.entries()) {
    const known = rows.map((row) => tokensOf(row.find((sentence) => sentence !== undefined) as T));
    rows = alignSentences(known, sentences.map(tokensOf)).map(({ left, right }) => [
      ...(left === undefined ? new Array(at).fill(undefined) : rows[left]),
      right === undefined ? undefined : sentences[right],
    ]);
  }
  return rows;
}

export interface Agreement {
  /** The two annotators. */
  between: [number, number];
  /** The sentences that both have, with the same words. The figures are over these. */
  shared: number;
  /** Those that one lacks, or has with other words. */
  unpaired: number;
  identical: number;
  f1: number;
  leafAncestor: number;
}

/** For each pair of annotators, on TextTree brackets. */
export function agreementOf(rows: readonly Versions<TextTree>[]): Agreement[] {
  const annotators = [...(rows[0] ?? []).keys()];
  return annotators.flatMap((a) =>
    annotators.slice(a + 1).map((b): Agreement => {
      const present = rows.filter((row) => row[a] ?? row[b]);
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
