import { proxy } from 'comlink';
import { create } from 'zustand';
import type { Stored } from '../../core/project/stores';
import { isMigrationPending, storedVersion, VERSION } from '../../storage/connection';
import type { MigrationProgress } from '../../storage/migration';
import type { Ownership } from '../../storage/ownership';
import { mapInSlices } from '../../storage/slices';
import { backupLane, bulkLane } from '../pool';
import { messageOf } from '../ui';

type Migration =
  | { status: 'none' }
  /** For a tab of the earlier version: to save its work, which can be skipped, or to let go of the store. */
  | { status: 'waiting'; skip?(): void }
  | ({ status: 'running' } & MigrationProgress)
  | { status: 'failed'; reason: string };

export const useMigration = create<Migration>(() => ({ status: 'none' }));

/** False also if the store would not say. */
let isMigrated = false;

const show = (migration: Migration) => useMigration.setState(migration, true);

/** Brings what an earlier version stored up to date. Nothing may read or write the store before this has ended. */
export async function prepareStore(ownership: Ownership): Promise<void> {
  // A store that cannot be opened at all is reported by the first read or write.
  const version = await storedVersion().catch(() => undefined);
  isMigrated = version === 0;
  if (!version) return;
  if (version < VERSION) {
    // Left to itself, such a tab would drop what it cannot save in two seconds, and then go on taking edits.
    await new Promise<void>((resolve) => {
      show({ status: 'waiting', skip: resolve });
      ownership.recallAll().then(resolve, resolve);
    });
    show({ status: 'waiting' });
  }
  const isPending = await isMigrationPending().catch(() => undefined);
  isMigrated = isPending === false;
  if (isPending) await migrate();
  else show({ status: 'none' });
}

async function migrate(): Promise<void> {
  let isOver = false;
  show({ status: 'running', done: 0, total: 0 });
  // Progress comes through a channel of its own, and may arrive after the end.
  const onProgress = (progress: MigrationProgress) => void (isOver || show({ status: 'running', ...progress }));
  const reason = await backupLane.run((worker) => worker.migrateStore(proxy(onProgress))).catch(messageOf);
  isOver = true;
  isMigrated = !reason;
  show(reason ? { status: 'failed', reason } : { status: 'none' });
}

/** Where the migration could not finish, sentences are upgraded as they are read, so that all work can be exported. */
export async function upgradeUnmigrated(sentences: Stored[]): Promise<Stored[]> {
  if (isMigrated) return sentences;
  const slices = await mapInSlices(sentences, (slice) => bulkLane.run((worker) => worker.upgradeIfPending(slice)));
  return slices.flat();
}
