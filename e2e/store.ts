// The browser's store, as another program or a failing disk would get at it.
import { OWNERS } from '../src/core/project/stores';
import { FOLDER } from './folder';

/** Runs `work(database, argument)` in the page. */
export const inStore = (page, work, argument = undefined, version = undefined) =>
  page.evaluate(`new Promise((resolve, reject) => {
    const request = indexedDB.open('espalier', ${version});
    request.onerror = () => reject(request.error);
    request.onsuccess = async () => {
      const result = await (${work})(request.result, ${JSON.stringify(argument)});
      request.result.close();
      resolve(result);
    };
  })`);

export const recordsIn = (page, store) =>
  inStore(
    page,
    (database, name) =>
      new Promise((resolve) => {
        database.transaction(name).objectStore(name).getAll().onsuccess = ({ target }) => resolve(target.result);
      }),
    store,
  );

export const putRecords = (page, store, records) =>
  inStore(
    page,
    (database, [name, all]) =>
      new Promise((resolve) => {
        const transaction = database.transaction(name, 'readwrite');
        for (const record of all) transaction.objectStore(name).put(record);
        transaction.oncomplete = () => resolve(undefined);
      }),
    [store, records],
  );

/** A page of the app's origin on which the app does not run. */
export const leaveApp = (page) => page.goto('./icon.svg');

/** Ends the page's process, with no chance to unload. */
export async function kill(page) {
  const session = await page.context().newCDPSession(page);
  await Promise.all([page.waitForEvent('crash'), void session.send('Page.crash').catch(() => {})]);
  await page.close();
}

/** Makes a store as the first release did, of records in the form of the fixtures. */
export async function storeVersion1(page, stores) {
  await leaveApp(page);
  const folder = stores.folders?.length ? await page.evaluateHandle(FOLDER) : undefined;
  await page.evaluate(
    ([owners, json, handle]) => {
      const records = JSON.parse(json);
      for (const link of records.folders ?? []) link.folder = handle;
      for (const version of records.versions ?? [])
        version.zip = Uint8Array.from(atob(version.zip), (byte) => byte.charCodeAt(0));
      const request = indexedDB.open('espalier', 1);
      request.onupgradeneeded = () => {
        for (const [name, owner] of Object.entries(owners)) {
          const store = request.result.createObjectStore(name, { keyPath: 'id' });
          store.createIndex('owner', owner);
          for (const record of records[name] ?? []) store.put(record);
        }
      };
      return new Promise((resolve) => {
        request.onsuccess = () => resolve(request.result.close());
      });
    },
    [OWNERS, JSON.stringify(stores), folder],
  );
}

/** The page finds the store full, until it sets `window.hasRoom`. */
export async function refuseWrites(page) {
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...args) {
      if (!('hasRoom' in window)) throw new DOMException('', 'QuotaExceededError');
      return put.apply(this, args);
    };
  });
}
