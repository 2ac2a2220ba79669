import { Corpus } from '../src/core/review/consistency/corpus';
import { rarestRules } from '../src/core/review/consistency/rare-rules';
import { applyRepeats, offersFor } from '../src/core/review/consistency/repeating';
import { type VariationOptions, variationsOf } from '../src/core/review/consistency/variation';
import { reviewOfTree } from '../src/core/review/correcting';
import type { SourceFile } from '../src/core/text';
import { directivesFor } from '../src/core/texttree';
import type { PackedTree } from '../src/core/tree';

/** The trees of the document in view. After the first time, the app sends only those that have changed. */
let held = { key: '', corpus: new Corpus() };

const holdsCorpus = (key: string) => held.key === key;

function updateCorpus(key: string, changes: [id: string, tree: PackedTree | undefined][]): void {
  if (held.key !== key) held = { key, corpus: new Corpus() };
  for (const [id, tree] of changes) held.corpus.set(id, tree);
}

function repeatChanges(wanted: Parameters<typeof applyRepeats>[1], directivesFile?: SourceFile) {
  const directives = directivesFor(directivesFile);
  return [...applyRepeats(held.corpus, wanted)].map(([id, { was, tree, count }]) => ({
    id,
    was,
    count,
    correction: reviewOfTree(tree, directives),
  }));
}

export const consistency = {
  holdsCorpus,
  updateCorpus,
  findVariations: (options: VariationOptions) => variationsOf(held.corpus, options),
  findRareRules: (limit: number) => rarestRules(held.corpus, limit),
  findOffers: (id: string, before: PackedTree, after: PackedTree) => offersFor(held.corpus, id, before, after),
  repeatChanges,
};
