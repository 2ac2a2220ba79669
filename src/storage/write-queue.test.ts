import { beforeEach, expect, test, vi } from 'vitest';
import { resetStore, runOutOfRoom } from '../../test/fake-store';
import { connect } from './connection';
import { readRecords } from './records';
import { WriteQueue } from './write-queue';

beforeEach(resetStore);

const item = (id, project = 'orchard') => ({ id, project });

test('the last write of a record wins, and is read before it is stored', async () => {
  const states = [];
  const queue = new WriteQueue(({ status }) => states.push(status));
  queue.save('items', [item('pear'), item('fig'), item('oak', 'wood')]);
  queue.save('items', [{ ...item('pear'), name: 'Comice' }]);
  queue.erase('items', ['fig']);
  const expected = [{ ...item('pear'), name: 'Comice' }];
  expect([...(await queue.read('items', 'orchard')).values()]).toEqual(expected);
  await queue.written();
  expect(await readRecords('items', 'orchard')).toEqual(expected);
  expect(states).toEqual(['saving', 'saved']);
});

test('a refused write is reported, kept, and stored once there is room', async () => {
  await connect();
  const states = [];
  const queue = new WriteQueue((state) => states.push(state));
  const makeRoom = runOutOfRoom();
  queue.save('items', [item('pear')]);
  await vi.waitFor(() => expect(states.at(-1).reason).toContain('no room left'));
  expect([...(await queue.read('items', 'orchard')).keys()]).toEqual(['pear']);
  makeRoom();
  await queue.written();
  expect(await readRecords('items', 'orchard')).toEqual([item('pear')]);
});
