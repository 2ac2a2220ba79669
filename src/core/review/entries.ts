import { type Directives, NO_PARSE, type TextTreeEntry } from '../texttree';
import { type Tree, unpackTree } from '../tree';
import { type Carried, isCarriedKey, layoutOf, writeCarried, writeCarriedDirectives } from './carrying';
import { currentTree } from './correcting';
import { isChunks, withShown } from './drafts';
import { REVIEW_KEYS, reviewMetadata } from './metadata';
import { layOutParse } from './parsing';
import type { SentenceDraft } from './schema';
import { readSide } from './sides';

interface EntryOptions {
  side: 'parsed' | 'corrected';
  directives: Directives;
  /** Without the analysis. */
  isBare?: boolean;
}

/** A sentence as an entry of a `.tt` file. `index` gives it an id, if it has none. */
export function entryOfDraft(given: SentenceDraft, index: number, options: EntryOptions): TextTreeEntry {
  const { side, directives, isBare } = options;
  const draft: SentenceDraft = side === 'corrected' ? given : { ...given, review: { status: 'unreviewed' } };
  const { text, review, parse, comments, closingComments } = draft;
  const tree = currentTree(draft);
  const entry = textOf(draft, tree, directives);
  const metadata: Record<string, string> = { id: String(index + 1), ...(text && { text }), ...draft.metadata };
  if (/^(?:accepted|corrected|rejected|in-progress|no-parse)$/.test(metadata.status)) delete metadata.status;
  // The list of lifted arcs is of the sentence as it came.
  if (review.tree !== undefined || draft.tokens) delete metadata['non-projective'];
  for (const key of REVIEW_KEYS) delete metadata[key];
  Object.assign(metadata, reviewMetadata(review));
  if (parse?.brokenText) metadata.unreadable = parse.brokenText;

  // Lines that were not understood on reading stay, unless there is a tree to write in their place.
  const unread = Object.keys(metadata).filter(isCarriedKey);
  const keepsUnread = !isBare && unread.length > 0 && tree === undefined;
  if (!keepsUnread) for (const key of unread) delete metadata[key];
  const carried = isBare || keepsUnread ? {} : writeCarried(carriedOf(draft, tree, entry, directives));
  if (index === 0 && Object.keys(carried).length > 0) Object.assign(carried, writeCarriedDirectives(directives));
  return { ...entry, metadata: { ...metadata, ...entry.metadata, ...carried }, comments, closingComments };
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
