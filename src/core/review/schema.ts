import * as v from 'valibot';

// These records are a released format. Objects are loose, so that fields from a later release survive a save.

/** A `PackedTree`. Of a dependency sentence, its root holds the analysis with all its columns. */
const tree = v.string();
const strings = v.array(v.string());

const span = { start: v.number(), end: v.number() };
const problem = v.object({
  file: v.string(),
  line: v.number(),
  column: v.number(),
  severity: v.picklist(['error', 'warning', 'info']),
  message: v.string(),
});

export const documentSchema = v.looseObject({
  id: v.string(),
  project: v.string(),
  name: v.string(),
  kind: v.picklist(['text', 'trees', 'texttrees']),
  created: v.number(),
  /** How many sentences it has, so that a missing one is noticed. */
  size: v.number(),
  /** What was found wrong in reading the file, and in pairing the gold file with it. */
  problems: v.array(problem),
  gold: v.optional(v.looseObject({ name: v.string(), problems: v.array(problem) })),
  /** The project's file that lays out its TextTrees, in place of the project's own directives. */
  directives: v.optional(v.string()),
  /** Whether its parses get function tags, if the grammar has learned them. */
  functions: v.optional(v.boolean()),
  /** Parsing was cancelled, and waits to be resumed. */
  paused: v.optional(v.boolean()),
  /**
   * Whether only the start of its file was read, so `size` may be too low. Earlier releases set this while they
   * imported.
   */
  isPartial: v.optional(v.boolean()),
  /** All its TextTrees as one text, while they are being edited so. */
  draft: v.optional(v.string()),
  /** The agreement between annotators, if the document was merged from their files. */
  agreement: v.optional(
    v.looseObject({
      names: strings,
      /** What some file holds that is neither in the document nor in a dispute. */
      omissions: v.optional(strings),
      pairs: v.array(
        v.object({
          between: v.array(v.number()),
          shared: v.number(),
          unpaired: v.number(),
          identical: v.number(),
          f1: v.number(),
          leafAncestor: v.number(),
          attachment: v.optional(v.object({ shared: v.number(), las: v.number(), uas: v.number(), upos: v.number() })),
          labelled: v.optional(
            v.object({ shared: v.number(), f1: v.number(), tags: v.number(), functions: v.optional(v.number()) }),
          ),
        }),
      ),
    }),
  ),
});

const parse = v.looseObject({
  /** `broken`: the input could not be read. `failed`: its worker broke down. */
  status: v.picklist(['parsed', 'no-parse', 'unknown-word', 'limit', 'broken', 'failed']),
  /** The analysis as it came. Without a parse, a root over the chunks. A bare TextTree has none. */
  tree: v.optional(tree),
  derivation: v.optional(tree),
  /** The number of parses, in digits or as `infinite`. */
  count: v.optional(v.string()),
  /** From 0 to 1: how sure a treebank grammar is that all its phrases are right. */
  confidence: v.optional(v.number()),
  /** Whether it took the place of an earlier parse, once the grammar had learned more. */
  isRevised: v.optional(v.boolean()),
  /** The next best parses. */
  more: v.optional(v.array(tree)),
  dependencies: v.optional(
    v.array(v.object({ head: v.optional(v.number()), dependent: v.number(), label: v.string() })),
  ),
  problem: v.optional(problem),
  brokenText: v.optional(v.string()),
});

/** The TextTree of the analysis as it came. Of a bare TextTree, the text as it was read. */
const shown = v.looseObject({
  text: v.string(),
  tokens: strings,
  /** Without a parse the lines are chunks, and score as no brackets. */
  noParse: v.boolean(),
  /** A fingerprint of the directives that made it; none if it was read from a file. */
  directives: v.optional(v.string()),
  tints: v.optional(
    v.array(v.object({ ...span, title: v.string(), colour: v.optional(v.string()), head: v.optional(v.number()) })),
  ),
});

