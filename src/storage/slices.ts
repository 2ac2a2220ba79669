// Long work on the page's own thread is done in slices, so that keys are answered in between.
import type * as v from 'valibot';
import { checkRecords } from '../core/project/repair';
import type { Stored, StoreName } from '../core/project/stores';

const SLICE_SIZE = 2000;

/** A timer would be held back in a tab that is not in view. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}

export async function mapInSlices<T, Result>(
  all: T[],
  work: (slice: T[]) => Result | Promise<Result>,
  size = SLICE_SIZE,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let first = 0; first < all.length; first += size) {
    if (first > 0) await nextTask();
    results.push(await work(all.slice(first, first + size)));
  }
  return results;
}

export async function checkInSlices<T>(
  store: StoreName,
  schema: v.GenericSchema<T>,
  stored: Stored[],
  owner: string,
): Promise<{ records: T[]; damaged: Stored[] }> {
  const checked = await mapInSlices(stored, (slice) => checkRecords(store, schema, slice, owner));
  return { records: checked.flatMap(({ records }) => records), damaged: checked.flatMap(({ damaged }) => damaged) };
}
