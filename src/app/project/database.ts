import type { IDBPDatabase } from 'idb';
import type * as v from 'valibot';
import { create } from 'zustand';
import type { Stored, StoreName } from '../../storage/connection';
import { connect, OWNERS, onOutdated, storedRecords } from '../../storage/connection';
import { checked } from './repair';

/** Without a record, a deletion. */
interface Write {
  store: StoreName;
  id: string;
  record?: Stored;
}

type SaveState = { status: 'saved' | 'saving' } | { status: 'failed'; reason: string };

export const useSaveState = create<SaveState>(() => ({ status: 'saved' }));

// A write stays in its queue until its transaction has committed. A person's edits go before an import's many records.
const urgent = new Map<string, Write>();
const bulk = new Map<string, Write>();
const BATCH_SIZE = 400;
const RETRY_MS = 2000;

let isFlushing = false;

function enqueue(writes: Write[]): void {
  const queue = writes.length > 20 ? bulk : urgent;
  for (const write of writes) {
    const key = `${write.store} ${write.id}`;
    bulk.delete(key);
    urgent.delete(key);
    queue.set(key, write);
  }
  if (writes.length === 0 || isFlushing) return;
  isFlushing = true;
  useSaveState.setState({ status: 'saving' }, true);
  flushing = Promise.resolve().then(flush);
}

export const save = (store: StoreName, records: readonly Stored[]) =>
  enqueue(records.map((record) => ({ store, id: record.id, record })));

export const erase = (store: StoreName, ids: readonly string[]) => enqueue(ids.map((id) => ({ store, id })));

let flushing = Promise.resolve();

/** Resolves once all that waits now is in the store. */
export const written = () => flushing;

onOutdated(() => Promise.race([written(), new Promise<void>((resolve) => setTimeout(resolve, RETRY_MS))]));

async function flush(): Promise<void> {
  while (urgent.size + bulk.size > 0) {
    try {
      await commit(await connect(), urgent.size > 0 ? urgent : bulk);
    } catch (error) {
      useSaveState.setState({ status: 'failed', reason: reasonFor(error) }, true);
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
  isFlushing = false;
  useSaveState.setState({ status: 'saved' }, true);
}

async function commit(database: IDBPDatabase, queue: Map<string, Write>): Promise<void> {
  const batch: [string, Write][] = [];
  for (const entry of queue) if (batch.push(entry) === BATCH_SIZE) break;
  const transaction = database.transaction([...new Set(batch.map(([, { store }]) => store))], 'readwrite');
  transaction.done.catch(() => {});
  for (const [, { store, id, record }] of batch) {
    const records = transaction.objectStore(store);
    (record ? records.put(record) : records.delete(id)).catch(() => {});
  }
  transaction.commit();
  await transaction.done;
  for (const [key, write] of batch) if (queue.get(key) === write) queue.delete(key);
}

function reasonFor(error: unknown): string {
  const name = error instanceof Error ? error.name : '';
  if (name === 'QuotaExceededError') return 'The browser has no room left for this site.';
  if (name === 'VersionError')
    return 'The work stored here is from a newer Espalier, and is left untouched. Reload to get that version.';
  return 'The browser does not let this page store anything.';
}

/** The records that were found damaged, as they were. */
export const useDamage = create<{ records: Stored[] }>(() => ({ records: [] }));

/** The records of one owner, or of all, with the writes that still wait. Damaged ones are mended as far as can be. */
export async function load<T>(store: StoreName, schema: v.GenericSchema<T>, owner?: string): Promise<{ records: T[] }> {
  const waiting = [...bulk.values(), ...urgent.values()];
  // That there is no store is told by the first write.
  const stored = await storedRecords(store, owner).catch(() => []);
  const byId = new Map<string, Stored>(stored.map((record) => [record.id, record]));
  for (const { id, record } of [...waiting, ...bulk.values(), ...urgent.values()].filter(
    (write) => write.store === store,
  )) {
    if (!record) byId.delete(id);
    else if (owner === undefined || record[OWNERS[store]] === owner) byId.set(id, record);
  }
  const { records, damaged } = checked(store, schema, byId.values(), owner);
  const isNew = ({ id }: Stored) => !useDamage.getState().records.some((known) => known.id === id);
  if (damaged.some(isNew)) useDamage.setState((known) => ({ records: [...known.records, ...damaged.filter(isNew)] }));
  // A document that had lost its project now has one, and must not be found by every other.
  if (store === 'documents')
    save(
      store,
      (records as Stored[]).filter((record) => record !== byId.get(record.id)),
    );
  return { records };
}

export async function eraseOwned(store: StoreName, owner: string): Promise<string[]> {
  const ids = (await storedRecords(store, owner))
    .filter((record) => record[OWNERS[store]] === owner)
    .map(({ id }) => id);
  erase(store, ids);
  return ids;
}

export const newId = () => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
