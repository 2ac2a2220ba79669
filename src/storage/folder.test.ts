import { beforeEach, expect, test } from 'vitest';
import { folderOf } from '../../test/fake-folder';
import { resetStore, storeVersion1 } from '../../test/fake-store';
import { folderTexts, storedRecords } from '../../test/version-1';
import { MANIFEST } from '../core/project/archive';
import { openUploads } from '../core/project/uploads';
import { connect } from './connection';
import { readFolder, syncFolder } from './folder';

beforeEach(resetStore);

async function syncOldFolder(texts, changeOfShared = {}) {
  const stores = storedRecords();
  await storeVersion1(stores);
  const [{ id, shared }] = stores.folders;
  const first = await syncFolder(id, folderOf(texts), { ...shared, ...changeOfShared });
  const second = await syncFolder(id, folderOf(texts), first.shared);
  expect(second.conflicts).toEqual([]);
  expect(JSON.parse(texts[MANIFEST]).format).toBe(2);
  const copies = Object.keys(texts).filter((path) => path.includes('version-1'));
  return { conflicts: first.conflicts, copies: copies.map((path) => texts[path]) };
}

test('annotations of version 1 are copied once, and upgrading them is no conflict', async () => {
  expect(await syncOldFolder(folderTexts())).toEqual({ conflicts: [], copies: [folderTexts()[MANIFEST]] });
});

test('nor is it one if the old tab closed before it had noted its last write', async () => {
  const { conflicts } = await syncOldFolder(folderTexts(), { [MANIFEST]: 'an earlier fingerprint' });
  expect(conflicts).toEqual([]);
});

test('annotations that someone else has changed are a conflict', async () => {
  const changed = folderTexts()[MANIFEST].replace('"rejected"', '"accepted"');
  const texts = { ...folderTexts(), [MANIFEST]: changed };
  const { conflicts } = await syncOldFolder(texts);
  expect(conflicts.map(([name, copy]) => [name, texts[copy]])).toEqual([[MANIFEST, changed]]);
});

const [PEARS, FIGS, PLUMS] = ['pears', 'figs', 'plums'].map((noun) => `S -> '${noun}'\n`);

/** A project of two grammars that works in an empty folder. `refusals` has an error for each `STEP PATH` that fails. */
async function linkedProject() {
  const database = await connect();
  const edit = (name, text) => database.put('files', { id: `orchard/${name}`, project: 'orchard', name, text });
  await database.put('projects', { id: 'orchard', name: 'Orchard', created: 1 });
  await edit('fruit.cfg', PEARS);
  await edit('more/nuts.cfg', PEARS);
  const [texts, refusals, steps] = [{}, {}, []];
  const folder = folderOf(texts, {
    before(step, path) {
      steps.push(`${step} ${path}`);
      if (refusals[`${step} ${path}`]) throw refusals[`${step} ${path}`];
    },
  });
  let shared = {};
  const sync = async () => {
    const { shared: next, ...outcome } = await syncFolder('orchard', folder, shared);
    shared = next;
    return outcome;
  };
  return { texts, refusals, steps, folder, sync, edit, remove: (name) => database.delete('files', `orchard/${name}`) };
}

const QUIET = { incoming: [], conflicts: [], refused: [] };
const READ_ONLY = new DOMException('', 'NoModificationAllowedError');

test('the annotations are written first, and a file whose name is refused holds up no other', async () => {
  const { texts, refusals, steps, sync } = await linkedProject();
  refusals['name fruit.cfg'] = new TypeError('Name is not allowed.');
  expect((await sync()).refused).toEqual([{ name: 'fruit.cfg', reason: expect.stringContaining('rename') }]);
  expect(steps.filter((step) => step.startsWith('write'))).toEqual([`write ${MANIFEST}`, 'write more/nuts.cfg']);
  delete refusals['name fruit.cfg'];
  expect(await sync()).toEqual(QUIET);
  expect(texts['fruit.cfg']).toBe(PEARS);
});

