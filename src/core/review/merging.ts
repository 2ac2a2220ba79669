import { linedUp } from '../scoring';
import type { SourceFile } from '../text';
import { agree, type Directives, directivesFor, NO_PARSE } from '../texttree';
import { packTree } from '../tree';
import { agreementOf } from './agreement';
import { withEditsApplied } from './correcting';
import { labelledTreeOf, withShown } from './drafts';
import type { DocumentContent, Review, SentenceDraft } from './schema';
import { readSide } from './sides';
import { plainTree } from './tree-line';

interface Annotation {
  name: string;
  sentences: SentenceDraft[];
}

/** One annotator's work on one sentence. */
type Version = ReturnType<typeof versionsOf>[number];

function versionsOf({ name, sentences }: Annotation, directives: Directives) {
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
  const directives = directivesFor(directivesFile);
  const files = annotations.map((annotation) => versionsOf(annotation, directives));
  const rows = linedUp(files, ({ entry }) => entry.textTree.tokens);
  const pairs = agreementOf(
    rows.map((row) => row.map((version) => version && (version.isReviewed ? version.entry.textTree : null))),
  );
  return {
    name: 'merged.tt',
    kind: 'texttrees',
    problems: [],
    sentences: rows.map(mergeSentence),
    agreement: { names: annotations.map(({ name }) => name), pairs },
  };
}

const textOf = ({ sentence }: Version) => sentence.review.correction ?? sentence.shown?.text ?? '';

/** A version without labels agrees with any labels. */
function allAgree(versions: Version[]): boolean {
  const [first] = versions;
  const trees = new Set(versions.flatMap(({ tree }) => (tree ? packTree(plainTree(tree)) : [])));
  const agreesWithFirst = ({ problem, isRejected, entry }: Version) =>
    !problem && isRejected === first.isRejected && agree(entry.textTree, first.entry.textTree);
  return trees.size <= 1 && versions.every(agreesWithFirst);
}

function mergeSentence(row: (Version | undefined)[]): SentenceDraft {
  const present = row.filter((version) => version !== undefined);
  const reviewed = present.filter(({ isReviewed }) => isReviewed);
  const counted = reviewed.length > 0 ? reviewed : present;
  const isAgreed = present.length === row.length && allAgree(counted);
  const taken = counted.find(({ tree }) => tree) ?? counted[0];
  const analysis = analysisOf(taken);
  const isSettled = isAgreed && reviewed.length > 0 && taken.entry.metadata.status !== NO_PARSE;
  const settledStatus = analysis.review.correction === undefined ? 'accepted' : 'corrected';
  const status = taken.isRejected ? 'rejected' : settledStatus;
  const versions = counted.map((version) => ({
    name: version.name,
    isRejected: version.isRejected,
    text: textOf(version),
    tokens: version.entry.textTree.tokens,
    tree: version.tree && packTree(version.tree),
  }));
  const comments = present.flatMap(
    ({ sentence }, at) => sentence.comments?.filter((line) => at === 0 || !line.includes('=')) ?? [],
  );
  return {
    ...analysis,
    text: taken.sentence.text,
    review: { ...analysis.review, ...notesOf(present), status: isSettled ? status : 'unreviewed' },
    versions: isAgreed ? undefined : versions,
    metadata: Object.assign({}, ...present.toReversed().map(({ sentence }) => sentence.metadata)),
    comments: [...new Set(comments)],
  };
}

/** A labelled version keeps its parse beside its correction. One without labels waits for the grammar's. */
function analysisOf(
  version: Version,
): Pick<SentenceDraft, 'parse' | 'shown' | 'written'> & { review: Partial<Review> } {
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

function notesOf(versions: Version[]): Pick<Review, 'flagged' | 'comment' | 'errors'> {
  const reviews = versions.map(({ sentence, name }) => ({ ...sentence.review, name }));
  const comments = reviews.flatMap(({ name, comment }) => (comment ? `${name}: ${comment}` : []));
  const errors = reviews.flatMap((review) => review.errors ?? []);
  return {
    flagged: reviews.some(({ flagged }) => flagged) || undefined,
    comment: comments.join(' ') || undefined,
    errors: [...new Map(errors.map((error) => [`${error.position} ${error.type}`, error])).values()],
  };
}
