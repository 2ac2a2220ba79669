import type { Directives } from '../../texttree';
import { spanKey, type Tree, unpackTree } from '../../tree';
import { viewOfDependencies } from '../../treebank';
import { type Cells, differingCells, frameOf, withCellsOf } from '../arcs/disputes';
import { withTokens } from '../changed-words';
import { currentTree, NO_CORRECTION, readTyped, reviewOfTree } from '../correcting';
import { currentDependencies, dependenciesOfPacked } from '../dependencies';
import { acceptReview, chooseCandidate, IN_PROGRESS, storeTypedText } from '../editing';
import type { Review, SentenceDraft, Version } from '../schema';
import { hasUnappliedText, textOf } from '../status';
import { haveSameAnalysis } from '../tree-line';
import { assembleTree } from './assembling';
import { type Difference, differencesOf, isWordField, takeDifference } from './differences';
import {
  comparableVersions,
  type Dispute,
  disputesOf,
  isOfWhole,
  isOpen,
  partsOfVersion,
  sidesTaken,
} from './disputes';
import { differingRuns, withLines } from './lines';
import { isDecomposable, partsOf } from './parts';
import { withRemarks } from './remarks';

const NO_LONGER_FITS =
  'The sentence has been edited at this place, so that version no longer fits. Undo the edit, or keep it.';

const withReview = <T extends SentenceDraft>(sentence: T, fields: Partial<Review>): T => ({
  ...sentence,
  review: { ...sentence.review, ...fields },
});

/** The sentence as one annotator has it, words and all. */
export function withVersion<T extends SentenceDraft>(sentence: T, version: Version, directives: Directives): T {
  if (version.isRejected) return withReview(sentence, { status: 'rejected', settled: 'all' });
  const hasOtherWords = String(version.tokens) !== String(sentence.shown?.tokens);
  const remarked = version.remarks ? withRemarks(sentence, version.remarks) : sentence;
  const reworded = hasOtherWords ? withTokens(remarked, version.tokens, directives) : remarked;
  // The directives may have changed since its text was laid out, which must not count as an edit of its tree.
  const { tree, hasFault } = version;
  const laidOut = tree && !hasFault ? reviewOfTree(unpackTree(tree), directives).correction : undefined;
  const candidate = { tree, text: laidOut ?? version.text };
  return withReview(reworded, { ...chooseCandidate(reworded, candidate, directives), settled: 'all' });
}

/**
 * The sentences that take the place of a disputed one when an annotator's version is taken whole. Once there are several,
 * none keeps the versions, since to take another would then repeat the rest of the stretch.
 */
export function sentencesOfVersion(sentence: SentenceDraft, version: Version, directives: Directives): SentenceDraft[] {
  const { sentences } = version;
  if (!sentences) return [withVersion(sentence, version, directives)];
  const { flagged, comment, ms } = sentence.review;
  const first = withReview(sentences[0], { flagged, comment, ms });
  if (sentences.length > 1) return sentences.with(0, first);
  return [{ ...withReview(first, { settled: 'all' }), versions: sentence.versions }];
}

/**
 * Settles a dispute as a version has it or, without one, as the sentence stands. All else in the sentence stays. With
 * its last dispute it is accepted, unless it has edits of its own. Gives the reason if it cannot be done.
 */
export function settleDispute<T extends SentenceDraft>(
  sentence: T,
  dispute: Dispute,
  side: number | undefined,
  directives: Directives,
): T | string {
  const { versions = [], review } = sentence;
  const disputes = disputesOf(sentence);
  let edit: Partial<Review> | string = {};
  let remarks: Version['remarks'];
  if (side !== undefined && dispute.kind === 'division') return 'A division into sentences can only be taken whole.';
  if (side !== undefined && dispute.kind === 'remarks') {
    remarks = versions[side].remarks;
  } else if (side !== undefined && dispute.kind === 'sentence') {
    const leavesDisputes = !disputes.every(isOfWhole) && comparableVersions(sentence).includes(side);
    if (!leavesDisputes) return withVersion(sentence, versions[side], directives);
  } else if (hasUnappliedText(sentence) || review.brackets !== undefined) {
    return 'Mend what is typed in this sentence first, or take a whole version.';
  } else if (side !== undefined && !dispute.parties.includes(side)) {
    return `${versions[side].name} has no say in this dispute. It can be taken whole.`;
  } else if (side !== undefined && !sidesTaken(sentence, dispute).includes(side)) {
    edit = editFor(sentence, dispute, versions[side], directives);
  }
  if (typeof edit === 'string') return edit;

  const edited = withReview(remarks ? withRemarks(sentence, remarks) : sentence, { ...edit, ...IN_PROGRESS });
  const closed = disputes.filter((each) => each.key === dispute.key || !isOpen(sentence, each));
  if (closed.length < disputes.length) return withReview(edited, { settled: closed.map(({ key }) => key) });
  const needsAccepting = edited.review.fault !== undefined || departsElsewhere(edited, disputes);
  return withReview(edited, needsAccepting ? { settled: 'all' } : acceptReview(edited));
}