test('the side that changed wins, and a text in the folder is not taken in', async () => {
  const { texts, sync, edit } = await linkedProject();
  await sync();
  await edit('fruit.cfg', FIGS);
  Object.assign(texts, { 'more/nuts.cfg': PLUMS, 'corpus.txt': 'Pears ripen.\n' });
  expect(await sync()).toEqual({ ...QUIET, incoming: [{ name: 'more/nuts.cfg', text: PLUMS }] });
  expect([texts['fruit.cfg'], texts['more/nuts.cfg']]).toEqual([FIGS, PLUMS]);
});

test('of a clash the folder’s text is kept once, however often the write fails', async () => {
  const { texts, refusals, sync, edit } = await linkedProject();
  await sync();
  await edit('fruit.cfg', FIGS);
  texts['fruit.cfg'] = PLUMS;
  refusals['write fruit.cfg'] = READ_ONLY;
  const { conflicts, refused } = await sync();
  expect([conflicts.map(([name, copy]) => [name, texts[copy]]), refused.length]).toEqual([[['fruit.cfg', PLUMS]], 1]);
  delete refusals['write fruit.cfg'];
  expect(await sync()).toEqual(QUIET);
  expect(texts['fruit.cfg']).toBe(FIGS);
});

test('the empty file that a failed write leaves is not taken for an edit', async () => {
  const { texts, refusals, sync } = await linkedProject();
  await sync();
  delete texts['fruit.cfg'];
  refusals['write fruit.cfg'] = new DOMException('', 'QuotaExceededError');
  expect((await sync()).refused).toEqual([{ name: 'fruit.cfg', reason: 'the disk is full' }]);
  delete refusals['write fruit.cfg'];
  expect(await sync()).toEqual(QUIET);
  expect(texts['fruit.cfg']).toBe(PEARS);
});

test('a file that cannot be read, or is no text, is named and never overwritten', async () => {
  const { texts, refusals, sync, edit } = await linkedProject();
  await sync();
  const binary = new Uint8Array([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 0, 1, 2, 0, 3]);
  Object.assign(texts, { 'fruit.cfg': PLUMS, 'more/nuts.cfg': binary });
  refusals['read fruit.cfg'] = new DOMException('', 'NotReadableError');
  await edit('more/nuts.cfg', FIGS);
  expect((await sync()).refused.map(({ name }) => name)).toEqual(['fruit.cfg', 'more/nuts.cfg']);
  expect([texts['fruit.cfg'], texts['more/nuts.cfg']]).toEqual([PLUMS, binary]);
  delete refusals['read fruit.cfg'];
  expect((await sync()).incoming).toEqual([{ name: 'fruit.cfg', text: PLUMS }]);
});

test('a deleted file leaves the folder only once its copy is written', async () => {
  const { texts, refusals, sync, remove } = await linkedProject();
  await sync();
  await remove('fruit.cfg');
  refusals['write .espalier/removed/fruit.cfg'] = READ_ONLY;
  expect((await sync()).refused).toHaveLength(1);
  expect(texts['fruit.cfg']).toBe(PEARS);
  delete refusals['write .espalier/removed/fruit.cfg'];
  expect(await sync()).toEqual(QUIET);
  expect([texts['fruit.cfg'], texts['.espalier/removed/fruit.cfg']]).toEqual([undefined, PEARS]);
});

test('opening a folder names the files that it lacks, and is refused without its annotations', async () => {
  const { refusals, folder, sync } = await linkedProject();
  await sync();
  refusals['read fruit.cfg'] = READ_ONLY;
  const { uploads, unreadable } = await readFolder(folder);
  expect(unreadable).toEqual(['fruit.cfg']);
  expect((await openUploads(uploads)).failures).toEqual(['fruit.cfg: the project had this file, but it is missing']);
  refusals[`read ${MANIFEST}`] = READ_ONLY;
  await expect(readFolder(folder)).rejects.toThrow('its annotations');
});

test('a project that has gone from the store does not empty its folder', async () => {
  const { texts, sync } = await linkedProject();
  await sync();
  const before = { ...texts };
  await (await connect()).clear('projects');
  await expect(sync()).rejects.toThrow('could not be read');
  expect(texts).toEqual(before);
});
