import { bracketTree, type Directives, type TextTree } from '../texttree';
import { isLeaf, mapPhrases, type PackedTree, packTree, type Tree, wordsOf } from '../tree';
import { ALPINO, type ReadSentence, readTreebank, type Sentence, sentenceOfTree, treeOf } from '../treebank';
import { currentTree, reviewOfTree } from './correcting';
import { textOfWords } from './dependencies/views';
import { showParse } from './parsing';
import { withWords } from './rewording';
import type { Review, SentenceDraft, StoredParse } from './schema';
import { readSide } from './sides';
import { haveSameAnalysis } from './tree-line';

// Between a treebank's `Sentence` and the record of its review.

/** A draft with its tree as it stands. The draft need not hold a packed copy of that. */
export interface UnpackedDraft {
  draft: SentenceDraft;
  tree: Tree | undefined;
}

export const unpackDraft = (draft: SentenceDraft): UnpackedDraft => ({ draft, tree: currentTree(draft) });

export function draftOfSentence(sentence: ReadSentence): SentenceDraft {
  const tree = treeOf(sentence);
  const draft = draftWithoutParse(sentence, tree);
  draft.parse = parseOf(sentence, tree);
  return draft;
}

/** For a stream that keeps the sentence's tree at hand, and so has no need to pack it. */
export function draftWithoutParse(sentence: ReadSentence, tree: Tree | undefined): SentenceDraft {
  const { id, tokens, location, written, comments, closingComments } = sentence;
  const metadata = id === undefined ? sentence.metadata : { id, ...sentence.metadata };
  const words = tokens.map(({ form }) => form);
  return {
    text: metadata?.text || textOfWords(words, tree),
    line: location.line,
    parse: undefined,
    review: { status: 'unreviewed' },
    written,
    metadata,
    comments,
    closingComments,
  };
}

function parseOf({ analysis, brokenText, problem }: ReadSentence, tree: Tree | undefined): StoredParse {
  if (!tree) return brokenText === undefined ? { status: 'no-parse' } : { status: 'broken', brokenText, problem };
  const parse: StoredParse = { status: 'parsed', tree: packTree(tree) };
  return analysis?.kind === 'dependencies' ? { ...parse, dependencies: analysis.arcs } : parse;
}

/** The sentence as it stands. A bare TextTree gives a tree of `X`. */
export const sentenceOfDraft = (draft: SentenceDraft): Sentence => sentenceWithTree(draft, currentTree(draft));

/** Like `sentenceOfDraft`, for a draft whose tree is unpacked already. */
export function sentenceWithTree(draft: SentenceDraft, tree: Tree | undefined): Sentence {
  const sentence = withTree(draft.written, tree ?? unlabelledTreeOf(draft));
  // The second part of a split sentence has an id of its own, and an Alpino tree may have its id from its file's name.
  const hasId = sentence.id !== undefined || draft.written?.format === ALPINO.id;
  return hasId ? { ...sentence, id: draft.metadata?.id ?? sentence.id } : sentence;
}

/** The sentence that was written so, with this tree. What only its source text holds, such as lemmas, is read again. */
export function withTree(written: Sentence['written'], tree: Tree | undefined): Sentence {
  const plain = { ...sentenceOfTree(tree), written };
  if (!written || (written.format === 'ptb' && !written.dialect)) return plain;
  const { format, dialect, columns, text } = written;
  const [original] = readTreebank({ name: '', text }, { format, dialect, columns }).sentences;
  if (!original) return plain;
  if (tree?.dependencies !== undefined) return { id: original.id, metadata: original.metadata, ...plain };
  if (haveSameAnalysis(tree, treeOf(original))) return { ...original, written };
  // A phrase tree has its words' lemmas and morphology itself.
  const takesColumns = original.analysis?.kind !== 'phrases' && original.tokens.length === plain.tokens.length;
  const tokens = plain.tokens.map((token, at) => (takesColumns ? { ...original.tokens[at], ...token } : token));
  return { ...original, analysis: undefined, ...plain, tokens };
}

function unlabelledTreeOf(draft: SentenceDraft): Tree | undefined {
  const { textTree } = readSide(draft, 'corrected').entry;
  return textTree.tokens.length > 0 ? unlabelledTree(textTree) : undefined;
}

/** The brackets of a TextTree, with every label `X`. */
export function unlabelledTree(textTree: TextTree): Tree {
  const { children } = mapPhrases(bracketTree(textTree), (_, parts) => ({
    label: 'X',
    children: parts,
    provenance: parts.every(isLeaf) ? undefined : 'guessed',
  }));
  return { label: 'ROOT', children };
}

/** The tree as it stands, unless that is only the chunks of a failed parse. */
export const labelledTreeOf = (draft: SentenceDraft): Tree | undefined =>
  isChunks(draft) ? undefined : currentTree(draft);

export const packedLabelledTreeOf = (draft: SentenceDraft): PackedTree | undefined =>
  isChunks(draft) ? undefined : (draft.review.tree ?? draft.parse?.tree);

export const isChunks = ({ parse, review }: SentenceDraft) => review.tree === undefined && parse?.status !== 'parsed';

/** A sentence that nobody has looked at yet has no TextTree. */
export function withShown(draft: SentenceDraft, directives: Directives): SentenceDraft {
  if (draft.shown || !draft.parse) return draft;
  return { ...draft, shown: showParse(draft.parse, directives, '') };
}

/** The draft under another tree, as when a program has changed it. */
export function withReplacedTree(draft: SentenceDraft, tree: Tree, directives: Directives): SentenceDraft {
  if (haveSameAnalysis(tree, currentTree(draft))) return draft;
  const review: Review = { ...draft.review, ...reviewOfTree(tree, directives), status: 'corrected' };
  return withWords({ ...draft, shown: undefined, review }, wordsOf(tree));
}
