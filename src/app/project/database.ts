import { type IDBPDatabase, openDB } from 'idb';
import * as v from 'valibot';
import { create } from 'zustand';

/** The version of the stored format. A change to it needs a step in `upgrade`, and a fixture. */
const VERSION = 1;

/** Each store, with the field that names a record's owner. */
const OWNERS = {
  projects: 'id',
  files: 'project',
  documents: 'project',
  sentences: 'document',
  items: 'project',
} as const;

export type StoreName = keyof typeof OWNERS;

type Stored = { id: string } & Record<string, unknown>;

/** Without a record, a deletion. */
interface Write {
  store: StoreName;
  id: string;
  record?: Stored;
}

export type SaveState = { status: 'saved' | 'saving' } | { status: 'failed'; reason: string };

export const useSaveState = create<SaveState>(() => ({ status: 'saved' }));

// A write stays in its queue until its transaction has committed. A person's edits go before an import's many records.
const urgent = new Map<string, Write>();
const bulk = new Map<string, Write>();
const BATCH_SIZE = 400;
const RETRY_MS = 2000;

let connection: Promise<IDBPDatabase> | undefined;
let isFlushing = false;

function connect(): Promise<IDBPDatabase> {
  connection ??= (async () =>
    openDB('espalier', VERSION, {
      upgrade(database) {
        for (const [store, owner] of Object.entries(OWNERS)) {
          database.createObjectStore(store, { keyPath: 'id' }).createIndex('owner', owner);
        }
      },
      terminated: () => {
        connection = undefined;
      },
    }))().catch((error) => {
    connection = undefined;
    throw error;
  });
  return connection;
}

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
  const transaction = database.transaction(Object.keys(OWNERS), 'readwrite');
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
  if (name === 'VersionError') return 'The work stored here is from a newer Espalier, and is left untouched.';
  return 'The browser does not let this page store anything.';
}

/** The records of one owner, or of all, with the writes that still wait. Those that fail the schema are only counted. */
export async function load<T>(store: StoreName, schema: v.GenericSchema<T>, owner?: string) {
  const waiting = [...bulk.values(), ...urgent.values()];
  const stored: Stored[] = await connect().then(
    (database) => database.getAllFromIndex(store, 'owner', owner),
    () => [],
  );
  const byId = new Map<string, unknown>(stored.map((record) => [record.id, record]));
  for (const { id, record } of [...waiting, ...bulk.values(), ...urgent.values()].filter(
    (write) => write.store === store,
  )) {
    if (!record) byId.delete(id);
    else if (owner === undefined || record[OWNERS[store]] === owner) byId.set(id, record);
  }
  const records = [...byId.values()].filter((record): record is T => v.is(schema, record));
  return { records, damaged: byId.size - records.length };
}

export async function eraseOwned(store: StoreName, owner: string): Promise<string[]> {
  const ids = (await load(store, v.object({ id: v.string() }), owner)).records.map(({ id }) => id);
  erase(store, ids);
  return ids;
}

export const newId = () => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
