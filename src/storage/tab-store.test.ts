import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { runOutOfRoom } from '../../test/fake-store';
import { closeBrowser, openTab, passTime, startBrowser } from '../../test/fake-tabs';
import { HANDOVER_MS } from './ownership';
import { readRange } from './records';
import { RETRY_MS } from './write-queue';

beforeEach(() => startBrowser());
afterEach(closeBrowser);

const sentence = (status, id = 'hedge.0') => ({ id, document: 'hedge', review: { status } });
const judge = (tab, status, id?) => tab.store.save('orchard', 'sentences', [sentence(status, id)]);
const unsavedRecords = (tab) => tab.unsaved.flatMap(({ writes }) => writes.map(({ record }) => record));

async function tabAt(project, waitMs = 0) {
  const tab = openTab();
  await Promise.all([tab.store.claim(project), passTime(waitMs)]);
  return tab;
}

test('a tab saves its last edit before the next gets the project', async () => {
  const first = await tabAt('orchard');
  judge(first, 'accepted');
  const second = openTab();
  await second.store.claim('orchard');
  expect(await second.store.recordsOf('orchard').read('sentences', 'hedge')).toEqual([sentence('accepted')]);
  expect([first.lost, first.unsaved]).toEqual([['orchard'], []]);
  expect([first, second].map(({ store }) => store.ownership.holds('orchard'))).toEqual([false, true]);
});

test('tabs with different projects leave each other alone', async () => {
  const first = await tabAt('orchard');
  await tabAt('wood');
  judge(first, 'accepted');
  await first.store.written();
  expect([first.lost, await readRange('sentences')]).toEqual([[], [sentence('accepted')]]);
});

test.each([true, false])(
  'a retry does not overwrite the next tab, and is handed back (locks: %s)',
  async (hasLocks) => {
    await startBrowser({ hasLocks });
    const first = await tabAt('orchard', 200);
    const makeRoom = runOutOfRoom();
    judge(first, 'accepted');
    const second = await tabAt('orchard', HANDOVER_MS);
    makeRoom();
    judge(second, 'rejected');
    await passTime(RETRY_MS);
    expect(await readRange('sentences')).toEqual([sentence('rejected')]);
    expect(unsavedRecords(first)).toEqual([sentence('accepted')]);
    expect(await first.unsaved[0].records.read('sentences', 'hedge')).toEqual([sentence('accepted')]);
    expect(second.unsaved).toEqual([]);
  },
);

test('a tab that never heard of the next is stopped inside its transaction', async () => {
  await startBrowser({ hasLocks: false });
  const first = await tabAt('orchard', 200);
  first.stopListening();
  const second = await tabAt('orchard', 200);
  judge(second, 'rejected');
  await second.store.written();
  judge(first, 'accepted');
  await first.store.written();
  expect(await readRange('sentences')).toEqual([sentence('rejected')]);
  expect([first.lost, unsavedRecords(first)]).toEqual([['orchard'], [sentence('accepted')]]);
});

test('a job that ends after its project was taken over writes nothing', async () => {
  const first = await tabAt('orchard');
  await tabAt('orchard');
  judge(first, 'accepted');
  await first.store.written();
  expect(await readRange('sentences')).toEqual([]);
  expect(unsavedRecords(first)).toEqual([sentence('accepted')]);
});

test('a tab that takes its project back reads it afresh, and may write again', async () => {
  const first = await tabAt('orchard');
  judge(first, 'accepted');
  await first.store.recordsOf('orchard').read('sentences', 'hedge');
  const second = await tabAt('orchard');
  judge(second, 'rejected');
  await first.store.claim('orchard');
  expect(await first.store.recordsOf('orchard').read('sentences', 'hedge')).toEqual([sentence('rejected')]);
  judge(first, 'corrected');
  await first.store.written();
  expect(await readRange('sentences')).toEqual([sentence('corrected')]);
  expect([first.unsaved, second.unsaved]).toEqual([[], []]);
});

test('a tab that is getting on with a long save is waited for', async () => {
  const first = await tabAt('orchard');
  const many = Array.from({ length: 801 }, (_, at) => ({ id: `pear ${at}`, project: 'orchard' }));
  const { commit } = IDBTransaction.prototype;
  vi.spyOn(IDBTransaction.prototype, 'commit').mockImplementation(function () {
    vi.advanceTimersByTime(0.45 * HANDOVER_MS);
    commit.call(this);
  });
  first.store.save('orchard', 'items', many);
  await openTab().store.claim('orchard');
  expect(first.unsaved).toEqual([]);
  expect(await readRange('items')).toHaveLength(many.length);
});

test('a recall waits for every tab, however long one cannot save', async () => {
  const [first, second] = [await tabAt('orchard'), await tabAt('wood')];
  const makeRoom = runOutOfRoom();
  judge(first, 'accepted');
  const recalled = vi.fn();
  openTab().store.ownership.recallAll().then(recalled);
  await passTime(2 * HANDOVER_MS);
  expect(recalled).not.toHaveBeenCalled();
  makeRoom();
  await passTime(RETRY_MS);
  expect(recalled).toHaveBeenCalled();
  expect([first.lost, second.lost]).toEqual([['orchard'], ['wood']]);
  expect(await readRange('sentences')).toEqual([sentence('accepted')]);
});

test('erasing a project takes all that it owns, and nothing else', async () => {
  const { store } = openTab();
  const recordsOf = (project) => ({
    projects: { id: project },
    files: { id: `${project}/fruit.cfg`, project },
    documents: { id: `${project} text`, project },
    sentences: { id: `${project} text.0`, document: `${project} text` },
    items: { id: `${project} snapshot`, project },
    versions: { id: `${project}.1`, project },
    folders: { id: project },
  });
  for (const project of ['orchard', 'orchard2'])
    for (const [name, record] of Object.entries(recordsOf(project))) store.save(project, name, [record]);
  await store.written();
  await store.eraseProject('orchard');
  for (const [name, record] of Object.entries(recordsOf('orchard2'))) expect(await readRange(name)).toEqual([record]);
});
