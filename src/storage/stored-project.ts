import type { Archive } from '../core/project/archive-schema';
import { gatherArchive, type ReadRecords } from '../core/project/gather';
import { checkRecords } from '../core/project/repair';
import { fileSchema, projectSchema } from '../core/project/schema';
import type { SourceFile } from '../core/text';
import { upgradeIfPending } from './migration';
import { readRecords } from './records';

const read: ReadRecords = async (store, schema, owner) => {
  const stored = await readRecords(store, owner);
  return checkRecords(store, schema, store === 'sentences' ? await upgradeIfPending(stored) : stored, owner);
};

/** A project as the browser's store has it, without what changes when one only looks at it. */
export async function readProject(id: string): Promise<{ files: SourceFile[]; archive: Archive }> {
  const [record] = (await read('projects', projectSchema, id)).records;
  // Else an empty project would be written over the folder's annotations, or kept as a version.
  if (!record) throw new Error('The project could not be read from the browser’s store.');
  const files = (await read('files', fileSchema, id)).records.map(({ name, text }) => ({ name, text }));
  const project = { ...record, files, session: undefined, remindAt: undefined, exported: undefined };
  return { files, archive: await gatherArchive(project, read) };
}
