import { packArchive } from '../core/project/archive';
import { fingerprintOf } from '../core/text';
import { connect, describeRefusal, inTransaction } from './connection';
import { readProject } from './stored-project';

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

const RECENT_VERSIONS = 6;
const MAX_DAYS = 14;
/** Versions must never take the room that the work itself needs. */
const MAX_QUOTA_SHARE = 0.5;

/** Newest first. */
export async function earlierVersions(project: string): Promise<Version[]> {
  const all: Version[] = await (await connect()).getAllFromIndex('versions', 'owner', project);
  return all.filter(({ zip }) => zip instanceof Uint8Array).sort((a, b) => b.created - a.created);
}

/** The latest few stay, and the last of each earlier day on which there was one. */
export function expiredVersions<T extends { created: number }>(newestFirst: T[]): T[] {
  const days = new Set<string>();
  return newestFirst.filter(({ created }, at) => {
    const before = days.size;
    days.add(new Date(created).toDateString());
    return at >= RECENT_VERSIONS && (days.size === before || days.size > MAX_DAYS);
  });
}

export async function keepVersion(project: string): Promise<void> {
  const { files, archive } = await readProject(project);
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
  await inTransaction(['versions'], async (transaction) => {
    const versions = transaction.objectStore('versions');
    await versions.put(version);
    for (const { id } of expiredVersions([version, ...older])) await versions.delete(id);
  }).catch((error) => {
    throw new Error(describeRefusal(error));
  });
}
