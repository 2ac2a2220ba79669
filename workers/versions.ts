import { packArchive } from '../src/core/project/archive';
import { fingerprintOf } from '../src/core/text';
import { connect } from '../src/storage/connection';
import { storedProject } from './stored-project';

/** An earlier state of a project, as its archive. */
export interface Version {
  id: string;
  project: string;
  created: number;
  fingerprint: string;
  /** What it holds, to choose it by. */
  files: number;
  reviewed: number;
  zip: Uint8Array<ArrayBuffer>;
}

const [RECENT, DAYS] = [6, 14];
/** Versions must never take the room that the work itself needs. */
const MAX_QUOTA_SHARE = 0.5;

/** Newest first. */
async function earlierVersions(project: string): Promise<Version[]> {
  const all: Version[] = await (await connect()).getAllFromIndex('versions', 'owner', project);
  return all.filter(({ zip }) => zip instanceof Uint8Array).sort((a, b) => b.created - a.created);
}

/** The latest few stay, and the last of each earlier day on which there was one. */
export function outlived<T extends { created: number }>(newestFirst: T[]): T[] {
  const days = new Set<string>();
  return newestFirst.filter(({ created }, at) => {
    const before = days.size;
    days.add(new Date(created).toDateString());
    return at >= RECENT && (days.size === before || days.size > DAYS);
  });
}

async function keepVersion(project: string): Promise<void> {
  const { files, archive } = await storedProject(project);
  const fingerprint = fingerprintOf(JSON.stringify([files, archive]));
  const older = await earlierVersions(project);
  if (older[0]?.fingerprint === fingerprint) return;
  const zip = packArchive(files, archive).slice();
  const { usage = 0, quota = Infinity } = (await navigator.storage?.estimate()) ?? {};
  if (usage + zip.length > MAX_QUOTA_SHARE * quota)
    throw new Error('The browser has too little room for another version. Save the project as a zip.');
  const reviewed = archive.sentences.filter(({ review }) => review.status !== 'unreviewed').length;
  const created = Date.now();
  const version: Version = {
    id: `${project}.${created}`,
    project,
    created,
    fingerprint,
    files: files.length,
    reviewed,
    zip,
  };
  const database = await connect();
  await database.put('versions', version);
  for (const { id } of outlived([version, ...older])) await database.delete('versions', id);
}

export const versions = { keepVersion, earlierVersions };
