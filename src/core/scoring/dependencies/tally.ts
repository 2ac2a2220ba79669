import { sum } from 'd3';
import type { DependencySentence } from '../../treebank';
import { leafAncestorOf } from './lineage';
import { type Counts, compareSentences } from './metrics';
import { charactersOf, placeSentences } from './words';

export interface ArcTally {
  las: Counts;
  uas: Counts;
  /** Summed over the gold words. */
  leafAncestor: number;
}

/** Scores two analyses of one sentence, however its tokens are split. Undefined if their texts differ. */
export function tallyArcs(gold: DependencySentence, system: DependencySentence): ArcTally | undefined {
  if (charactersOf(gold) !== charactersOf(system)) return undefined;
  const [{ counts, gold: words }] = compareSentences(placeSentences([[0, gold]]), placeSentences([[0, system]]));
  return { las: counts.LAS, uas: counts.UAS, leafAncestor: sum(words, (word) => leafAncestorOf(word)) };
}
