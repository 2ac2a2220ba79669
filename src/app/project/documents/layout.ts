// A long treebank is not laid out as a whole. Each TextTree is made when it is needed, and stored only with a review.
import { useMemo } from 'react';
import { canDeferLayout, layOutSentence } from '../../../core/review/preparing';
import type { SentenceRecord } from '../../../core/review/schema';
import { directivesFor } from '../../../core/texttree';
import { mapInSlices } from '../../../storage/slices';
import { documentSources, useDocumentSources } from './sources';
import { sentencesOf } from './store';

/** The number of sentences that can be laid out in about a frame's time. */
const SLICE_SIZE = 200;

const layouts = new WeakMap<SentenceRecord, { fingerprint: string; sentence: SentenceRecord }>();

/** The sentence with its TextTree, if that is all that it lacks. It is the same object until the directives change. */
export function withLayout(stored: SentenceRecord): SentenceRecord {
  if (!stored.parse || !canDeferLayout(stored)) return stored;
  const { directives, fingerprint } = documentSources(stored.document);
  const known = layouts.get(stored);
  if (known?.fingerprint === fingerprint) return known.sentence;
  const sentence = { ...stored, ...layOutSentence(stored, stored.parse, directivesFor(directives), fingerprint) };
  layouts.set(stored, { fingerprint, sentence });
  return sentence;
}

export function useLayout<T extends SentenceRecord | undefined>(stored: T): T | SentenceRecord {
  const { fingerprint } = useDocumentSources(stored?.document ?? '');
  return useMemo(() => stored && withLayout(stored), [stored, fingerprint]);
}

/** Every sentence of a document, with its TextTree. The page answers keys meanwhile. */
export async function layOutDocument(document: string): Promise<SentenceRecord[]> {
  await mapInSlices(sentencesOf(document), (slice) => slice.map(withLayout), SLICE_SIZE);
  // Some may have been edited since.
  return sentencesOf(document).map(withLayout);
}