/** The person's own work. Positions count tokens from 0. */
const review = v.looseObject({
  status: v.picklist(['unreviewed', 'accepted', 'corrected', 'rejected']),
  /** An unreviewed sentence that a person has edited is in progress, until it is accepted or rejected. */
  isEdited: v.optional(v.boolean()),
  /** The analysis as it stands, once it is not the one that came. With a `fault`, the last good one. */
  tree: v.optional(tree),
  /** The tree that typed text is applied to, so that typing back and forth wears nothing away. By default the parse. */
  base: v.optional(tree),
  /**
   * The TextTree of the corrected analysis or, with a `fault`, the text as it was typed. An edited sentence always has
   * one.
   */
  correction: v.optional(v.string()),
  /** Why the text is not the analysis's TextTree: it cannot be read, has other words, or fits no tree that was found. */
  fault: v.optional(v.picklist(['unreadable', 'words', 'unmatched'])),
  /** What is typed in the brackets view, while that is no tree of the sentence's words. */
  brackets: v.optional(v.string()),
  /** The text is saved, and is yet to be applied to the tree. */
  awaitsTree: v.optional(v.boolean()),
  /** The grammar has not yet been asked for the labels that an edit had to guess. */
  awaitsGrammar: v.optional(v.boolean()),
  /** Whether the status was not in the file, but follows from a change that was made there. */
  isEditedInFile: v.optional(v.boolean()),
  /** The keys of the disputes among its `versions` that have been settled. */
  settled: v.optional(v.union([v.literal('all'), strings])),
  flagged: v.optional(v.boolean()),
  comment: v.optional(v.string()),
  /** An error is on the line that holds its token. */
  errors: v.optional(v.array(v.object({ type: v.string(), position: v.number() }))),
  /** A person took off every error, so its correction proposes none. */
  hasNoErrors: v.optional(v.boolean()),
  decisions: v.optional(
    v.array(
      v.object({ label: v.string(), ranges: v.array(v.number()), rule: v.optional(v.string()), answer: v.boolean() }),
    ),
  ),
  /** The time spent on it. */
  ms: v.optional(v.number()),
});

const written = v.object({
  format: v.string(),
  dialect: v.optional(v.string()),
  columns: v.optional(v.string()),
  before: v.string(),
  text: v.string(),
  after: v.string(),
});

const metadata = v.record(v.string(), v.string());

/** Where an annotator's comments stand: in the sentence's text as it was written, and in the fields of a `.tt` file. */
const remarks = v.object({ written: v.optional(written), metadata });

/** A sentence that is ready to take the place of a disputed one. Its fields are those of a sentence's record. */
const replacement = v.looseObject({
  text: v.string(),
  tokens: v.optional(strings),
  parse: v.optional(parse),
  shown: v.optional(shown),
  review,
  written: v.optional(written),
  metadata: v.optional(metadata),
  comments: v.optional(strings),
  closingComments: v.optional(strings),
});

/** What one annotator has of a sentence. */
const version = v.object({
  name: v.string(),
  text: v.string(),
  tokens: strings,
  tree: v.optional(tree),
  /** Whether it came without labels. Its tree is another annotator's, changed to have its text. */
  isBare: v.optional(v.boolean()),
  /** Whether its text differs from the TextTree of its tree. */
  hasFault: v.optional(v.boolean()),
  isRejected: v.optional(v.boolean()),
  remarks: v.optional(remarks),
  /** Where the annotators divide a stretch of text differently: the sentences that this one makes of it. */
  sentences: v.optional(v.array(replacement)),
});

export const sentenceSchema = v.looseObject({
  /** Never changes, wherever the sentence moves. */
  id: v.string(),
  document: v.string(),
  /** Sorts the document. Any number will do, so a sentence can go between two others and rewrite neither. */
  order: v.number(),
  text: v.string(),
  /** The line of the imported file on which it starts. */
  line: v.optional(v.number()),
  /** Once a person has split or joined any, the parser is given these. */
  tokens: v.optional(strings),
  /** Each annotator's version, if they disagree. */
  versions: v.optional(v.array(version)),
  /** From 0 to 1: how far the members of an ensemble agree on it. */
  trust: v.optional(v.number()),
  /** The parse, which is absent while the sentence waits for the parser. */
  parse: v.optional(parse),
  shown: v.optional(shown),
  review,
  gold: v.optional(v.looseObject({ tree, labelled: v.boolean() })),
  /** How it stood in its treebank. */
  written: v.optional(written),
  /** The `#` lines of a `.tt` file, written back on export. */
  metadata: v.optional(metadata),
  comments: v.optional(strings),
  closingComments: v.optional(strings),
});

export type DocumentRecord = v.InferOutput<typeof documentSchema>;
export type SentenceRecord = v.InferOutput<typeof sentenceSchema>;
export type StoredParse = v.InferOutput<typeof parse>;
export type Shown = v.InferOutput<typeof shown>;
export type Review = v.InferOutput<typeof review>;
export type Remarks = v.InferOutput<typeof remarks>;
export type Version = v.InferOutput<typeof version>;
export type SentenceDraft = Pick<
  SentenceRecord,
  | 'text'
  | 'line'
  | 'parse'
  | 'shown'
  | 'review'
  | 'tokens'
  | 'written'
  | 'metadata'
  | 'comments'
  | 'closingComments'
  | 'versions'
  | 'trust'
  | 'gold'
>;

/** A document that is in no project yet. */
export type DocumentContent = Pick<
  DocumentRecord,
  'name' | 'kind' | 'problems' | 'agreement' | 'gold' | 'directives'
> & { sentences: SentenceDraft[] };
