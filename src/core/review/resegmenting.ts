import { unmatched } from '../scoring';
import { hasErrors } from '../text';
import {
  type Directives,
  joinTextTrees,
  readTextTree,
  retokeniseTextTree,
  type TextTree,
  textTreesAgree,
  writeTextTree,
} from '../texttree';
import {
  countLinks,
  joinChunks,
  joinTrees,
  type PackedTree,
  packTree,
  type TokenChange,
  type Tree,
  tokenPrefixing,
  tokenSlice,
  unpackTree,
  wordsOf,
} from '../tree';
import { dependenciesIn, joinWritten, splitWritten } from '../treebank';
import { currentTree, withEditsApplied } from './correcting';
import { joinAnalyses, retokeniseAnalysis, textOfWords } from './dependencies/views';
import { remarkLinesOf } from './disputes/remarks';
import { isChunks, unlabelledTree } from './drafts';
import { layOutParse, showParse } from './parsing';
import type { Review, SentenceDraft, StoredParse } from './schema';

// Splitting and joining tokens and sentences. The parse, the correction, the notes and the gold all follow the words.

/** How trees are shown. `fingerprint` is that of the directives, as `Shown` has it. */
export interface Layout {
  directives: Directives;
  fingerprint: string;
}

/** The sentences that take the place of the old ones, with what was lost on the way. Or why it cannot be done. */
export type ResegmentResult<T> = { sentences: T[]; notice?: string } | { sentences?: undefined; notice: string };

type ChangeOf = (tokens: string[]) => TokenChange;

interface Texts {
  parsed: TextTree;
  corrected: TextTree;
  /** The corrected text is not the TextTree of a tree, so it cannot be made anew. */
  isOnlyTyped: boolean;
}

/** The TextTrees of the parse and of the correction, or why they cannot be cut. */
function textsOf(sentence: SentenceDraft, { directives }: Layout): Texts | string {
  const { shown, review } = sentence;
  if (!shown?.tokens.length) return 'This sentence has no words yet.';
  const readings = [shown.text, review.correction ?? shown.text].map((text) => readTextTree(text, shown.tokens));
  if (readings.some(({ diagnostics }) => hasErrors(diagnostics))) return 'Mend the brackets of the TextTree first.';
  if (readings[1].mismatch) return 'The words were changed by typing. Undo that, or keep the changed words, first.';
  const [parsed, corrected] = readings.map(({ textTree }) => textTree);
  const tree = currentTree(sentence);
  if (!tree) return { parsed, corrected, isOnlyTyped: true };
  const isEdited = review.correction !== undefined;
  // A text that has been applied to dependencies holds nothing more than they do, however it is laid out.
  if (tree.dependencies !== undefined && !review.awaitsTree) return { parsed, corrected, isOnlyTyped: false };
  const isOnlyTyped = isEdited && !textTreesAgree(layOutParse(tree, isChunks(sentence), directives), corrected);
  return { parsed, corrected, isOnlyTyped };
}

/** The sentence with the TextTrees of its new trees. A text that is no tree's stands, and waits to be applied. */
function layOutTexts<T extends SentenceDraft>(sentence: T, texts: Texts, { directives, fingerprint }: Layout): T {
  const { parse, review } = sentence;
  const { tokens } = texts.parsed;
  const shown =
    parse?.tree === undefined
      ? { text: writeTextTree(texts.parsed), tokens, noParse: parse?.status !== 'parsed' }
      : showParse(parse, directives, fingerprint);
  if (review.correction === undefined) return { ...sentence, tokens, shown };
  const tree = currentTree(sentence);
  const own = tree && layOutParse(tree, isChunks(sentence), directives);
  const textTree = own && !texts.isOnlyTyped ? own : texts.corrected;
  const awaitsTree = (own && !textTreesAgree(own, textTree)) || undefined;
  const correction = writeTextTree(textTree);
  return { ...sentence, tokens, shown, review: { ...review, correction, fault: undefined, awaitsTree } };
}

