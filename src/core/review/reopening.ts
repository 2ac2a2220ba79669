import { pickKeys } from '../collections';
import { type Diagnostic, errorAt, fingerprintOf } from '../text';
import {
  type Directives,
  directivesOfText,
  firstMismatch,
  NO_PARSE,
  type ReadTextTreeEntry,
  runningText,
  writeTextTree,
} from '../texttree';
import { packTree, type Tree, wordsOf } from '../tree';
import { type Carried, isCarriedKey, isCarriedLine, layoutOf, readCarried, readCarriedDirectives } from './carrying';
import { reviewOfTree } from './correcting';
import { type UnpackedDraft, unpackDraft } from './drafts';
import { fileEditOf } from './file-edits';
import { reviewOf } from './metadata';
import { showParse } from './parsing';
import type { EditContext } from './reshape';
import { withWords } from './rewording';
import { RULE_SAMPLE_SIZE, Rules } from './rules';
import type { Review, SentenceDraft, StoredParse } from './schema';

export interface ReopeningContext extends EditContext {
  /** The fingerprint of the directives, as `Shown` has it. */
  fingerprint: string;
}

/** For the entries of a file that starts with these. Directives that it carries go before the given ones. */
export function reopeningContext(
  sample: ReadTextTreeEntry[],
  directives: Directives,
  fingerprint = '',
): ReopeningContext {
  const text = readCarriedDirectives(sample);
  const first = sample.slice(0, RULE_SAMPLE_SIZE).map(({ metadata }) => metadata);
  let rules: Rules | undefined;
  return {
    directives: directivesOfText(text, directives),
    fingerprint: text === undefined ? fingerprint : fingerprintOf(text),
    // Only an edited text needs them.
    get rules() {
      rules ??= new Rules(first.flatMap((metadata) => readCarried(metadata).carried.tree ?? []));
      return rules;
    },
  };
}

/** What an entry carries, if anything. If a line is damaged, that is reported and none of them is used. */
export function carriedBy({ metadata, location }: ReadTextTreeEntry, diagnostics: Diagnostic[]): Carried | undefined {
  if (!Object.keys(metadata).some(isCarriedKey)) return undefined;
  const { carried, damaged } = readCarried(metadata);
  for (const key of damaged) {
    const message = `the "${key}" line of this sentence is damaged, so the sentence is read as a bare TextTree`;
    diagnostics.push(errorAt(location, message));
  }
  return damaged.length === 0 ? carried : undefined;
}

/** A sentence of a `.tt` file, with the analysis that it carries and with any change to its text applied. */
export function draftOfEntry(
  entry: ReadTextTreeEntry,
  context: ReopeningContext,
  diagnostics: Diagnostic[],
): SentenceDraft {
  return draftOfCarried(entry, carriedBy(entry, diagnostics), context, diagnostics);
}

/** Like `draftOfEntry`, for a reader of the trees alone: a sentence that nobody has changed gets no TextTree. */
export function unpackedDraftOfEntry(
  entry: ReadTextTreeEntry,
  context: ReopeningContext,
  diagnostics: Diagnostic[],
): UnpackedDraft {
  const carried = carriedBy(entry, diagnostics);
  const tree = carried && untouchedTreeOf(entry, carried);
  if (!tree) return unpackDraft(draftOfCarried(entry, carried, context, diagnostics));
  const { textTree, metadata, comments, closingComments, location } = entry;
  const draft: SentenceDraft = {
    text: metadata.text ?? runningText(textTree.tokens),
    line: location.line,
    review: reviewOf(metadata),
    written: carried.written,
    metadata: withoutCarriedKeys(metadata),
    comments: withoutCarriedLines(comments),
    closingComments,
  };
  return { draft, tree };
}

const withoutCarriedKeys = (metadata: Record<string, string>) => pickKeys(metadata, (key) => !isCarriedKey(key));

const withoutCarriedLines = (comments?: string[]) => comments?.filter((line) => !isCarriedLine(line));

function draftOfCarried(
  entry: ReadTextTreeEntry,
  carried: Carried | undefined,
  context: ReopeningContext,
  diagnostics: Diagnostic[],
): SentenceDraft {
  const { textTree, metadata, comments, closingComments, brokenText, location } = entry;
  const noParse = metadata.status === NO_PARSE;
  const typed = brokenText ?? writeTextTree(textTree);
  const bare: SentenceDraft = {
    text: metadata.text ?? runningText(textTree.tokens),
    line: location.line,
    parse: { status: noParse ? 'no-parse' : 'parsed' },
    shown: { text: typed, tokens: textTree.tokens, noParse },
    review: reviewOf(metadata),
    metadata,
    comments,
    closingComments,
  };
  if (!carried) return bare;

  const draft: SentenceDraft = {
    ...bare,
    written: carried.written,
    metadata: withoutCarriedKeys(metadata),
    comments: withoutCarriedLines(comments),
    ...originalOf(carried, bare, context),
  };
  const { tree, layouts } = carried;
  if (!tree) return draft.shown?.text === typed ? draft : { ...draft, review: { ...draft.review, correction: typed } };

  const isOriginal = packTree(tree) === draft.parse?.tree;
  const edit = fileEditOf(entry, { tree, layouts, isChunks: isOriginal && Boolean(carried.isChunks) }, context);
  for (const diagnostic of edit.diagnostics) diagnostics.push(diagnostic);
  let { review } = draft;
  if (edit.isApplied || !isOriginal) review = { ...review, ...reviewOfTree(edit.tree, context.directives) };
  if (edit.fault) review = { ...review, fault: edit.fault, correction: typed };
  if (edit.isApplied) review = { ...review, ...statusAfterEdit(review) };
  return withWordsOf(edit.tree, { ...draft, review }, context);
}

/** The tree, if it is as it came and the text is as it was written. */
function untouchedTreeOf({ textTree, brokenText }: ReadTextTreeEntry, carried: Carried): Tree | undefined {
  const { tree, original, isChunks, layouts } = carried;
  if (!tree || tree !== original || isChunks || brokenText !== undefined) return undefined;
  return layouts[0] === layoutOf(textTree) && !firstMismatch(wordsOf(tree), textTree.tokens) ? tree : undefined;
}

function originalOf({ original, isChunks }: Carried, bare: SentenceDraft, context: ReopeningContext) {
  if (original === undefined) return {};
  const status: StoredParse['status'] = isChunks ? 'no-parse' : 'parsed';
  if (typeof original === 'string') {
    const tokens = original === '' ? [] : (bare.shown?.tokens ?? []);
    return { parse: { status }, shown: { text: original, tokens, noParse: Boolean(isChunks) } };
  }
  const parse = { status, tree: packTree(original) };
  return { parse, shown: showParse(parse, context.directives, context.fingerprint) };
}

const statusAfterEdit = ({ status, isEdited }: Review): Partial<Review> => ({
  status: 'corrected',
  isEditedInFile: (status === 'unreviewed' && !isEdited) || undefined,
});

function withWordsOf(tree: Tree, draft: SentenceDraft, { directives, fingerprint }: ReopeningContext): SentenceDraft {
  const reworded = withWords(draft, wordsOf(tree));
  if (reworded === draft || !reworded.parse) return draft;
  return { ...reworded, shown: showParse(reworded.parse, directives, fingerprint) };
}
