import { LABELLED_SETTINGS, scoreSentence, TEXTTREE_SETTINGS } from '../scoring';
import type { Diagnostic, Location } from '../text';
import { bracketTree, type Directives, directivesFor, generateTextTree, scoredTree, textTreesAgree } from '../texttree';
import { bareTree, type PackedTree, packTree, type Tree, unpackTree, wordsOf } from '../tree';
import { dependenciesIn } from '../treebank';
import { type Attachment, attachmentOf } from './arcs/attachment';
import { dependencyChanges } from './arcs/changes';
import { type Change, changesBetween, findMovedLines } from './changes';
import { currentTree } from './correcting';
import type { SentenceDraft, SentenceRecord } from './schema';
import { type Basis, type Comparison, compareWithCorrection, compareWithGold } from './scores';
import { readSide } from './sides';
import { hasUnappliedText } from './status';

/** What the diff of a sentence shows. It never compares an analysis with itself. */
export interface Diff {
  /** The two things that are compared. It is absent if there is no edit, gold tree or second parse. */
  sides?: ['parse' | 'correction', 'correction' | 'gold' | 'runner-up'];
  comparison: Comparison;
  /** The changes from the first side to the second. */
  changes: Change[];
  /**
   * Attachment scores, if both sides are dependencies of the same words. They are then shown in place of the
   * comparison.
   */
  attachment?: Attachment;
  /** The second side, if it can be taken in place of the first. */
  offered?: PackedTree;
}

/** All that the views of the current sentence show. */
export interface Inspection extends Diff {
  id: string;
  diagnostics: Diagnostic[];
  places: Required<Location>[];
  brackets: PackedTree;
  /** Whether the tree has yet to follow the text, so that the diff is of an earlier text. */
  isPending: boolean;
}

const NO_DIFF: Diff = { comparison: { reason: 'there is nothing to compare it with' }, changes: [] };

function differencesOf(before: Tree, after: Tree, directives: Directives): Pick<Diff, 'changes' | 'attachment'> {
  const [first, second] = [before, after].map(dependenciesIn);
  if (!first || !second) return { changes: changesBetween(before, after, directives) };
  const hasSameWords = wordsOf(before).join('\n') === wordsOf(after).join('\n');
  return {
    changes: dependencyChanges(first, second),
    attachment: hasSameWords ? attachmentOf([[first, second]]) : undefined,
  };
}

/** Compares the correction with the parse. Returns undefined if the sentence is unchanged. */
function diffOfEdit(sentence: SentenceDraft, isLabelled: boolean, directives: Directives): Diff | undefined {
  const { parse, review } = sentence;
  if (review.correction === undefined) return undefined;
  const tree = currentTree(sentence);
  const parsed = readSide(sentence, 'parsed').entry.textTree;
  const corrected = readSide(sentence, 'corrected').entry.textTree;
  let found: Pick<Diff, 'changes' | 'attachment'> = { changes: [] };
  if (parse?.tree && tree) found = differencesOf(unpackTree(parse.tree), tree, directives);
  else if (!hasUnappliedText(sentence)) found.changes = findMovedLines(parsed, corrected);
  if (found.changes.length === 0 && !review.fault && textTreesAgree(parsed, corrected)) return undefined;
  return { sides: ['parse', 'correction'], comparison: compareWithCorrection(sentence, isLabelled), ...found };
}

function diffWithGold(sentence: SentenceDraft, isEdited: boolean, isLabelled: boolean, directives: Directives): Diff {
  const { gold, parse, shown, review } = sentence;
  const tree = currentTree(sentence);
  const asItStands: SentenceDraft = {
    ...sentence,
    parse: { status: 'parsed', tree: review.tree ?? parse?.tree },
    shown: shown && { ...shown, text: review.correction ?? shown.text, noParse: false },
  };
  const diff: Diff = {
    sides: [isEdited ? 'correction' : 'parse', 'gold'],
    comparison: compareWithGold(isEdited ? asItStands : sentence, isLabelled, directives),
    changes: [],
  };
  if (!gold?.labelled || !tree) return diff;
  const goldTree = unpackTree(gold.tree);
  if (wordsOf(goldTree).join('\n') !== wordsOf(tree).join('\n')) return diff;
  const found = differencesOf(tree, goldTree, directives);
  return { ...diff, ...found, offered: found.changes.length > 0 ? gold.tree : undefined };
}

/** Compares the parse with the best of the others that has another TextTree or, failing that, another tree. */
function diffWithRunnerUp({ parse }: SentenceDraft, isLabelled: boolean, directives: Directives): Diff {
  if (!parse?.tree) return NO_DIFF;
  const best = unpackTree(parse.tree);
  const layoutOf = (tree: Tree) => generateTextTree(bareTree(tree), directives);
  const others = (parse.more ?? [])
    .map(unpackTree)
    .map((tree) => ({ tree, changes: changesBetween(best, tree, directives) }))
    .filter(({ changes }) => changes.length > 0);
  const other = others.find(({ tree }) => !textTreesAgree(layoutOf(tree), layoutOf(best))) ?? others.at(0);
  if (!other) return NO_DIFF;
  const bracketsOf = (tree: Tree) => scoredTree({ textTree: layoutOf(tree) });
  const score = isLabelled
    ? scoreSentence(other.tree, best, LABELLED_SETTINGS)
    : scoreSentence(bracketsOf(other.tree), bracketsOf(best), TEXTTREE_SETTINGS);
  const comparison = { score, labelled: isLabelled };
  return { sides: ['parse', 'runner-up'], comparison, changes: other.changes, offered: packTree(other.tree) };
}

/** An edit is compared with the parse, unless the basis asks for the gold. Before any edit, the gold comes first. */
function diffOf(sentence: SentenceDraft, { against, isLabelled, directives: source }: Basis): Diff {
  const directives = directivesFor(source);
  const edit = diffOfEdit(sentence, isLabelled, directives);
  if (edit && (against === 'correction' || !sentence.gold)) return edit;
  if (sentence.gold) return diffWithGold(sentence, edit !== undefined, isLabelled, directives);
  return diffWithRunnerUp(sentence, isLabelled, directives);
}

export function inspectSentence(sentence: SentenceRecord, basis: Basis): Inspection {
  const { diagnostics, places, textTree } = readSide(sentence, 'corrected').reading;
  return {
    id: sentence.id,
    diagnostics,
    places,
    brackets: packTree(bracketTree(textTree)),
    isPending: sentence.review.awaitsTree ?? false,
    ...diffOf(sentence, basis),
  };
}
