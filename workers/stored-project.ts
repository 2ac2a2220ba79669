import type { Archive } from '../src/app/project/archive-schema';
import { storedRecords } from '../src/app/project/connection';
import type { ReadRecords } from '../src/app/project/gather';
import { gatherArchive } from '../src/app/project/gather';
import { checked } from '../src/app/project/repair';
import { fileSchema, projectSchema } from '../src/app/project/schema';
import type { SourceFile } from '../src/core/text';

const read: ReadRecords = async (store, schema, owner) =>
  checked(store, schema, await storedRecords(store, owner), owner);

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
