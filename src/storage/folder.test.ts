import { beforeEach, expect, test } from 'vitest';
import { resetStore, storeVersion1 } from '../../test/fake-store';
import { folderTexts, storedRecords } from '../../test/version-1';
import { MANIFEST } from '../core/project/archive';
import { syncFolder } from './folder';

beforeEach(resetStore);

/** The part of a directory handle that a sync uses, over texts by path. */
function folderOf(texts, path = '') {
  const fileOf = (name) => ({
    kind: 'file',
    name,
    getFile: async () => new Blob([texts[path + name]]),
    createWritable: async () => ({ write: async (text) => Object.assign(texts, { [path + name]: text }), close() {} }),
  });
  const subfolder = (name) => ({ ...folderOf(texts, `${path}${name}/`), kind: 'directory', name });
  return {
    getFileHandle: async (name) => fileOf(name),
    getDirectoryHandle: async (name) => subfolder(name),
    values() {
      const inside = Object.keys(texts).filter((each) => each.startsWith(path));
      const names = new Set(inside.map((each) => each.slice(path.length).split('/')[0]));
      return [...names].map((name) => (path + name in texts ? fileOf(name) : subfolder(name)));
    },
  };
}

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