/** The notes that point at tokens. */
export function moveNotes({ errors, decisions }: Review, change: TokenChange): Pick<Review, 'errors' | 'decisions'> {
  const { tokens, places, kept } = change;
  const isKept = (position: number) => !kept || (kept.start <= position && position < kept.end);
  return {
    errors: errors
      ?.filter(({ position }) => isKept(position))
      .map((error) => {
        const isJoined = places[error.position] === places[error.position + 1];
        const position = Math.min(tokens.length, places[error.position] + (isJoined ? 0 : 1)) - 1;
        return { ...error, position: Math.max(0, position) };
      }),
    decisions: decisions
      ?.filter(({ ranges }) => isKept(ranges[0]) && isKept(ranges[ranges.length - 1] - 1))
      .map((decision) => ({ ...decision, ranges: decision.ranges.map((boundary) => places[boundary]) }))
      .filter(({ ranges }) => ranges[0] < ranges[ranges.length - 1]),
  };
}

function retokeniseSentence<T extends SentenceDraft>(sentence: T, texts: Texts, changeOf: ChangeOf, layout: Layout): T {
  const { parse, review, gold } = sentence;
  const change = changeOf(texts.parsed.tokens);
  // Each tree keeps its own spelling of the words. A gold tree with other tokens stays as it is.
  const follow = (packed: PackedTree) => {
    const tree = unpackTree(packed);
    const words = wordsOf(tree);
    return words.length === texts.parsed.tokens.length ? packTree(retokeniseAnalysis(tree, changeOf(words))) : packed;
  };
  const changed: T = {
    ...sentence,
    parse: parse && { status: parse.status, tree: parse.tree && follow(parse.tree) },
    review: {
      ...review,
      ...moveNotes(review, change),
      tree: review.tree && follow(review.tree),
      base: review.base && follow(review.base),
    },
    gold: gold && { ...gold, tree: follow(gold.tree) },
  };
  const [parsed, corrected] = [texts.parsed, texts.corrected].map((textTree) => retokeniseTextTree(textTree, change));
  return layOutTexts(changed, { ...texts, parsed, corrected }, layout);
}

const linksIn = (sentence: SentenceDraft) => {
  const tree = currentTree(sentence);
  return tree ? countLinks(tree) : 0;
};

const multiwordsIn = (sentences: SentenceDraft[]) =>
  sentences.flatMap((sentence) => dependenciesIn(currentTree(sentence))?.analysis.multiwordTokens ?? []).length;

const quoteList = (items: string[]) => [...new Set(items)].map((item) => `“${item}”`).join(', ');

/** What the words have in their columns, beside their forms, tags and arcs. */
function columnValuesOf(sentence: SentenceDraft): string[] {
  const tokens = dependenciesIn(currentTree(sentence))?.tokens ?? [];
  return tokens.flatMap(({ columns = {} }) => Object.values(columns).flatMap((value) => value.split('|')));
}

function noticeOfJoinedWords(old: SentenceDraft, joined: SentenceDraft): string | undefined {
  const [before, after] = [old, joined].map((each) => dependenciesIn(currentTree(each))?.tokens.length ?? 0);
  if (after >= before) return undefined;
  const removed = unmatched(columnValuesOf(old), columnValuesOf(joined), String);
  const rest = removed.length > 0 ? ` This removed the other’s ${quoteList(removed)}.` : '';
  return `The joined word has the columns of the word that was higher in the tree.${rest}`;
}

/** The id and the comments of the second sentence that the joined one has no place for. */
function noticeOfJoinedComments(second: SentenceDraft, joined: SentenceDraft): string | undefined {
  const kept = remarkLinesOf(joined);
  const isKept = (line: string) =>
    kept.some((each) => each === line || each.endsWith(` ${line.replace(/^.*?=\s*/, '')}`));
  const removed = remarkLinesOf(second).filter((line) => !isKept(line));
  const id = second.metadata?.id;
  if (id !== undefined && id !== joined.metadata?.id) removed.unshift(`id = ${id}`);
  return removed.length > 0
    ? `The joined sentence has no place for the second one’s ${quoteList(removed)}.`
    : undefined;
}

