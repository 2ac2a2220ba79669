// The browser's store for unit tests: an empty one for each test.
import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { openDB } from 'idb';
import { vi } from 'vitest';
import { OWNERS } from '../src/core/project/stores';
import { disconnect } from '../src/storage/connection';

export async function resetStore() {
  vi.restoreAllMocks();
  await disconnect();
  globalThis.indexedDB = new IDBFactory();
}

/** Makes a store as the first release did. */
export async function storeVersion1(stores) {
  const database = await openDB('espalier', 1, {
    upgrade(created) {
      for (const [name, owner] of Object.entries(OWNERS)) {
        const store = created.createObjectStore(name, { keyPath: 'id' });
        store.createIndex('owner', owner);
        for (const record of stores[name] ?? []) store.put(record);
      }
    },
  });
  database.close();
}

/** Lets so many more records be written. The next aborts its transaction, as a full disk does. Gives the way back. */
export function runOutOfRoom(after = 0) {
  const { put } = IDBObjectStore.prototype;
  let remaining = after;
  const spy = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (record) {
    remaining--;
    if (remaining >= 0) return put.call(this, record);
    this.transaction.abort();
    throw new DOMException('', 'QuotaExceededError');
  });
  return () => spy.mockRestore();
}
