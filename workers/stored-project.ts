import type { ReadRecords } from '../src/app/project/gather';
import { gatherArchive } from '../src/app/project/gather';
import { checked } from '../src/app/project/repair';
import type { Archive } from '../src/core/project/archive-schema';
import { fileSchema, projectSchema } from '../src/core/project/schema';
import type { SourceFile } from '../src/core/text';
import type { Stored } from '../src/storage/connection';
import { connect, storedRecords } from '../src/storage/connection';

const PAGE = 500;

/** A page at a time, since an edit cannot be saved while its store is being read. */
async function sentencesInPages(document: string): Promise<Stored[]> {
  const database = await connect();
  const keys = await database.getAllKeysFromIndex('sentences', 'owner', document);
  const pages: Stored[][] = [];
  for (let at = 0; at < keys.length; at += PAGE) {
    pages.push(
      await database.getAll('sentences', IDBKeyRange.bound(keys[at], keys[Math.min(at + PAGE, keys.length) - 1])),
    );
  }
  return pages.flat().filter((record) => record.document === document);
}

const read: ReadRecords = async (store, schema, owner) =>
  checked(store, schema, await (store === 'sentences' ? sentencesInPages(owner) : storedRecords(store, owner)), owner);

/** A project as the browser's store has it, without what changes when one only looks at it. */
export async function storedProject(id: string): Promise<{ files: SourceFile[]; archive: Archive }> {
  const [project] = (await read('projects', projectSchema, id)).records;
  const files = (await read('files', fileSchema, id)).records.map(({ name, text }) => ({ name, text }));
  return {
    files,
    archive: await gatherArchive(
      { ...project, files, session: undefined, remindAt: undefined, exported: undefined },
      read,
    ),
  };
}
