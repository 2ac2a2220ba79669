import { type Directives, generateTextTree, writeTextTree } from '../../texttree';
import { type PackedTree, unpackTree } from '../../tree';
import { type DependencySentence, dependenciesIn, viewOfDependencies } from '../../treebank';
import { type Correction, currentTree, reviewOfTree } from '../correcting';
import type { SentenceDraft } from '../schema';

// Wherever a record has a tree (its parse, its review, its gold, a version), that tree's root may hold dependencies.

type Analysed = Pick<SentenceDraft, 'parse' | 'review' | 'metadata' | 'written'>;

/** The root's fields come first in a packed tree, so this need not unpack it. */
const HOLDS_DEPENDENCIES = /^\["[^"]*",\d+,\{"format":\{\},"dependencies":/;

export const isDependencyRecord = ({ parse, review }: Pick<SentenceDraft, 'parse' | 'review'>): boolean =>
  HOLDS_DEPENDENCIES.test(review.tree ?? parse?.tree ?? '');

export const dependenciesOfPacked = (packed: PackedTree | undefined): DependencySentence | undefined =>
  packed !== undefined && HOLDS_DEPENDENCIES.test(packed) ? dependenciesIn(unpackTree(packed)) : undefined;

function sentenceWith({ metadata, written }: Analysed, packed: PackedTree | undefined) {
  const sentence = dependenciesOfPacked(packed);
  return sentence && { id: metadata?.id, ...sentence, written };
}

/** The analysis as it stands. An arc whose relation was guessed says so in its `provenance`. */
export const currentDependencies = (record: Analysed): DependencySentence | undefined =>
  sentenceWith(record, record.review.tree ?? record.parse?.tree);

/** The analysis as it was imported or parsed, over the sentence's present words. */
export const originalDependencies = (record: Analysed): DependencySentence | undefined =>
  sentenceWith(record, record.parse?.tree);

/**
 * Sets a sentence's dependencies, whose heads must lead to the root. Its text is laid out anew, unless a person has
 * laid out the text of `record`, as by opening a line, and no head has changed.
 */
export function reviewOfDependencies(
  sentence: DependencySentence,
  directives: Directives,
  record?: Analysed,
): Correction {
  const fields = reviewOfTree(viewOfDependencies(sentence), directives);
  const { correction, fault, awaitsTree } = record?.review ?? {};
  const tree = record && currentTree(record);
  if (!tree || correction === undefined || fault || awaitsTree) return fields;
  const arcs = dependenciesIn(tree)?.analysis.arcs ?? [];
  const keepsHeads = sentence.analysis.arcs.every(({ head }, at) => head === arcs[at]?.head);
  const isOwnLayout = correction !== writeTextTree(generateTextTree(tree, directives));
  return keepsHeads && isOwnLayout ? { ...fields, correction } : fields;
}
