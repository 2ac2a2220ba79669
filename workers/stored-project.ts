import type { Archive } from '../src/app/project/archive-schema';
import type { Stored } from '../src/app/project/connection';
import { connect, storedRecords } from '../src/app/project/connection';
import type { ReadRecords } from '../src/app/project/gather';
import { gatherArchive } from '../src/app/project/gather';
import { checked } from '../src/app/project/repair';
import { fileSchema, projectSchema } from '../src/app/project/schema';
import type { SourceFile } from '../src/core/text';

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
