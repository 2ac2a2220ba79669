import type { Grammar, ParseOptions } from '../formalisms';
import { hasErrors } from '../text';
import { agree, type Directives, NO_PARSE, pennDirectives, readTextTree, type TextTreeEntry } from '../texttree';
import { type Tree, unpackTree } from '../tree';
import { labelledTree, relabelled } from './labelling';
import type { Review, SentenceRecord, Shown } from './schema';

const NOTHING_SHOWN: Shown = { text: '', tokens: [], noParse: true };

/** The parse's TextTree or the corrected one, as an entry of a file, with what stops it from being scored. */
export function readSide(
  { shown = NOTHING_SHOWN, review }: Pick<SentenceRecord, 'shown' | 'review'>,
  side: 'parsed' | 'corrected',
) {
  const correction = side === 'corrected' ? review.correction : undefined;
  const text = correction ?? shown.text;
  const reading = readTextTree(text, shown.tokens.length > 0 ? shown.tokens : undefined);
  const entry: TextTreeEntry = {
    textTree: reading.textTree,
    metadata: shown.noParse && correction === undefined ? { status: NO_PARSE } : {},
    brokenText: hasErrors(reading.diagnostics) ? text : undefined,
  };
  const cause = reading.diagnostics.find(({ severity }) => severity === 'error');
  let problem = cause && `line ${cause.line} of its TextTree: ${cause.message}`;
  if (reading.mismatch) {
    const found = reading.diagnostics.find(({ severity, fix }) => severity === 'warning' && !fix);
    problem ??= `the words were changed (${found?.message ?? `token ${reading.mismatch.position + 1}`})`;
  }
  if (reading.textTree.tokens.length === 0) problem ??= 'it has no words';
  return { reading, entry, problem };
}

export type TreeSource = 'parse' | NonNullable<Review['labelled']>['source'];

/** The labelled tree of the sentence as it now stands. Until the forest has been searched, labels are carried over. */
export function currentTree(sentence: SentenceRecord): { tree: Tree; source: TreeSource } | undefined {
  const { labelled, labels, correction } = sentence.review;
  if (labelled && labelled.of === correction)
    return { tree: relabelled(unpackTree(labelled.tree), labels), source: labelled.source };
  const found = labelSentence(sentence, pennDirectives());
  return found && { ...found, tree: relabelled(found.tree, labels) };
}

export function labelSentence(
  sentence: SentenceRecord,
  directives: Directives,
  grammar?: Grammar,
  options?: ParseOptions,
) {
  const tree = sentence.parse?.tree === undefined ? undefined : unpackTree(sentence.parse.tree);
  if (tree && sentence.review.correction === undefined) return { tree, source: 'parse' as const };
  const { entry, problem } = readSide(sentence, 'corrected');
  if (problem) return undefined;
  const shown = readSide(sentence, 'parsed').entry.textTree;
  if (tree && sentence.parse?.status === 'parsed' && agree(shown, entry.textTree))
    return { tree, source: 'parse' as const };
  return labelledTree({ tree, shown, corrected: entry.textTree }, directives, grammar, options);
}
