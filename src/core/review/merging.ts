import { linedUp } from '../scoring';
import { type Diagnostic, type SourceFile, warningAt } from '../text';
import { agree, type Directives, directivesFor, NO_PARSE } from '../texttree';
import { packTree, type Tree } from '../tree';
import { agreementOf } from './agreement';
import { ownFormatOf } from './converting';
import { withEditsApplied } from './correcting';
import { isDependencyRecord } from './dependencies';
import { areEquivalent } from './disputes/differences';
import { labelledTreeOf, sentenceOfDraft, withShown } from './drafts';
import { type EditContext, reshape } from './reshape';
import { RULE_SAMPLE_SIZE, Rules } from './rules';
import type { DocumentContent, Review, SentenceDraft, Version } from './schema';
import { readSide } from './sides';

export interface Annotation {
  name: string;
  sentences: SentenceDraft[];
}

/** One annotator's work on one sentence. */
type Work = ReturnType<typeof worksOf>[number];

function worksOf({ name, sentences }: Annotation, directives: Directives) {
  const hasStatuses = sentences.some(
    ({ review }) => (review.status !== 'unreviewed' || review.isEdited) && !review.isEditedInFile,
  );
  return withEditsApplied(sentences, directives).map((given) => {
    const sentence = withShown(given, directives);
    return {
      name,
      sentence,
      tree: labelledTreeOf(sentence),
      isReviewed: !hasStatuses || sentence.review.status !== 'unreviewed',
      isRejected: sentence.review.status === 'rejected',
      ...readSide(sentence, 'corrected'),
    };
  });
}

/**
 * One document of several annotators' work. A sentence is settled if all who reviewed it agree, and elsewhere it keeps
 * each version. A file without any status was written in another editor, and counts as reviewed throughout.
 */
export function mergeAnnotations(annotations: Annotation[], directivesFile?: SourceFile): DocumentContent {
  const unparsed = annotations.find(({ sentences }) => sentences.some(({ parse }) => !parse));
  if (unparsed) throw new Error(`${unparsed.name} is not yet parsed. Open it, and merge once its parsing has ended.`);
  const directives = directivesFor(directivesFile);
  const files = annotations.map((annotation) => worksOf(annotation, directives));
  const rows = linedUp(files, ({ entry }) => entry.textTree.tokens);
  const annotated = ({ isReviewed, entry, tree }: Work) => (isReviewed ? { textTree: entry.textTree, tree } : null);
  const pairs = agreementOf(rows.map((row) => row.map((work) => work && annotated(work))));
  const sample = files.flatMap((file) => file.flatMap(({ tree }) => tree ?? [])).slice(0, RULE_SAMPLE_SIZE);
  const context = { directives, rules: new Rules(sample) };
  return {
    ...nameAndKindOf(annotations),
    problems: rows.flatMap(columnProblemsOf),
    sentences: rows.map((row) => mergeSentence(row, context)),
    agreement: { names: annotations.map(({ name }) => name), pairs },
  };
}

/** Treebanks of one extension merge into another such. */
function nameAndKindOf(annotations: Annotation[]): Pick<DocumentContent, 'name' | 'kind'> {
  const [extension, ...others] = annotations.map(({ name }) => /\.(\w{1,6})(?:\.gz)?$/.exec(name)?.[1]);
  const areTreebanks = annotations.every(({ sentences }) => ownFormatOf(sentences));
  const isShared = extension !== undefined && extension !== 'tt' && others.every((other) => other === extension);
  return areTreebanks && isShared
    ? { name: `merged.${extension}`, kind: 'trees' }
    : { name: 'merged.tt', kind: 'texttrees' };
}

const textOf = ({ sentence }: Work) => sentence.review.correction ?? sentence.shown?.text ?? '';

/** What a format holds beside the tree, such as lemmas. Penn brackets hold nothing more, and dependencies are merged whole. */
function columnsOf({ sentence }: Work): string[] {
  if (!sentence.written || sentence.written.format === 'ptb' || isDependencyRecord(sentence)) return [];
  return [JSON.stringify(sentenceOfDraft(sentence).tokens)];
}

/** Only the tree is merged, so what else differs is named. */
function columnProblemsOf(row: (Work | undefined)[], index: number): Diagnostic[] {
  const works = row.filter((work) => work !== undefined);
  if (new Set(works.flatMap(columnsOf)).size <= 1) return [];
  const [{ name, sentence }] = works;
  const message = `sentence ${index + 1} differs between the files in its columns, such as lemmas; only its tree is merged, and the rest stays as in the first file that has it`;
  return [warningAt({ file: name, line: sentence.line ?? 1, column: 1 }, message)];
}

