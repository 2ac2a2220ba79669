import { useMemo } from 'react';
import { directivesFor, type Tint, tintsOf } from '../../core/texttree';
import { unpackTree } from '../../core/tree';
import { type SentenceRecord, useDocumentSources } from '../project/documents';

/** The colours of the words, taken from the tree as it stands. */
export function useTints({ document, shown, review }: SentenceRecord): readonly Tint[] | undefined {
  const { directives } = useDocumentSources(document);
  return useMemo(() => {
    if (review.tree === undefined) return shown?.tints;
    const tints = tintsOf(unpackTree(review.tree), directivesFor(directives));
    return tints.length > 0 ? tints : undefined;
  }, [shown, review.tree, directives]);
}
