import { useEffect, useMemo } from 'react';
import { type ArcEditContext, ArcInventory, followsUniversalDependencies } from '../../../core/review/arcs';
import { currentDependencies, dependenciesOfPacked } from '../../../core/review/dependencies';
import type { PackedTree } from '../../../core/tree';
import { type SentenceRecord, sentencesOf } from '../../project/documents';
import { learnInSlices } from '../tree-editor/useInventory';

/** The most sentences of a document to learn from, besides those that were looked at or edited. */
const MAX_LEARNED = 3000;

interface Learning {
  document: string;
  inventory: ArcInventory;
  isUniversal: boolean;
  /** The tree that has been counted for each sentence, by id. */
  counted: Map<string, PackedTree | undefined>;
  seen: SentenceRecord[];
}

let learning: Learning | undefined;

function learningOf(document: string): Learning {
  if (learning?.document !== document) {
    const isUniversal = followsUniversalDependencies(sentencesOf(document));
    learning = { document, inventory: new ArcInventory(), isUniversal, counted: new Map(), seen: [] };
  }
  return learning;
}

export const isUniversalDocument = (document: string) => learningOf(document).isUniversal;

function count({ inventory, counted }: Learning, { id, parse, review }: SentenceRecord): void {
  const tree = review.tree ?? parse?.tree;
  if (tree === counted.get(id)) return;
  const [old, sentence] = [counted.get(id), tree].map(dependenciesOfPacked);
  if (old) inventory.learn(old, -1);
  if (sentence) inventory.learn(sentence);
  counted.set(id, tree);
}

/** A sentence's dependencies as they stand, with what has been learned of its document so far. */
export function annotatingOf(record: SentenceRecord): ArcEditContext | undefined {
  const sentence = currentDependencies(record);
  if (!sentence) return undefined;
  const current = learningOf(record.document);
  count(current, record);
  return { sentence, inventory: current.inventory, isUniversal: current.isUniversal };
}

/** The inventory catches up with the document whenever the sentence changes. */
export function useAnnotating(record: SentenceRecord): ArcEditContext | undefined {
  const annotating = useMemo(() => annotatingOf(record), [record]);
  useEffect(() => {
    if (!annotating) return;
    const current = learningOf(record.document);
    const { counted } = current;
    const isWanted = ({ id, review }: SentenceRecord) => counted.size < MAX_LEARNED || counted.has(id) || review.tree;
    return learnInSlices(current, (each) => isWanted(each) && count(current, each), counted.size > 1);
  }, [annotating, record]);
  return annotating;
}
