import type { Archive } from '../core/project/archive-schema';
import { gatherArchive, missingSentences, type ReadRecords } from '../core/project/gather';
import { fileSchema, type ProjectRecord } from '../core/project/schema';
import type { StoreName } from '../core/project/stores';
import type { SourceFile } from '../core/text';
import type { KnownRecords } from './known-records';
import { checkInSlices } from './slices';

export interface RescuedProject {
  files: SourceFile[];
  archive: Archive;
  /** What could not be read, in words for the user. */
  missing: string[];
}

const CONTENTS: Partial<Record<StoreName, string>> = {
  files: 'the grammar files',
  documents: 'the documents',
  items: 'any snapshots, treebanks to score and corpora',
};

/** All that this tab has of a project, and all else that the store will give. */
export async function rescueProject(project: ProjectRecord, known: KnownRecords): Promise<RescuedProject> {
  const missing: string[] = [];
  const read: ReadRecords = async (store, schema, owner) => {
    const stored = await known.read(store, owner).catch(() => {
      // Missing sentences are counted below.
      const content = CONTENTS[store];
      if (content) missing.push(content);
      return known.withChanges(store, owner, []);
    });
    const { records } = await checkInSlices(store, schema, stored, owner);
    if (store !== 'sentences' && records.length < stored.length)
      missing.push(`damaged records among ${CONTENTS[store]}`);
    return { records };
  };
  const files = (await read('files', fileSchema, project.id)).records.map(({ name, text }) => ({ name, text }));
  const archive = await gatherArchive({ ...project, files }, read);
  return { files, archive, missing: [...missingSentences(archive), ...missing] };
}