/** A version without labels agrees with any labels. Trees agree however their documents lay them out. */
function allAgree(works: Work[]): boolean {
  const [first] = works;
  const areAllTrees = works.every(({ tree, sentence }) => tree && !sentence.review.fault);
  const agreesWithFirst = ({ problem, isRejected, entry }: Work) =>
    !problem && isRejected === first.isRejected && (areAllTrees || agree(entry.textTree, first.entry.textTree));
  return works.every(agreesWithFirst) && areEquivalent(works.flatMap(({ tree }) => tree ?? []));
}

/** A bare TextTree that no labelled version agrees with borrows the labels of one, so that it can be compared at each node. */
function borrowedTree({ entry, problem }: Work, works: Work[], context: EditContext): Tree | undefined {
  const { textTree } = entry;
  const lenders = works.filter(
    (other) => other.tree && !other.isRejected && String(other.entry.textTree.tokens) === String(textTree.tokens),
  );
  const lent = lenders.at(0)?.tree;
  if (problem || !lent || lenders.some((other) => agree(other.entry.textTree, textTree))) return undefined;
  const { tree, agrees } = reshape(lent, textTree, context);
  return agrees ? tree : undefined;
}

function versionOf(work: Work, works: Work[], context: EditContext): Version {
  const { name, isRejected, entry, sentence } = work;
  const borrowed = work.tree || isRejected ? undefined : borrowedTree(work, works, context);
  const tree = work.tree ?? borrowed;
  return {
    name,
    isRejected,
    text: textOf(work),
    tokens: entry.textTree.tokens,
    tree: tree && packTree(tree),
    isBare: borrowed && true,
    hasFault: sentence.review.fault && true,
  };
}

function mergeSentence(row: (Work | undefined)[], context: EditContext): SentenceDraft {
  const present = row.filter((work) => work !== undefined);
  const reviewed = present.filter(({ isReviewed }) => isReviewed);
  const counted = reviewed.length > 0 ? reviewed : present;
  const isAgreed = present.length === row.length && allAgree(counted);
  const sound = counted.filter(({ isRejected, sentence }) => !isRejected && !sentence.review.fault);
  const candidates = sound.length > 0 ? sound : counted;
  const taken = candidates.find(({ tree }) => tree) ?? candidates[0];
  const analysis = analysisOf(taken);
  const isSettled = isAgreed && reviewed.length > 0 && taken.entry.metadata.status !== NO_PARSE;
  const settledStatus = analysis.review.correction === undefined ? 'accepted' : 'corrected';
  const status = taken.isRejected ? 'rejected' : settledStatus;
  const comments = present.flatMap(
    ({ sentence }, at) => sentence.comments?.filter((line) => at === 0 || !line.includes('=')) ?? [],
  );
  return {
    ...analysis,
    text: taken.sentence.text,
    review: { ...analysis.review, ...notesOf(present), status: isSettled ? status : 'unreviewed' },
    versions: isAgreed ? undefined : counted.map((work) => versionOf(work, counted, context)),
    metadata: Object.assign({}, ...present.toReversed().map(({ sentence }) => sentence.metadata)),
    comments: [...new Set(comments)],
  };
}

/** A labelled version keeps its parse beside its correction. One without labels waits for the grammar's. */
function analysisOf(version: Work): Pick<SentenceDraft, 'parse' | 'shown' | 'written'> & { review: Partial<Review> } {
  const { parse, shown, written, review } = version.sentence;
  const { tree, base, correction, fault, awaitsGrammar } = review;
  if (version.tree || parse?.tree)
    return { parse, shown, written, review: { tree, base, correction, fault, awaitsGrammar } };
  const noParse = version.entry.metadata.status === NO_PARSE;
  return {
    parse: { status: noParse ? 'no-parse' : 'parsed' },
    shown: { text: textOf(version), tokens: version.entry.textTree.tokens, noParse },
    written,
    review: noParse ? {} : { awaitsGrammar: true },
  };
}

function notesOf(versions: Work[]): Pick<Review, 'flagged' | 'comment' | 'errors'> {
  const reviews = versions.map(({ sentence, name }) => ({ ...sentence.review, name }));
  const comments = reviews.flatMap(({ name, comment }) => (comment ? `${name}: ${comment}` : []));
  const errors = reviews.flatMap((review) => review.errors ?? []);
  return {
    flagged: reviews.some(({ flagged }) => flagged) || undefined,
    comment: comments.join(' · ') || undefined,
    errors: [...new Map(errors.map((error) => [`${error.position} ${error.type}`, error])).values()],
  };
}
