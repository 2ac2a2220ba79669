// The tab's one write queue and its claim to a project, with their state for the screen.
import type * as v from 'valibot';
import { create } from 'zustand';
import { checkRecords } from '../../core/project/repair';
import type { Stored, StoreName } from '../../core/project/stores';
import { onOutdated } from '../../storage/connection';
import { Ownership } from '../../storage/ownership';
import { RETRY_MS, type SaveState, WriteQueue } from '../../storage/write-queue';
import { upgradeUnmigrated } from './migration';

export const useSaveState = create<SaveState>(() => ({ status: 'saved' }));

const queue = new WriteQueue((state) => useSaveState.setState(state, true));

export const save = queue.save.bind(queue);
export const erase = queue.erase.bind(queue);
export const eraseOwned = queue.eraseOwned.bind(queue);
export const written = queue.written.bind(queue);

export const ownership = new Ownership(written);

onOutdated(() => Promise.race([written(), new Promise<void>((resolve) => setTimeout(resolve, RETRY_MS))]));

/** The records that were found damaged, as they were. */
export const useDamage = create<{ records: Stored[] }>(() => ({ records: [] }));

function reportDamage(damaged: Stored[]): void {
  const known = useDamage.getState().records;
  const knownIds = new Set(known.map(({ id }) => id));
  const added = damaged.filter(({ id }) => !knownIds.has(id));
  if (added.length > 0) useDamage.setState({ records: [...known, ...added] });
}

/** The records of one owner, or of all, with the writes that still wait. Damaged ones are mended as far as can be. */
export async function load<T>(store: StoreName, schema: v.GenericSchema<T>, owner?: string): Promise<{ records: T[] }> {
  const byId = await queue.read(store, owner);
  const stored = store === 'sentences' ? await upgradeUnmigrated([...byId.values()]) : byId.values();
  const { records, damaged } = checkRecords(store, schema, stored, owner);
  reportDamage(damaged);
  if (store === 'documents') {
    // A document that had lost its project now has one, and must not be found by every other.
    const repaired = (records as Stored[]).filter((record) => record !== byId.get(record.id));
    save(store, repaired);
  }
  return { records };
}

export const newId = () => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
