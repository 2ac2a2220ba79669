import * as v from 'valibot';
import type { SourceFile } from '../text';

// These records are a released format. Objects are loose, so that fields from a later release survive a save.

/** One of the panes that show a parse. Its settings are kept by the id of the view. */
const pane = v.looseObject({
  view: v.optional(v.string()),
  isClosed: v.optional(v.boolean()),
  settings: v.optional(v.record(v.string(), v.record(v.string(), v.union([v.string(), v.boolean()])))),
});

/** Where the user is in the Grammar and Test workspaces. */
const session = v.looseObject({
  openFile: v.optional(v.string()),
  /** Until one is typed, the grammar's first example is parsed. */
  sentence: v.optional(v.string()),
  /** The one view of a project from before there were panes. */
  tab: v.optional(v.string()),
  panes: v.optional(v.array(pane)),
  robust: v.optional(v.boolean()),
  /** The tree that is asked about, and the counter-examples that wait for a revision. */
  wanted: v.optional(v.string()),
  rejected: v.optional(v.array(v.string())),
});

const strings = v.array(v.string());
const flag = v.optional(v.boolean());

export const scoreSettingsSchema = v.looseObject({
  labelled: v.boolean(),
  deletedLabels: strings,
  deletedWords: v.optional(strings),
  findsPunctuation: flag,
  deletePunctuationWords: v.boolean(),
  deletesByOwnTags: flag,
  keepFunctionTags: v.boolean(),
  keepTraces: flag,
  keepRoot: flag,
  mergeUnaries: flag,
  maxLength: v.optional(v.number()),
  equalLabels: v.array(strings),
  equalWords: v.array(strings),
  nearLabels: v.optional(v.array(v.object({ labels: strings, cost: v.number() }))),
});

/** The Score workspace. Systems go by the names of their files. */
const scoring = v.looseObject({
  settings: v.optional(scoreSettingsSchema),
  ensembles: v.optional(
    v.array(
      v.object({
        method: v.picklist(['fallback', 'vote', 'similarity', 'distance', 'levenshtein', 'oracle']),
        members: strings,
      }),
    ),
  ),
  skipsUnpaired: flag,
  baseline: v.optional(v.string()),
  seed: v.optional(v.number()),
});

export const projectSchema = v.looseObject({
  id: v.string(),
  name: v.string(),
  created: v.number(),
  /** The names of the files in use. */
  grammar: v.optional(v.string()),
  directives: v.optional(v.string()),
  settings: v.optional(
    v.looseObject({
      axiom: v.optional(v.string()),
      pendingLimit: v.optional(v.number()),
      polarityFilter: v.optional(v.boolean()),
      typeCheck: v.optional(v.boolean()),
      pruning: v.optional(v.picklist(['narrow', 'normal', 'wide', 'none'])),
    }),
  ),
  /** The English grammar is still on its way, and is to be the project's. */
  awaitsEnglish: v.optional(v.boolean()),
  /** The offer of a newer English grammar has been answered. */
  wasOfferedEnglish: v.optional(v.boolean()),
  /** Whether the project's treebank grammar has stopped taking lessons from accepted sentences. */
  isLearningOff: v.optional(v.boolean()),
  session: v.optional(session),
  errorTypes: v.optional(strings),
  scoring: v.optional(scoring),
  /** The id of the snapshot that results are compared with. By default it is the oldest. */
  baseline: v.optional(v.string()),
  /** When it was last saved as a zip. */
  exported: v.optional(v.number()),
  /** If it has been edited since: when to say that it should be saved so again. */
  remindAt: v.optional(v.number()),
  /** When it was deleted. It is erased some days later. */
  deleted: v.optional(v.number()),
});

export const fileSchema = v.looseObject({ id: v.string(), project: v.string(), name: v.string(), text: v.string() });

/** Whatever else a project holds. Each kind adds its own fields. */
export const itemSchema = v.looseObject({
  id: v.string(),
  project: v.string(),
  kind: v.string(),
  name: v.string(),
  created: v.number(),
});

export type ProjectRecord = v.InferOutput<typeof projectSchema>;
export type PaneState = v.InferOutput<typeof pane>;
export type Session = v.InferOutput<typeof session>;
export type Project = ProjectRecord & { files: SourceFile[] };