/** Settles each open dispute in which a version has a say as that version has it. Gives the reason if one cannot be. */
export function settleRemainingDisputes<T extends SentenceDraft>(
  sentence: T,
  side: number,
  directives: Directives,
): T | string {
  let now = sentence;
  for (const dispute of disputesOf(sentence)) {
    if (!isOpen(now, dispute) || !dispute.parties.includes(side)) continue;
    const next = settleDispute(now, dispute, side, directives);
    if (typeof next === 'string') return next;
    now = next;
  }
  return now === sentence ? `No dispute is open in which ${sentence.versions?.[side].name} has a say.` : now;
}

function editFor(sentence: SentenceDraft, dispute: Dispute, version: Version, directives: Directives) {
  const { difference, cells } = dispute;
  if (!difference && !cells) {
    const text = withLines(textOf(sentence), version.text, version.tokens, dispute);
    if (text === undefined) return NO_LONGER_FITS;
    if (readTyped(sentence, text).fault) return 'These lines alone would break the brackets. Take a whole version.';
    return storeTypedText(sentence, text);
  }
  if (sentence.review.awaitsTree) return 'The tree is still catching up with the TextTree.';
  if (cells) {
    const own = currentDependencies(sentence);
    const source = dependenciesOfPacked(version.tree);
    const taken = own && source && own.tokens.length === source.tokens.length && withCellsOf(own, source, cells);
    return taken ? reviewOf(sentence, viewOfDependencies(taken), directives) : NO_LONGER_FITS;
  }
  const tree = currentTree(sentence);
  const mixed =
    tree && difference && isDecomposable(tree) && takeDifference(partsOf(tree), partsOfVersion(version), difference);
  if (!mixed) return NO_LONGER_FITS;
  return reviewOf(sentence, assembleTree(mixed), directives);
}

/** A tree that equals the original parse is stored as no correction. */
function reviewOf({ parse }: SentenceDraft, tree: Tree, directives: Directives): Partial<Review> {
  const isAsItCame = parse?.status === 'parsed' && parse.tree && haveSameAnalysis(tree, unpackTree(parse.tree));
  return isAsItCame ? NO_CORRECTION : reviewOfTree(tree, directives);
}

const cellsOf = ({ kind, spans }: Difference) =>
  spans.map((span) => `${kind === 'tag' || isWordField(kind)} ${spanKey(span)}`);

/** Whether the sentence differs from its annotators in a place where they agree. */
function departsElsewhere(sentence: SentenceDraft, disputes: Dispute[]): boolean {
  const versions = comparableVersions(sentence).flatMap((at) => sentence.versions?.[at] ?? []);
  const model = versions.find(({ tree }) => tree) ?? versions.at(0);
  if (!model) return false;
  const tree = currentTree(sentence);
  if (!model.tree) {
    const local = disputes.filter(({ kind }) => kind === 'lines');
    const runs = differingRuns([model.text, textOf(sentence)], model.tokens);
    return runs.some((run) => local.every(({ start, end }) => end <= run.start || run.end <= start));
  }
  const own = currentDependencies(sentence);
  const theirs = dependenciesOfPacked(model.tree);
  if (own && theirs) {
    const namesOf = ({ words, columns }: Cells) =>
      words.flatMap((word) => columns.map((column) => `${word} ${column}`));
    const disputed = disputes.flatMap(({ cells }) => (cells ? namesOf(cells) : []));
    if (frameOf(own) !== frameOf(theirs)) return true;
    return differingCells([own, theirs])
      .flatMap(namesOf)
      .some((cell) => !disputed.includes(cell));
  }
  if (!tree || !isDecomposable(tree)) return true;
  const disputed = new Set(disputes.flatMap(({ difference }) => (difference ? cellsOf(difference) : [])));
  const differences = differencesOf([partsOfVersion(model), partsOf(tree)]);
  return differences.some((difference) => !cellsOf(difference).some((cell) => disputed.has(cell)));
}
