import { beforeEach, expect, test } from 'vitest';
import { resetStore, runOutOfRoom, storeVersion1 } from '../../test/fake-store';
import { storedRecords, withCopies } from '../../test/version-1';
import { needsUpgrade, upgradeSentence } from '../core/project/version-1/upgrade';
import { directivesFor } from '../core/texttree';
import { connect, isMigrationPending, storedVersion } from './connection';
import { migrateStore } from './migration';
import { readRange } from './records';
import { readProject } from './stored-project';

beforeEach(resetStore);

const byId = (a, b) => (a.id < b.id ? -1 : 1);
const ignore = () => {};

function upgradedSentences({ files, sentences }) {
  const directives = directivesFor(files.find(({ name }) => name.endsWith('.directives')));
  return sentences.map((sentence) => upgradeSentence(sentence, directives)).sort(byId);
}

test('a new store needs no migration, and looking for one makes none', async () => {
  expect(await storedVersion()).toBe(0);
  expect(await indexedDB.databases()).toEqual([]);
  expect(await isMigrationPending()).toBe(false);
  expect(await storedVersion()).toBe(2);
});

test('the sentences of version 1 are upgraded, and every other record stays as it is', async () => {
  const stores = storedRecords();
  await storeVersion1(stores);
  expect(await storedVersion()).toBe(1);
  expect(await isMigrationPending()).toBe(true);
  expect(await migrateStore(ignore)).toBeUndefined();
  expect(await isMigrationPending()).toBe(false);
  for (const [store, records] of Object.entries({ ...stores, sentences: upgradedSentences(stores) }))
    expect(await readRange(store)).toEqual(records.sort(byId));
});

test('a correction is judged by its own project’s directives', async () => {
  const stores = storedRecords();
  stores.files.find(({ name }) => name.endsWith('.directives')).text = 'S Align\nVP Align\nNP Align\nPP Align\n';
  await storeVersion1(stores);
  await migrateStore(ignore);
  const sentences = await readRange('sentences');
  expect(sentences.find(({ text }) => text.startsWith('she tied the branch')).review.fault).toBe('unmatched');
});

test('a migration that runs out of room loses nothing, can be read, and goes on from where it stopped', async () => {
  const stores = withCopies(storedRecords(), 700);
  const expected = upgradedSentences(stores);
  await storeVersion1(stores);
  const makeRoom = runOutOfRoom(600);
  expect(await migrateStore(ignore)).toBe('The browser has no room left for this site.');
  const halfway = [...expected.slice(0, 500), ...stores.sentences.toSorted(byId).slice(500)];
  expect(await readRange('sentences')).toEqual(halfway);
  const { archive } = await readProject(stores.projects[0].id);
  expect(archive.sentences.sort(byId)).toEqual(expected);

  makeRoom();
  const progress = [];
  expect(await migrateStore((step) => progress.push(step))).toBeUndefined();
  expect(progress).toEqual([{ done: 500, total: expected.length }]);
  expect(await readRange('sentences')).toEqual(expected);
});

test('two tabs may migrate at once, and an edit that is saved meanwhile is kept', async () => {
  const stores = storedRecords();
  await storeVersion1(stores);
  const expected = upgradedSentences(stores);
  const edited = expected.find(({ review }) => review.tree);
  edited.review = { ...edited.review, comment: 'Written meanwhile' };
  const database = await connect();
  const edit = () => setImmediate(() => database.put('sentences', edited));
  expect(await Promise.all([migrateStore(edit), migrateStore(ignore)])).toEqual([undefined, undefined]);
  expect(await readRange('sentences')).toEqual(expected);
});

test('damaged records do not stop it', async () => {
  const stores = storedRecords();
  const damaged = [{ id: 1 }, { id: '0', review: 'no' }, { id: '00', review: { correction: 'It rains.' } }];
  await storeVersion1({
    ...stores,
    projects: [...stores.projects, { id: 'other', directives: 7 }],
    sentences: [...damaged, ...stores.sentences],
  });
  expect(await migrateStore(ignore)).toBeUndefined();
  const sentences = await readRange('sentences');
  expect(sentences.slice(0, 3)).toEqual(damaged);
  expect(sentences.slice(3).filter(needsUpgrade)).toEqual([]);
});
