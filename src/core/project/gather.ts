import type * as v from 'valibot';
import { missingPartOf } from '../review/completing';
import { documentSchema, sentenceSchema } from '../review/schema';
import type { Archive } from './archive-schema';
import { ARCHIVE_FORMAT } from './archive-schema';
import type { Project } from './schema';
import { itemSchema } from './schema';
import type { StoreName } from './stores';

/** Gives the sound records of one owner in a store. */
export type ReadRecords = <T>(store: StoreName, schema: v.GenericSchema<T>, owner: string) => Promise<{ records: T[] }>;

/** All of a project but its files. */
export async function gatherArchive({ files, ...project }: Project, read: ReadRecords): Promise<Archive> {
  const { records: documents } = await read('documents', documentSchema, project.id);
  const { records: items } = await read('items', itemSchema, project.id);
  const sentences = await Promise.all(
    documents.map(async ({ id }) => (await read('sentences', sentenceSchema, id)).records),
  );
  return {
    format: ARCHIVE_FORMAT,
    project,
    files: files.map(({ name }) => name),
    documents,
    sentences: sentences.flat(),
    items,
  };
}

/** Names what each document lacks. */
export function missingSentences({ documents, sentences }: Archive): string[] {
  const counts = new Map<string, number>();
  for (const { document } of sentences) counts.set(document, (counts.get(document) ?? 0) + 1);
  return documents.flatMap((document) => missingPartOf(document, counts.get(document.id) ?? 0) ?? []);
}