function noticeOfSplitComments(sentence: SentenceDraft): string | undefined {
  const fields = remarkLinesOf(sentence).filter((line) => /^#(?!\s*new(?:doc|par)\b).*=/.test(line));
  if (fields.length === 0) return undefined;
  const keys = fields.map((line) => line.slice(1, line.indexOf('=')).trim());
  return `The first part keeps the whole sentence’s ${quoteList(keys)}.`;
}

function withNotices<T extends SentenceDraft>(old: T[], sentences: T[], ownNotice?: string): ResegmentResult<T> {
  const [before, after] = [old, sentences].map((side) => side.reduce((sum, sentence) => sum + linksIn(sentence), 0));
  const cut = before - after;
  const notices = ownNotice ? [ownNotice] : [];
  if (cut > 0) notices.push(`This removed ${cut} ${cut === 1 ? 'link' : 'links'} between co-indexed nodes.`);
  const dissolved = multiwordsIn(old) - multiwordsIn(sentences);
  if (dissolved > 0) notices.push('This dissolved a multiword token, so its words now stand in the text.');
  if (old.some(({ versions }) => versions) && !sentences.some(({ versions }) => versions))
    notices.push('The annotators’ versions no longer fit, and were removed.');
  return { sentences, notice: notices.join(' ') || undefined };
}

export function changeTokens<T extends SentenceDraft>(
  sentence: T,
  changeOf: ChangeOf,
  layout: Layout,
): ResegmentResult<T> {
  const texts = textsOf(sentence, layout);
  if (typeof texts === 'string') return { notice: texts };
  const changed = retokeniseSentence(sentence, texts, changeOf, layout);
  return withNotices([sentence], [changed], noticeOfJoinedWords(sentence, changed));
}

/** The second part starts at `position`. If the sentence has an id, the second part gets one that is not `taken`. */
export function splitSentence<T extends SentenceDraft>(
  sentence: T,
  position: number,
  layout: Layout,
  taken: ReadonlySet<string | undefined> = new Set(),
): ResegmentResult<T> {
  const texts = textsOf(sentence, layout);
  if (typeof texts === 'string') return { notice: texts };
  const { length } = texts.parsed.tokens;
  if (position <= 0 || position >= length)
    return { notice: 'Put the cursor on the word that should start the second sentence.' };
  const multiwords = dependenciesIn(currentTree(sentence))?.analysis.multiwordTokens;
  const cut = multiwords?.find(({ start, end }) => start < position && position < end);
  if (cut) return { notice: `A sentence cannot start inside the multiword token “${cut.token.form}”.` };
  const written = sentence.written && splitWritten(sentence.written);
  const spans = [
    { start: 0, end: position },
    { start: position, end: length },
  ];
  const [first, second] = spans.map((span, at): T => {
    const part = retokeniseSentence(sentence, texts, (tokens) => tokenSlice(tokens, span), layout);
    return {
      ...part,
      text: textOfWords(part.tokens ?? [], currentTree(part)),
      written: written?.[at],
      versions: undefined,
    };
  });
  const { metadata } = sentence;
  return withNotices(
    [sentence],
    [
      { ...first, metadata: metadata && { ...metadata, text: first.text }, closingComments: undefined },
      {
        ...second,
        review: { ...second.review, comment: undefined, ms: undefined },
        metadata: metadata?.id ? { id: uniqueId(metadata.id, taken) } : undefined,
        comments: undefined,
      },
    ],
    noticeOfSplitComments(sentence),
  );
}

function uniqueId(id: string, taken: ReadonlySet<string | undefined>): string {
  let free = `${id}b`;
  for (let number = 2; taken.has(free); number++) free = `${id}b${number}`;
  return free;
}

const concatOrUndefined = <T>(first: T[] = [], second: T[] = []) =>
  first.length + second.length > 0 ? [...first, ...second] : undefined;

/** One tree over two sentences. Where only one has a tree, the other's TextTree stands in, with every label `X`. */
function joinPacked(
  packed: (PackedTree | undefined)[],
  textTrees: TextTree[],
  join: (first: Tree, second: Tree) => Tree = joinTrees,
): PackedTree | undefined {
  if (packed.every((tree) => tree === undefined)) return undefined;
  const [first, second] = packed.map((tree, at) => (tree ? unpackTree(tree) : unlabelledTree(textTrees[at])));
  return packTree(joinAnalyses(first, second, join));
}

function joinParses(pair: SentenceDraft[], texts: Texts[]): StoredParse {
  const failed = pair.find(({ parse }) => parse?.status !== 'parsed')?.parse;
  const tree = joinPacked(
    pair.map(({ parse }) => parse?.tree),
    texts.map(({ parsed }) => parsed),
    failed ? joinChunks : joinTrees,
  );
  return { status: failed?.status ?? 'parsed', tree };
}

function joinReviews(pair: SentenceDraft[], texts: Texts[]): Review {
  const [first, second] = pair.map(({ review }) => review);
  const joinedField = (field: 'tree' | 'base', side: 'corrected' | 'parsed') =>
    (first[field] ?? second[field]) &&
    joinPacked(
      pair.map(({ review, parse }) => review[field] ?? parse?.tree),
      texts.map((each) => each[side]),
    );
  const moved = moveNotes(second, tokenPrefixing(texts[1].parsed.tokens, texts[0].parsed.tokens));
  const statuses = [first.status, second.status];
  let status: Review['status'] = 'accepted';
  if (statuses.includes('unreviewed')) status = 'unreviewed';
  if (statuses.includes('corrected')) status = 'corrected';
  if (statuses.includes('rejected')) status = 'rejected';
  return {
    status,
    tree: joinedField('tree', 'corrected'),
    base: joinedField('base', 'parsed'),
    correction: first.correction ?? second.correction,
    awaitsGrammar: first.awaitsGrammar ?? second.awaitsGrammar,
    flagged: first.flagged ?? second.flagged,
    comment: [first.comment, second.comment].filter(Boolean).join(' ') || undefined,
    errors: concatOrUndefined(first.errors, moved.errors),
    decisions: concatOrUndefined(first.decisions, moved.decisions),
    ms: (first.ms ?? 0) + (second.ms ?? 0),
  };
}

function joinGold({ gold: first }: SentenceDraft, { gold: second }: SentenceDraft): SentenceDraft['gold'] {
  if (!first || !second) return undefined;
  const join = first.labelled ? joinTrees : joinChunks;
  return { ...first, tree: packTree(joinAnalyses(unpackTree(first.tree), unpackTree(second.tree), join)) };
}

export function joinSentences<T extends SentenceDraft>(earlier: T, later: T, layout: Layout): ResegmentResult<T> {
  // Two texts in a row are not the TextTree of the joined tree, so an edit has to reach its own tree first.
  const [first, second] = withEditsApplied([earlier, later], layout.directives);
  const own = textsOf(first, layout);
  const next = textsOf(second, layout);
  if (typeof own === 'string') return { notice: own };
  if (typeof next === 'string') return { notice: `The next sentence: ${next}` };
  const text = `${first.text} ${second.text}`;
  const joined: T = {
    ...first,
    text,
    parse: joinParses([first, second], [own, next]),
    review: joinReviews([first, second], [own, next]),
    gold: joinGold(first, second),
    written: joinWritten(first.written, second.written),
    versions: undefined,
    metadata: (first.metadata ?? second.metadata) && { ...second.metadata, ...first.metadata, text },
    comments: concatOrUndefined(
      first.comments,
      concatOrUndefined(first.closingComments, second.comments)?.filter((line) => !/^#\s*\S+\s*=/.test(line)),
    ),
    closingComments: second.closingComments,
  };
  const texts = {
    parsed: joinTextTrees(own.parsed, next.parsed),
    corrected: joinTextTrees(own.corrected, next.corrected),
    isOnlyTyped: own.isOnlyTyped || next.isOnlyTyped,
  };
  return withNotices([first, second], [layOutTexts(joined, texts, layout)], noticeOfJoinedComments(second, joined));
}
