import { pairById, readScorable } from '../scoring';
import { alignSentences, type Diagnostic, type SourceFile, sentenceKey, startOf, warningAt } from '../text';
import { carriesAnalyses, directivesFor } from '../texttree';
import { leavesAsEmpties, packTree, wordsOf } from '../tree';
import { labelledTreeOf } from './drafts';
import { readTextTrees } from './importing';
import type { SentenceDraft } from './schema';

/** The sentences of a gold file. Those of a `.tt` file are labelled where it carries their analyses. */
function readGoldTrees(file: SourceFile, directives?: SourceFile) {
  const { entries, diagnostics, labelled } = readScorable(file);
  const carrying = !labelled && carriesAnalyses(file.text) ? readTextTrees(file, directivesFor(directives)) : undefined;
  const golds = entries.map(({ id, tree, location }, at) => {
    const draft = carrying?.sentences[at];
    const carried = tree && draft && !draft.review.fault ? labelledTreeOf(draft) : undefined;
    return {
      id,
      tree: carried ?? (tree && leavesAsEmpties(tree)),
      labelled: labelled || carried !== undefined,
      location,
    };
  });
  return { golds, diagnostics: carrying?.problems ?? diagnostics };
}

/** A gold tree for each of a document's sentences, whose words and ids are given. Those that find no partner are reported. */
export function readGold(
  file: SourceFile,
  sentences: string[][],
  directives?: SourceFile,
  ids: (string | undefined)[] = [],
): { trees: SentenceDraft['gold'][]; problems: Diagnostic[] } {
  const { golds, diagnostics } = readGoldTrees(file, directives);
  const trees: SentenceDraft['gold'][] = sentences.map(() => undefined);
  const goldWords = golds.map(({ tree }) => (tree ? wordsOf(tree) : []));
  let at = startOf(file.name);
  const byId = pairById(
    sentences.map((words, index) => ({ id: ids[index], key: sentenceKey(words) })),
    goldWords.map((words, index) => ({ id: golds[index].id, key: sentenceKey(words) })),
  );
  for (const { left, right } of byId ?? alignSentences(sentences, goldWords)) {
    const gold = right === undefined ? undefined : golds[right];
    at = gold?.location ?? at;
    if (left === undefined) diagnostics.push(warningAt(at, 'this gold sentence is not in the document'));
    else if (!gold)
      diagnostics.push(warningAt(at, `sentence ${left + 1} of the document has no gold tree; expected it near here`));
    else trees[left] = gold.tree && { tree: packTree(gold.tree), labelled: gold.labelled };
  }
  return { trees, problems: diagnostics };
}
