import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { closeBrowser, openTab, passTime, startBrowser } from '../../test/fake-tabs';
import { rescueProject } from './rescue';

beforeEach(() => startBrowser());
afterEach(closeBrowser);

const PROJECT = { id: 'orchard', name: 'Orchard', created: 1 };
const GRAMMAR = { name: 'fruit.cfg', text: "S -> 'pears'\n" };
const documentOf = (id) => ({
  id,
  project: 'orchard',
  name: `${id}.txt`,
  kind: 'text',
  created: 1,
  size: 2,
  problems: [],
});
const sentenceOf = (document, order, status = 'unreviewed') => ({
  id: `${document}.${order}`,
  document,
  order,
  text: 'pears',
  review: { status },
});
const statuses = ({ archive }) => archive.sentences.map(({ id, review }) => `${id} ${review.status}`);

function breakStore() {
  vi.spyOn(IDBDatabase.prototype, 'transaction').mockImplementation(() => {
    throw new DOMException('', 'InvalidStateError');
  });
}

/** A tab that has opened the project and one of its two documents. */
async function tabWithHedge(items = []) {
  const { store: earlier } = openTab();
  earlier.save('orchard', 'projects', [PROJECT]);
  earlier.save('orchard', 'files', [{ id: 'orchard/fruit.cfg', project: 'orchard', ...GRAMMAR }]);
  for (const id of ['hedge', 'wall']) {
    earlier.save('orchard', 'documents', [documentOf(id)]);
    earlier.save('orchard', 'sentences', [sentenceOf(id, 0, 'accepted'), sentenceOf(id, 1)]);
  }
  earlier.save('orchard', 'items', items);
  await earlier.written();
  const { store } = openTab();
  await store.claim('orchard');
  const records = store.recordsOf('orchard');
  await Promise.all([records.read('files', 'orchard'), records.read('documents', 'orchard')]);
  await records.read('sentences', 'hedge');
  return store;
}

test('with a sound store, documents that were never opened are there too', async () => {
  const store = await tabWithHedge();
  const rescued = await rescueProject(PROJECT, store.recordsOf('orchard'));
  expect(statuses(rescued)).toEqual(['hedge.0 accepted', 'hedge.1 unreviewed', 'wall.0 accepted', 'wall.1 unreviewed']);
  expect(rescued.missing).toEqual([]);
});

test('with a store that cannot be read, all that was on the screen is there, and the rest is named', async () => {
  const store = await tabWithHedge([{ id: 'snapshot', project: 'orchard' }]);
  breakStore();
  store.save('orchard', 'sentences', [sentenceOf('hedge', 1, 'rejected')]);
  await passTime();
  const rescued = await rescueProject(PROJECT, store.recordsOf('orchard'));
  expect(rescued.files).toEqual([GRAMMAR]);
  expect(statuses(rescued)).toEqual(['hedge.0 accepted', 'hedge.1 rejected']);
  expect(rescued.missing).toEqual(['2 of the sentences of wall.txt', 'any snapshots, treebanks to score and corpora']);
});

test('what was deleted does not come back, and what never was is not missed', async () => {
  const store = await tabWithHedge();
  breakStore();
  store.erase('orchard', 'documents', ['wall']);
  const { archive, missing } = await rescueProject(PROJECT, store.recordsOf('orchard'));
  expect([archive.documents, missing]).toEqual([[documentOf('hedge')], []]);
});

test('a project that was started without any store is whole, and the list of projects says that it is not', async () => {
  breakStore();
  const { store } = openTab();
  store.startProject('orchard');
  store.save('orchard', 'projects', [PROJECT]);
  store.save('orchard', 'documents', [documentOf('hedge')]);
  store.save('orchard', 'sentences', [sentenceOf('hedge', 0, 'accepted'), sentenceOf('hedge', 1)]);
  await store.claim('orchard');
  const rescued = await rescueProject(PROJECT, store.recordsOf('orchard'));
  expect([statuses(rescued), rescued.missing]).toEqual([['hedge.0 accepted', 'hedge.1 unreviewed'], []]);
  expect(await store.readProjects()).toEqual({ records: [PROJECT], isWhole: false });
});
