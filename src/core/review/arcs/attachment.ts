import { compareSentences, f1Of, totalCounts } from '../../scoring/dependencies/metrics';
import { placeSentences } from '../../scoring/dependencies/words';
import type { DependencySentence } from '../../treebank';

/** Attachment and tagging scores, as shares of all the words, counted as the official scorer does. */
export interface Attachment {
  las: number;
  uas: number;
  upos: number;
}

/** Each pair is two analyses of the same words, so how those are grouped into tokens plays no part. */
export function attachmentOf(pairs: readonly (readonly DependencySentence[])[]): Attachment {
  const wordsOf = ({ tokens, analysis }: DependencySentence) =>
    placeSentences([[0, { tokens, analysis: { kind: 'dependencies', arcs: analysis.arcs } }]]);
  const counts = totalCounts(pairs.flatMap(([first, second]) => compareSentences(wordsOf(first), wordsOf(second))));
  return { las: f1Of(counts.LAS), uas: f1Of(counts.UAS), upos: f1Of(counts.UPOS) };
}
