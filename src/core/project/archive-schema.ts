import * as v from 'valibot';
import { documentSchema, sentenceSchema } from '../review/schema';
import { itemSchema, projectSchema } from './schema';

/** The version of a saved project's format. A change to it needs a migration, and a fixture. */
export const ARCHIVE_FORMAT = 2;

/** All of a project but its files, in the records of the browser's store. */
export const archiveSchema = v.looseObject({
  format: v.picklist([1, ARCHIVE_FORMAT]),
  project: projectSchema,
  /** The names of its files. */
  files: v.array(v.string()),
  documents: v.array(documentSchema),
  sentences: v.array(sentenceSchema),
  items: v.array(itemSchema),
});

/** An archive as it was read, perhaps of an earlier format. */
export type SavedArchive = v.InferOutput<typeof archiveSchema>;

export type Archive = SavedArchive & { format: typeof ARCHIVE_FORMAT };
