import { beforeEach, expect, test, vi } from 'vitest';
import { resetStore } from '../../test/fake-store';
import { sentenceSchema } from '../core/review/schema';
import { inTransaction } from './connection';
import { readRecords } from './records';
import { checkInSlices } from './slices';

beforeEach(resetStore);

const sentences = (document, length) =>
  Array.from({ length }, (_, order) => ({
    id: `${document}.${order}`,
    document,
    order,
    text: 'Pears ripen.',
    review: { status: 'unreviewed' },
  }));

const store = (records) =>
  inTransaction(['sentences'], async (transaction) => {
    await Promise.all(records.map((record) => transaction.objectStore('sentences').put(record)));
  });

test('a document of several pages is read whole, without the records that lie among its own', async () => {
  const hedge = sentences('hedge', 1001);
  await store([...hedge, { id: 'hedge.20 moved', document: 'wall' }]);
  const read = await readRecords('sentences', 'hedge');
  expect(read.toSorted((a, b) => a.order - b.order)).toEqual(hedge);
});

test('a record that the browser cannot read costs no other, and is there to be reported', async () => {
  const hedge = sentences('hedge', 3);
  await store(hedge);
  const { get } = IDBObjectStore.prototype;
  const fail = () => {
    throw new DOMException('', 'UnknownError');
  };
  vi.spyOn(IDBObjectStore.prototype, 'getAll').mockImplementation(fail);
  vi.spyOn(IDBObjectStore.prototype, 'get').mockImplementation(function (id) {
    return id === 'hedge.1' ? fail() : get.call(this, id);
  });
  expect(await readRecords('sentences', 'hedge')).toEqual([hedge[0], { id: 'hedge.1' }, hedge[2]]);
});

test('checking in slices keeps the order, and finds damage in the last', async () => {
  const hedge = sentences('hedge', 4000);
  const checked = await checkInSlices('sentences', sentenceSchema, [...hedge, { id: 'hedge.4000' }], 'hedge');
  expect(checked).toEqual({ records: hedge, damaged: [{ id: 'hedge.4000' }] });
});
