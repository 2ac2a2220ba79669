import { type IDBPDatabase, type IDBPTransaction, openDB } from 'idb';
import { OWNERS } from '../core/project/stores';

const NAME = 'espalier';

/** The version of the stored format. A change to it needs a step in `upgrade`, a migration, and a fixture. */
export const VERSION = 2;

/** The store that says how far the records have been brought to each version. */
export const MIGRATIONS = 'migrations';

/** The store that says whose turn it is to write to each project. */
export const TURNS_STORE = 'turns';

export interface MigrationRecord {
  /** The version that it leads to. */
  id: number;
  /** The key of the last sentence that is done. */
  after?: IDBValidKey;
  isDone: boolean;
}

let connection: Promise<IDBPDatabase> | undefined;
let beforeClosing = async () => {};

/** A newer Espalier in another tab waits for this before it migrates the store. */
export function onOutdated(finish: () => Promise<void>): void {
  beforeClosing = finish;
}

/** The page and each worker have one connection. */
export function connect(): Promise<IDBPDatabase> {
  connection ??= open().catch((error) => {
    connection = undefined;
    throw error;
  });
  return connection;
}

export async function disconnect(): Promise<void> {
  (await connection)?.close();
  connection = undefined;
}

async function open(): Promise<IDBPDatabase> {
  return openDB(NAME, VERSION, {
    // An old store gets no record here, so that this step is instant and needs no room. `migrateStore` does the rest.
    upgrade(database, oldVersion) {
      const migrations = database.createObjectStore(MIGRATIONS, { keyPath: 'id' });
      database.createObjectStore(TURNS_STORE, { keyPath: 'id' });
      if (oldVersion > 0) return;
      for (const [store, owner] of Object.entries(OWNERS)) {
        database.createObjectStore(store, { keyPath: 'id' }).createIndex('owner', owner);
      }
      migrations.put({ id: VERSION, isDone: true } satisfies MigrationRecord);
    },
    async blocking() {
      await beforeClosing();
      await disconnect();
    },
    terminated() {
      connection = undefined;
    },
  });
}

export type Transaction = IDBPTransaction<unknown, string[], 'readwrite'>;

/** Writes all or nothing. It resolves only once the disk has the writes, which by default a browser does not wait for. */
export async function inTransaction(
  stores: string[],
  work: (transaction: Transaction) => Promise<void>,
): Promise<void> {
  const transaction = (await connect()).transaction(stores, 'readwrite', { durability: 'strict' });
  const finish = work(transaction).catch((error) => {
    try {
      transaction.abort();
    } catch {
      // The failure has ended it already.
    }
    throw error;
  });
  const [worked, committed] = await Promise.allSettled([finish, transaction.done]);
  if (worked.status === 'rejected') throw transaction.error ?? worked.reason;
  if (committed.status === 'rejected') throw committed.reason;
}

/** The version that the store has now, found without upgrading it. It is 0 if there is no store. */
export function storedVersion(): Promise<number> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(NAME);
    request.onupgradeneeded = () => {
      request.transaction?.abort();
      resolve(0);
    };
    request.onsuccess = () => {
      request.result.close();
      resolve(request.result.version);
    };
    request.onerror = (event) => {
      event.preventDefault();
      reject(request.error);
    };
  });
}

/** Whether some records may still be those of an earlier version. */
export async function isMigrationPending(): Promise<boolean> {
  const database = await connect();
  const record: MigrationRecord | undefined = await database.get(MIGRATIONS, VERSION);
  return !record?.isDone;
}

/** Why the store refused, in words for the user. */
export function describeRefusal(error: unknown): string {
  const name = error instanceof Error ? error.name : '';
  if (name === 'QuotaExceededError') return 'The browser has no room left for this site.';
  if (name === 'VersionError')
    return 'The work stored here is from a newer Espalier, and is left untouched. Reload to get that version.';
  return 'The browser does not let this page store anything.';
}
