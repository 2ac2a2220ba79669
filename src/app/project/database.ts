// The tab's one way to the browser's store, with its state for the screen.
import type * as v from 'valibot';
import { create } from 'zustand';
import { checkRecords } from '../../core/project/repair';
import { type ProjectRecord, projectSchema } from '../../core/project/schema';
import type { Stored, StoreName } from '../../core/project/stores';
import { onOutdated } from '../../storage/connection';
import { readRecords } from '../../storage/records';
import { checkInSlices } from '../../storage/slices';
import { TabStore, type Unsaved } from '../../storage/tab-store';
import { RETRY_MS, type SaveState } from '../../storage/write-queue';
import { upgradeUnmigrated } from './migration';

export const useSaveState = create<SaveState>(() => ({ status: 'saved' }));

/** How many records of an import or the like have yet to be stored, as of the last transaction. */
export const useWaitingWrites = create(() => 0);

/** The changes that this tab could not save before another took their project over. */
export const useUnsaved = create<{ all: Unsaved[] }>(() => ({ all: [] }));

let standAside = (_project: string) => {};

export function onProjectLost(listener: (project: string) => void): void {
  standAside = listener;
}

async function readStored(store: StoreName, owner: string): Promise<Stored[]> {
  const stored = await readRecords(store, owner);
  return store === 'sentences' ? upgradeUnmigrated(stored) : stored;
}

export const tabStore = new TabStore(
  {
    onState: (state) => useSaveState.setState(state, true),
    onProgress: (waiting) => useWaitingWrites.setState(waiting, true),
    onLost: (project) => standAside(project),
    onUnsaved: (unsaved) => useUnsaved.setState(({ all }) => ({ all: [...all, unsaved] })),
  },
  readStored,
);

export const save = tabStore.save.bind(tabStore);
export const erase = tabStore.erase.bind(tabStore);
export const whenWritten = tabStore.written.bind(tabStore);

onOutdated(() => Promise.race([whenWritten(), new Promise<void>((resolve) => setTimeout(resolve, RETRY_MS))]));

/** The records that were found damaged, as they were. */
export const useDamage = create<{ records: Stored[] }>(() => ({ records: [] }));

function reportDamage(damaged: Stored[]): void {
  const known = useDamage.getState().records;
  const knownIds = new Set(known.map(({ id }) => id));
  const added = damaged.filter(({ id }) => !knownIds.has(id));
  if (added.length > 0) useDamage.setState({ records: [...known, ...added] });
}

/** The records of one owner, with the writes that still wait. Damaged ones are mended as far as can be. */
export async function load<T>(
  project: string,
  store: StoreName,
  schema: v.GenericSchema<T>,
  owner = project,
): Promise<T[]> {
  const stored = await tabStore
    .recordsOf(project)
    .read(store, owner)
    .catch((cause) => {
      throw new Error('The browser’s store could not be read. What it holds is left untouched.', { cause });
    });
  const { records, damaged } = await checkInSlices(store, schema, stored, owner);
  reportDamage(damaged);
  if (store === 'documents' && tabStore.ownership.holds(project)) {
    // A document that had lost its project now has one, and must not be found by every other.
    const repaired = (records as Stored[]).filter((record) => !stored.includes(record));
    save(project, store, repaired);
  }
  return records;
}

export async function loadProjects(): Promise<{ records: ProjectRecord[]; isWhole: boolean }> {
  const { records: stored, isWhole } = await tabStore.readProjects();
  const { records, damaged } = checkRecords('projects', projectSchema, stored);
  reportDamage(damaged);
  return { records, isWhole };
}

export const newId = () => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
