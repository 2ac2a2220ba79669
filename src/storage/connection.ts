import { type IDBPDatabase, openDB } from 'idb';

/** The version of the stored format. A change to it needs a step in `upgrade`, and a fixture. */
const VERSION = 1;

/** Each store, with the field that names a record's owner. */
export const OWNERS = {
  projects: 'id',
  files: 'project',
  documents: 'project',
  sentences: 'document',
  items: 'project',
  versions: 'project',
  folders: 'id',
} as const;

export type StoreName = keyof typeof OWNERS;
export type Stored = { id: string } & Record<string, unknown>;

let connection: Promise<IDBPDatabase> | undefined;
let beforeClosing = async () => {};

/** A newer Espalier in another tab waits for this before it migrates the store. */
export function onOutdated(finish: () => Promise<void>): void {
  beforeClosing = finish;
}

/** The page and each worker have one connection. */
export function connect(): Promise<IDBPDatabase> {
  const forget = () => {
    connection = undefined;
  };
  connection ??= (async () =>
    openDB('espalier', VERSION, {
      upgrade(database) {
        for (const [store, owner] of Object.entries(OWNERS)) {
          database.createObjectStore(store, { keyPath: 'id' }).createIndex('owner', owner);
        }
      },
      async blocking() {
        await beforeClosing();
        (await connection)?.close();
        forget();
      },
      terminated: forget,
    }))().catch((error) => {
    forget();
    throw error;
  });
  return connection;
}

/** The records of one owner, or of all. Of one that the browser cannot read, there is only the id. */
export async function storedRecords(store: StoreName, owner?: string): Promise<Stored[]> {
  const database = await connect();
  // A damaged record may have lost its owner's name. A file still has it in its id, and a document is anyone's.
  if (store === 'documents') {
    const all = await eachReadable(database, store, database.getAll(store), () => database.getAllKeys(store));
    return all.filter(({ project }) => typeof project !== 'string' || project === owner);
  }
  if (store === 'files') {
    const range = IDBKeyRange.bound(`${owner}/`, `${owner}0`, false, true);
    return eachReadable(database, store, database.getAll(store, range), () => database.getAllKeys(store, range));
  }
  return eachReadable(database, store, database.getAllFromIndex(store, 'owner', owner), () =>
    database.getAllKeysFromIndex(store, 'owner', owner),
  );
}

const eachReadable = (
  database: IDBPDatabase,
  store: StoreName,
  all: Promise<Stored[]>,
  keys: () => Promise<IDBValidKey[]>,
) =>
  all.catch(async () =>
    Promise.all((await keys()).map((id): Promise<Stored> => database.get(store, id).catch(() => ({ id })))),
  );
