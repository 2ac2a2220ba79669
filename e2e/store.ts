// The browser's store, as another program or a failing disk would get at it.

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
