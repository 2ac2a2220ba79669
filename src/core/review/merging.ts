import type { SourceFile } from '../text';
import { type Directives, directivesFor, NO_PARSE, textTreesAgree } from '../texttree';
import { packTree, type Tree } from '../tree';
import { afterOtherFile, beforeOtherFile } from '../treebank';
import { agreementOf } from './agreement';
import { ownFormatOf } from './converting';
import { withEditsApplied } from './correcting';
import { areEquivalent } from './disputes/differences';
import { pooledRemarks, readingOfRemarks, withRemarks } from './disputes/remarks';
import { labelledTreeOf, withShown } from './drafts';
import { withoutRepeats } from './error-types';
import { matchSentences, type Stretch } from './matching';
import { omissionsOf } from './omissions';
import { joinSentences } from './resegmenting';
import { type EditContext, reshape } from './reshape';
import { RULE_SAMPLE_SIZE, Rules } from './rules';
import type { DocumentContent, Review, SentenceDraft, Version } from './schema';
import { readSide } from './sides';

export interface Annotation {
  name: string;
  sentences: SentenceDraft[];
}

/** One annotator's work on one sentence. */
type AnnotatorWork = ReturnType<typeof worksOf>[number];

function worksOf({ name, sentences }: Annotation, directives: Directives) {
  const hasStatuses = sentences.some(
    ({ review }) => (review.status !== 'unreviewed' || review.isEdited) && !review.isEditedInFile,
  );
  return withEditsApplied(sentences, directives).map((given, at) => {
    const sentence = withShown(given, directives);
    return {
      name,
      number: at + 1,
      isLast: at === sentences.length - 1,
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
  const stretches = matchSentences(files, ({ sentence, entry }) => ({
    id: sentence.metadata?.id,
    words: entry.textTree.tokens,
  })).map(fittedTogether);
  const annotated = ({ isReviewed, entry, tree }: AnnotatorWork) =>
    isReviewed ? { textTree: entry.textTree, tree } : null;
  const pairs = agreementOf(stretches.flatMap(comparedRowsOf).map((row) => row.map((work) => work && annotated(work))));
  const sample = files.flatMap((file) => file.flatMap(({ tree }) => tree ?? [])).slice(0, RULE_SAMPLE_SIZE);
  const context = { directives, rules: new Rules(sample) };
  const merged = stretches.map((stretch) => ({ works: stretch.flat(), sentences: mergeStretch(stretch, context) }));
  return {
    ...nameAndKindOf(annotations),
    problems: [],
    sentences: merged.flatMap(({ sentences }) => sentences),
    agreement: { names: annotations.map(({ name }) => name), pairs, omissions: omissionsOf(merged) },
  };
}

/** A sentence that opened or closed its file may now stand between others. */
function fittedTogether(
  stretch: Stretch<AnnotatorWork>,
  at: number,
  all: Stretch<AnnotatorWork>[],
): Stretch<AnnotatorWork> {
  const fitted = (work: AnnotatorWork): AnnotatorWork => {
    let { written } = work.sentence;
    if (work.number === 1 && at > 0) written = afterOtherFile(written);
    if (work.isLast && at < all.length - 1) written = beforeOtherFile(written);
    return { ...work, sentence: { ...work.sentence, written } };
  };
  return stretch.map((works) => works.map(fitted));
}

const isDivided = (stretch: Stretch<AnnotatorWork>) => stretch.some((works) => works.length > 1);

/** A row for each sentence, with the files that have just that sentence. */
function comparedRowsOf(stretch: Stretch<AnnotatorWork>): (AnnotatorWork | undefined)[][] {
  if (!isDivided(stretch)) return [stretch.map((works) => works.at(0))];
  const rows = new Map<string, (AnnotatorWork | undefined)[]>();
  for (const [file, works] of stretch.entries()) {
    let start = 0;
    for (const work of works) {
      const { length } = work.entry.textTree.tokens.join('');
      const key = `${start} ${length}`;
      rows.set(key, (rows.get(key) ?? stretch.map(() => undefined)).with(file, work));
      start += length;
    }
  }
  return [...rows.values()];
}

/** Where the files divide a stretch differently, it is one sentence until one file's division is chosen. */
function mergeStretch(stretch: Stretch<AnnotatorWork>, context: EditContext): SentenceDraft[] {
  if (!isDivided(stretch)) {
    const row = stretch.map((works) => works.at(0));
    return [mergeSentence(row, context)];
  }
  const present = stretch.filter((works) => works.length > 0);
  const { flagged, comment } = notesOf(present.flat());
  const versions = present.map((works) => {
    const [first, ...others] = works.map((work) => mergeSentence([work], context));
    const opening = { ...first, ...commentsOf(present.flat()), review: { ...first.review, flagged, comment } };
    const rest = others.map((each) => ({
      ...each,
      review: { ...each.review, comment: undefined },
      comments: undefined,
      closingComments: undefined,
    }));
    return {
      name: works[0].name,
      text: works.map(textOf).join('\n'),
      tokens: works.flatMap(({ entry }) => entry.textTree.tokens),
      sentences: [opening, ...rest],
    };
  });
  const joined = versions
    .toSorted((a, b) => a.sentences.length - b.sentences.length)
    .map(({ sentences }) => joinedOf(sentences, context))
    .find((sentence) => sentence !== undefined);
  if (joined) return [{ ...joined, review: { ...joined.review, status: 'unreviewed' }, versions }];
  // Broken texts cannot be joined. Each file's sentences then stand as ones that only it has.
  return present.flat().map((work) => mergeSentence([work, undefined], context));
}

function joinedOf([first, ...others]: SentenceDraft[], { directives }: EditContext): SentenceDraft | undefined {
  let joined: SentenceDraft | undefined = first;
  for (const next of others) joined &&= joinSentences(joined, next, { directives, fingerprint: '' }).sentences?.[0];
  return joined;
}

/** Treebanks that share an extension merge into a treebank with that extension, and all else into a `.tt` file. */
function nameAndKindOf(annotations: Annotation[]): Pick<DocumentContent, 'name' | 'kind'> {
  const [extension, ...others] = annotations.map(({ name }) => /\.(\w{1,6})(?:\.gz)?$/.exec(name)?.[1]);
  const areTreebanks = annotations.every(({ sentences }) => ownFormatOf(sentences));
  const isShared = extension !== undefined && extension !== 'tt' && others.every((other) => other === extension);
  return areTreebanks && isShared
    ? { name: `merged.${extension}`, kind: 'trees' }
    : { name: 'merged.tt', kind: 'texttrees' };
}

const textOf = ({ sentence }: AnnotatorWork) => sentence.review.correction ?? sentence.shown?.text ?? '';

/** A version without labels agrees with any labels. Trees agree however their documents lay them out. */
function allAgree(works: AnnotatorWork[]): boolean {
  const [first] = works;
  const areAllTrees = works.every(({ tree, sentence }) => tree && !sentence.review.fault);
  const agreesWithFirst = ({ problem, isRejected, entry }: AnnotatorWork) =>
    !problem &&
    isRejected === first.isRejected &&
    (areAllTrees || textTreesAgree(entry.textTree, first.entry.textTree));
  return works.every(agreesWithFirst) && areEquivalent(works.flatMap(({ tree }) => tree ?? []));
}

/** A bare TextTree that no labelled version agrees with borrows the labels of one, so that it can be compared at each node. */
function borrowTree({ entry, problem }: AnnotatorWork, works: AnnotatorWork[], context: EditContext): Tree | undefined {
  const { textTree } = entry;
  const lenders = works.filter(
    (other) => other.tree && !other.isRejected && String(other.entry.textTree.tokens) === String(textTree.tokens),
  );
  const lent = lenders.at(0)?.tree;
  if (problem || !lent || lenders.some((other) => textTreesAgree(other.entry.textTree, textTree))) return undefined;
  const { tree, agrees } = reshape(lent, textTree, context);
  return agrees ? tree : undefined;
}

function versionOf(work: AnnotatorWork, works: AnnotatorWork[], context: EditContext): Version {
  const { name, isRejected, entry, sentence } = work;
  const borrowed = work.tree || isRejected ? undefined : borrowTree(work, works, context);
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

function mergeSentence(row: (AnnotatorWork | undefined)[], context: EditContext): SentenceDraft {
  const present = row.filter((work) => work !== undefined);
  const reviewed = present.filter(({ isReviewed }) => isReviewed);
  const counted = reviewed.length > 0 ? reviewed : present;
  const sound = counted.filter(({ isRejected, sentence }) => !isRejected && !sentence.review.fault);
  const candidates = sound.length > 0 ? sound : counted;
  const taken = candidates.find(({ tree }) => tree) ?? candidates[0];
  const sentences = present.map(({ sentence }) => sentence);
  const remarks = counted.map(({ sentence }) => pooledRemarks(sentence, sentences, taken.sentence));
  const haveSameRemarks = new Set(remarks.map(readingOfRemarks)).size === 1;
  const isAgreed = present.length === row.length && haveSameRemarks && allAgree(counted);
  const analysis = analysisOf(taken);
  const isSettled = isAgreed && reviewed.length > 0 && taken.entry.metadata.status !== NO_PARSE;
  const settledStatus = analysis.review.correction === undefined ? 'accepted' : 'corrected';
  const status = taken.isRejected ? 'rejected' : settledStatus;
  const id = sentences.find(({ metadata }) => metadata?.id !== undefined)?.metadata?.id;
  const merged: SentenceDraft = {
    ...analysis,
    ...commentsOf(present),
    text: taken.sentence.text,
    review: { ...analysis.review, ...notesOf(present), status: isSettled ? status : 'unreviewed' },
    versions: isAgreed
      ? undefined
      : counted.map((work, at) => ({ ...versionOf(work, counted, context), remarks: remarks[at] })),
    metadata: { ...(id !== undefined && { id }), ...taken.sentence.metadata },
  };
  return withRemarks(merged, remarks[counted.indexOf(taken)]);
}

const FIELD_LINE = /^#\s*[^\s=#]+\s*=/;

/** The comment lines of `.tt` files. Those of the first file that are fields keep the fields in their order. */
function commentsOf(works: AnnotatorWork[]): Pick<SentenceDraft, 'comments' | 'closingComments'> {
  const comments = works.flatMap(
    ({ sentence }, at) => sentence.comments?.filter((line) => at === 0 || !FIELD_LINE.test(line)) ?? [],
  );
  const closing = works.flatMap(({ sentence }) => sentence.closingComments ?? []);
  return { comments: [...new Set(comments)], closingComments: closing.length > 0 ? [...new Set(closing)] : undefined };
}

/** A labelled version keeps its parse beside its correction. One without labels waits for the grammar's. */
function analysisOf(
  version: AnnotatorWork,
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

function notesOf(versions: AnnotatorWork[]): Pick<Review, 'flagged' | 'comment' | 'errors'> {
  const reviews = versions.map(({ sentence, name }) => ({ ...sentence.review, name }));
  const comments = reviews.flatMap(({ name, comment }) => (comment ? `${name}: ${comment}` : []));
  const errors = reviews.flatMap((review) => review.errors ?? []);
  return {
    flagged: reviews.some(({ flagged }) => flagged) || undefined,
    comment: comments.join(' · ') || undefined,
    errors: withoutRepeats(errors),
  };
}
