import { groupBy } from '../collections';
import { isLeaf, isPreterminal, nodesOf, spanKey, type Tree } from '../tree';
import { currentTree } from './correcting';
import { hasField, WORD_FIELDS } from './disputes/differences';
import { partsOf, spansOf } from './disputes/parts';
import { remarkLinesOf } from './disputes/remarks';
import type { SentenceDraft } from './schema';
import { isInProgress, textOf } from './status';
import { haveSameAnalysis } from './tree-line';

// What a merge neither keeps nor disputes, so that it can be named.

/** A sentence of one annotator's file. `number` counts from 1 in that file. */
interface Source {
  name: string;
  number: number;
  sentence: SentenceDraft;
  tree?: Tree;
}

/** The files' sentences of one stretch, and what they became. */
interface Merged {
  works: Source[];
  sentences: SentenceDraft[];
}

const MAX_LISTED = 10;

/** A message for each file and each kind of thing that is left out of it. */
export function omissionsOf(stretches: Merged[]): string[] {
  const omissions = stretches.flatMap(({ works, sentences }) => {
    const [merged] = sentences;
    const keepsEachWhole = works.length === sentences.length || merged.versions?.some((each) => each.sentences);
    if (keepsEachWhole) return [];
    return works.flatMap((work) => omittedOf(work, merged).map((what) => ({ ...work, what })));
  });
  return [...groupBy(omissions, ({ name, what }) => `${what} of ${name}`)].map(([subject, list]) => {
    const numbers = list.map(({ number }) => number).sort((a, b) => a - b);
    const rest = numbers.length > MAX_LISTED ? ` and ${numbers.length - MAX_LISTED} more` : '';
    const place = `${numbers.length === 1 ? 'sentence' : 'sentences'} ${numbers.slice(0, MAX_LISTED).join(', ')}${rest}`;
    return `Not merged: the ${subject}, in its ${place}.`;
  });
}

function omittedOf({ name, number, sentence, tree }: Source, merged: SentenceDraft): string[] {
  const omitted: string[] = [];
  const isVersion = merged.versions?.some((version) => version.name === name);
  if (isInProgress(sentence) && !isVersion) {
    const isKept = tree ? haveSameAnalysis(tree, currentTree(merged)) : textOf(sentence) === textOf(merged);
    if (!isKept) omitted.push('unaccepted edits');
  }

  const id = sentence.metadata?.id;
  if (id !== undefined && id !== merged.metadata?.id && id !== String(number)) omitted.push('ids');

  const kept = [merged, ...(merged.versions ?? []).flatMap(({ remarks }) => remarks ?? [])].flatMap(remarkLinesOf);
  if (remarkLinesOf(sentence).some((line) => !kept.includes(line))) omitted.push('comments');

  const isSameText = sentence.written?.text === merged.written?.text;
  const result = tree && !isSameText && tree.dependencies === undefined ? currentTree(merged) : undefined;
  return tree && result ? [...omitted, ...omittedColumnsOf(tree, result)] : omitted;
}

/** The attributes of each node, and the morphology of each phrase, by its label and its words. */
function detailsOf(tree: Tree): Map<string, string> {
  const spans = spansOf(tree);
  const details = new Map<string, string>();
  for (const node of nodesOf(tree)) {
    const span = spans.get(node);
    if (isLeaf(node) || !span) continue;
    const attributes = Object.entries(node.attributes ?? {}).map(([name, value]) => `${name}=${value}`);
    const morphology = isPreterminal(node) ? '' : (node.morphology ?? '');
    details.set(`${node.label} ${spanKey(span)}`, [morphology, ...attributes.sort()].join('\n'));
  }
  return details;
}

function omittedColumnsOf(tree: Tree, result: Tree): string[] {
  const own = partsOf(tree);
  const kept = partsOf(result);
  const missing = WORD_FIELDS.filter((field) => hasField(own, field) && !hasField(kept, field));
  const keptDetails = detailsOf(result);
  const hasOtherDetails = [...detailsOf(tree)].some(([node, text]) => text && (keptDetails.get(node) ?? text) !== text);
  const names = missing.map((field) => (field === 'lemma' ? 'lemmas' : 'morphology'));
  return hasOtherDetails ? [...names, 'attributes of nodes'] : names;
}
