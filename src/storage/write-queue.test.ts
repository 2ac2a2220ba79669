import { beforeEach, expect, test, vi } from 'vitest';
import { resetStore, runOutOfRoom } from '../../test/fake-store';
import { connect } from './connection';
import { readRecords } from './records';
import { Turns } from './turns';
import { WriteQueue } from './write-queue';

beforeEach(resetStore);

const item = (id, fields = {}) => ({ id, project: 'orchard', ...fields });
const saving = (record) => ({ project: 'orchard', store: 'items', id: record.id, record });
const erasing = (id) => ({ project: 'orchard', store: 'items', id });

function newQueue(onCommit = () => {}) {
  const states = [];
  const queue = new WriteQueue(new Turns(), { onState: (state) => states.push(state), onCommit, onOvertaken() {} });
  return { queue, states };
}

test('the last write of a record wins', async () => {
  const { queue, states } = newQueue();
  queue.enqueue([saving(item('pear')), saving(item('fig'))]);
  queue.enqueue([saving(item('pear', { name: 'Comice' })), erasing('fig')]);
  await queue.written();
  expect(await readRecords('items', 'orchard')).toEqual([item('pear', { name: 'Comice' })]);
  expect(states).toEqual([{ status: 'saving' }, { status: 'saved' }]);
});

test('an edit that is made while its record is being written is written too', async () => {
  const { queue } = newQueue();
  const { put } = IDBObjectStore.prototype;
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (record) {
    if (record.name === 'first') queue.enqueue([saving(item('pear', { name: 'second' }))]);
    return put.call(this, record);
  });
  await connect();
  queue.enqueue([saving(item('pear', { name: 'first' }))]);
  await queue.written();
  expect(await readRecords('items', 'orchard')).toEqual([item('pear', { name: 'second' })]);
});

test('an edit goes before the rest of an import, which does not undo it', async () => {
  const waiting = [];
  const { queue } = newQueue(() => {
    waiting.push(queue.waitingFor('orchard').length);
    if (waiting.length === 1) queue.enqueue([saving(item('pear 899', { name: 'edited' }))]);
  });
  queue.enqueue(Array.from({ length: 900 }, (_, at) => saving(item(`pear ${at}`))));
  await queue.written();
  expect(waiting).toEqual([500, 499, 99, 0]);
  const stored = await readRecords('items', 'orchard');
  expect(stored).toHaveLength(900);
  expect(stored.find(({ id }) => id === 'pear 899').name).toBe('edited');
});

test('“saved” is said only once a strictly durable transaction is complete', async () => {
  await connect();
  const { queue, states } = newQueue();
  const completed = [];
  const { transaction } = IDBDatabase.prototype;
  vi.spyOn(IDBDatabase.prototype, 'transaction').mockImplementation(function (stores, mode, options) {
    const started = transaction.call(this, stores, mode, options);
    started.addEventListener('complete', () => completed.push([options?.durability, states.at(-1).status]));
    return started;
  });
  queue.enqueue([saving(item('pear'))]);
  await queue.written();
  expect(completed).toEqual([['strict', 'saving']]);
  expect(states.at(-1).status).toBe('saved');
});

test('refused writes are reported, leave no half behind, and are stored once there is room', async () => {
  await connect();
  const { queue, states } = newQueue();
  const makeRoom = runOutOfRoom(1);
  queue.enqueue([saving(item('fig')), saving(item('pear'))]);
  await vi.waitFor(() => expect(states.at(-1).reason).toContain('no room left'));
  expect(await readRecords('items', 'orchard')).toEqual([]);
  makeRoom();
  await queue.written();
  expect(await readRecords('items', 'orchard')).toEqual([item('fig'), item('pear')]);
});
