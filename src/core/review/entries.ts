import { type Directives, generateTextTree, NO_PARSE, type TextTreeEntry } from '../texttree';
import { type Tree, unpackTree } from '../tree';
import { type ReadSentence, treeOf } from '../treebank';
import { type Carried, isCarriedKey, layoutOf, writeCarried, writeCarriedDirectives } from './carrying';
import { currentTree } from './correcting';
import { draftOfSentence, draftWithoutParse, isChunks, withShown } from './drafts';
import { REVIEW_KEYS, reviewMetadata } from './metadata';
import { layOutParse } from './parsing';
import type { SentenceDraft } from './schema';
import { readSide } from './sides';

interface EntryOptions {
  side: 'parsed' | 'corrected';
  directives: Directives;
  /** Whether to leave out the analysis. */
  isBare?: boolean;
}

/** A sentence as an entry of a `.tt` file. `index` gives it an id, if it has none. */
export function entryOfDraft(given: SentenceDraft, index: number, options: EntryOptions): TextTreeEntry {
  const { side, directives, isBare } = options;
  const draft: SentenceDraft = side === 'corrected' ? given : { ...given, review: { status: 'unreviewed' } };
  const { review, parse, comments, closingComments } = draft;
  const tree = currentTree(draft);
  const entry = textOf(draft, tree, directives);
  const metadata = Object.assign(metadataOf(draft, index), reviewMetadata(review));
  if (parse?.brokenText) metadata.unreadable = parse.brokenText;
  // Lines that were not understood on reading stay, unless there is a tree to write in their place.
  const keepsUnread = !isBare && tree === undefined && Object.keys(metadata).some(isCarriedKey);
  if (!keepsUnread) removeCarried(metadata);
  Object.assign(metadata, entry.metadata);
  if (!isBare && !keepsUnread) addCarried(metadata, carriedOf(draft, tree, entry, directives), index, directives);
  return { ...entry, metadata, comments, closingComments };
}

/** The entry that `entryOfDraft` makes of the sentence's draft, without packing its tree and unpacking it again. */
export function entryOfSentence(sentence: ReadSentence, index: number, directives: Directives): TextTreeEntry {
  const tree = treeOf(sentence);
  if (!tree) return entryOfDraft(draftOfSentence(sentence), index, { side: 'corrected', directives });
  const { written, comments, closingComments } = sentence;
  const textTree = generateTextTree(tree, directives);
  const metadata = metadataOf(draftWithoutParse(sentence, tree), index);
  removeCarried(metadata);
  addCarried(metadata, { tree, original: tree, layouts: [layoutOf(textTree)], written }, index, directives);
  return { textTree, metadata, comments, closingComments };
}

const REVIEW_STATUSES = ['accepted', 'corrected', 'rejected', 'in-progress', NO_PARSE];

/** A sentence's metadata, without the lines of its review. */
function metadataOf(draft: SentenceDraft, index: number): Record<string, string> {
  const { text } = draft;
  const metadata: Record<string, string> = { id: String(index + 1) };
  if (text) metadata.text = text;
  return draft.metadata ? withoutOutdated({ ...metadata, ...draft.metadata }, draft) : metadata;
}

/** Takes out the lines of an earlier review. */
function withoutOutdated(metadata: Record<string, string>, { review, tokens }: SentenceDraft): Record<string, string> {
  if (REVIEW_STATUSES.includes(metadata.status)) delete metadata.status;
  // The list of lifted arcs is of the sentence as it came.
  if (review.tree !== undefined || tokens) delete metadata['non-projective'];
  for (const key of REVIEW_KEYS) delete metadata[key];
  return metadata;
}

function removeCarried(metadata: Record<string, string>): void {
  for (const key of Object.keys(metadata)) if (isCarriedKey(key)) delete metadata[key];
}

function addCarried(metadata: Record<string, string>, carried: Carried, index: number, directives: Directives): void {
  const lines = writeCarried(carried);
  Object.assign(metadata, lines);
  if (index === 0 && Object.keys(lines).length > 0) Object.assign(metadata, writeCarriedDirectives(directives));
}

function textOf(draft: SentenceDraft, tree: Tree | undefined, directives: Directives): TextTreeEntry {
  const { parse, shown, review } = draft;
  // This spares a long treebank the writing and reading of each text.
  if (!shown && review.correction === undefined && parse?.status === 'parsed' && parse.tree !== undefined)
    return {
      textTree: layOutParse(review.tree === undefined ? tree : unpackTree(parse.tree), false, directives),
      metadata: {},
    };
  return readSide(withShown(draft, directives), 'corrected').entry;
}

function carriedOf(
  draft: SentenceDraft,
  tree: Tree | undefined,
  entry: TextTreeEntry,
  directives: Directives,
): Carried {
  const { parse, shown, review, written } = draft;
  const isEdited = review.tree !== undefined || review.correction !== undefined;
  let original: Carried['original'];
  if (parse?.tree !== undefined) original = review.tree === undefined ? tree : unpackTree(parse.tree);
  else if (isEdited) original = shown?.text ?? '';
  const layouts = tree ? [layoutOf(entry.textTree)] : [];
  if (tree && review.fault) layouts.unshift(layoutOf(layOutParse(tree, isChunks(draft), directives)));
  const hasNoParse = parse?.status !== 'parsed' || entry.metadata.status === NO_PARSE;
  return { tree, original, isChunks: original !== undefined && hasNoParse, layouts, written };
}
