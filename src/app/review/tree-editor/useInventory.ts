import { useEffect, useMemo } from 'react';
import { RULE_SAMPLE_SIZE } from '../../../core/review/rules';
import { Inventory } from '../../../core/review/tree-editing';
import { type PackedTree, unpackTree } from '../../../core/tree';
import { type SentenceRecord, sentencesOf } from '../../project/documents';

// A completion must be there at the keystroke, so the inventory lives on the page. It is learned in short slices.

const SLICE_MS = 6;
const SETTLE_MS = 200;

interface Learning {
  document: string;
  inventory: Inventory;
  /** The tree that has been counted for each sentence, by id. */
  counted: Map<string, { tree: PackedTree; withCues: boolean }>;
  seen: SentenceRecord[];
}

let learning: Learning | undefined;

function learningOf(document: string): Learning {
  if (learning?.document !== document)
    learning = { document, inventory: new Inventory(), counted: new Map(), seen: [] };
  return learning;
}

function count({ inventory, counted }: Learning, { id, parse, review }: SentenceRecord): void {
  const tree = review.tree ?? parse?.tree;
  const old = counted.get(id);
  if (tree === old?.tree) return;
  if (old) inventory.learn(unpackTree(old.tree), -1, old.withCues);
  counted.delete(id);
  if (tree === undefined) return;
  const withCues = counted.size < RULE_SAMPLE_SIZE || review.tree !== undefined;
  inventory.learn(unpackTree(tree), 1, withCues);
  counted.set(id, { tree, withCues });
}

/**
 * Goes through a document without holding up the page, until the function that it gives is called. `seen` keeps the
 * record that was learned at each place, so that the next pass takes only those that have changed.
 */
export function learnInSlices(
  { document, seen }: Pick<Learning, 'document' | 'seen'>,
  learn: (sentence: SentenceRecord) => void,
  canWait: boolean,
) {
  const slice = (start: number) => {
    const sentences = sentencesOf(document);
    const end = performance.now() + SLICE_MS;
    for (let at = start; at < sentences.length; at++) {
      if (seen[at] === sentences[at]) continue;
      learn(sentences[at]);
      seen[at] = sentences[at];
      if (performance.now() < end) continue;
      timer = setTimeout(() => slice(at + 1));
      return;
    }
  };
  let timer = setTimeout(() => slice(0), canWait ? SETTLE_MS : 0);
  return () => clearTimeout(timer);
}

/** The inventory of a sentence's document. It catches up with the document whenever the sentence changes. */
export function useInventory(sentence: SentenceRecord): Inventory {
  const current = useMemo(() => {
    const made = learningOf(sentence.document);
    count(made, sentence);
    return made;
  }, [sentence]);
  useEffect(
    () => learnInSlices(current, (each) => count(current, each), current.counted.size > 1),
    [current, sentence],
  );
  return current.inventory;
}
