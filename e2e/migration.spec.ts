import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { needsUpgrade } from '../src/core/project/version-1/upgrade';
import { EXPORTS, fixturePath, folderTexts, storedRecords, withCopies } from '../test/version-1';
import { command, drop, exported, sentenceList, start } from './app';
import { namesOnDisk, onDisk, pageWithFolder, writeToDisk } from './folder';
import { inStore, kill, leaveApp, recordsIn, storeVersion1 } from './store';

const MANIFEST = '.espalier/project.json';
const withoutFolder = () => ({ ...storedRecords(), folders: [] });

async function expectSameExports(page, documents = ['hedge.txt', 'harvest.mrg', 'merged.tt']) {
  await expect(page.getByRole('button', { name: /^Project: Attachment \(PCFG\)/ })).toBeVisible();
  for (const name of documents) {
    await page.getByRole('combobox', { name: 'Document' }).selectOption(name);
    await page.getByRole('button', { name: 'Export', exact: true }).click();
    const stem = name.replace(/\.\w+$/, '');
    await page.getByLabel('Write bare TextTrees').check();
    await expect(page.getByRole('button', { name: `${stem}.csv` })).toBeEnabled();
    const files = unzipSync(readFileSync(await exported(page, 'All as a zip')));
    for (const file of [`${stem}.ptb`, `${stem}.csv`, `${stem}.corrected.tt`])
      expect(strFromU8(files[file]), file).toBe(EXPORTS[file].replace(/^\uFEFF/, ''));
    await page.keyboard.press('Escape');
  }
}

async function putOldFolder(page) {
  for (const [path, text] of Object.entries(folderTexts())) await writeToDisk(page, path, text);
}

async function expectUpgradedFolder(page) {
  await expect.poll(() => onDisk(page, MANIFEST)).toContain('"format":2');
  const copies = (await namesOnDisk(page, '.espalier')).filter((name) => !name.startsWith('project.json'));
  expect(copies).toEqual([expect.stringMatching(/^project\.version-1\./)]);
  expect(await onDisk(page, `.espalier/${copies[0]}`)).toBe(folderTexts()[MANIFEST]);
  await expect(page.getByText('changed both here and in the folder')).toBeHidden();
}

test('a store of version 1 exports the same, and has its folder and its earlier versions', async ({
  baseURL,
  launchOptions,
}) => {
  const page = await pageWithFolder({ ...launchOptions, baseURL });
  await storeVersion1(page, storedRecords());
  await putOldFolder(page);
  await page.goto('./');
  await expect(page.getByTestId('save-state')).toHaveText('work/ · Saved ✓');
  await expectUpgradedFolder(page);
  await expectSameExports(page);

  await command(page, 'Earlier versions');
  const version = page.getByRole('listitem').filter({ hasText: '15 reviewed' });
  await version.getByRole('button', { name: 'Open as a copy' }).click();
  await expect(page.getByRole('button', { name: /^Project: Attachment \(PCFG\), / })).toBeVisible();
  await expectSameExports(page, ['harvest.mrg']);
  await page.context().close();
});

test('an archive of version 1 exports the same', async ({ page }) => {
  await start(page);
  await drop(page, fixturePath('project.zip'));
  await expectSameExports(page);
});

test('a folder of version 1 exports the same', { tag: '@thorough' }, async ({ baseURL, launchOptions }) => {
  const page = await pageWithFolder({ ...launchOptions, baseURL });
  await start(page);
  await putOldFolder(page);
  await command(page, 'Work in a folder on disk');
  await expectUpgradedFolder(page);
  await expectSameExports(page);
  await page.context().close();
});

/** Keeps a transaction going from when the migration has noted its first page, so that it cannot write another. */
function stallMigration(database) {
  const watch = () => {
    const store = database.transaction('migrations', 'readwrite').objectStore('migrations');
    const look = () => {
      store.get(2).onsuccess = ({ target }) => (target.result ? look() : watch());
    };
    look();
  };
  watch();
  Object.assign(window, { isStalling: true });
  return new Promise(() => {});
}

test('a migration that is killed halfway says how far it is, and finishes next time', { tag: '@thorough' }, async ({
  page,
  context,
}) => {
  const stores = withCopies(withoutFolder(), 1200);
  await storeVersion1(page, stores);
  const other = await context.newPage();
  await leaveApp(other);
  await page.route('**/worker-*.js', async (route) => {
    inStore(other, stallMigration).catch(() => {});
    await other.waitForFunction(() => 'isStalling' in window);
    await route.continue();
  });
  await page.goto('./');
  await expect(page.getByText('500 of 1,226 sentences')).toBeVisible();
  await kill(page);
  await other.close();

  const next = await context.newPage();
  await leaveApp(next);
  const oldCount = (await recordsIn(next, 'sentences')).filter(needsUpgrade).length;
  expect(oldCount).toBeGreaterThan(0);
  expect(oldCount).toBeLessThan(stores.sentences.filter(needsUpgrade).length);
  await next.goto('./');
  await expectSameExports(next, ['hedge.txt', 'harvest.mrg']);
  const sentences = await recordsIn(next, 'sentences');
  expect(sentences).toHaveLength(stores.sentences.length);
  expect(sentences.filter(needsUpgrade)).toEqual([]);
});

test('a store that is too full to be migrated opens all the same, and says so', async ({ page }) => {
  await storeVersion1(page, withoutFolder());
  await page.route('**/worker-*.js', async (route) => {
    const response = await route.fetch();
    const noRoom = "IDBObjectStore.prototype.put = () => { throw new DOMException('', 'QuotaExceededError'); };";
    await route.fulfill({ response, body: `${noRoom}\n${await response.text()}` });
  });
  await page.goto('./');
  const banner = page.getByRole('alert').filter({ hasText: 'not yet updated' });
  await expect(banner).toContainText('no room left');
  await expectSameExports(page, ['harvest.mrg']);
  expect((await recordsIn(page, 'sentences')).some(needsUpgrade)).toBe(true);

  await page.unrouteAll();
  await page.reload();
  await expect(sentenceList(page)).toBeVisible();
  await expect(banner).toBeHidden();
  expect((await recordsIn(page, 'sentences')).some(needsUpgrade)).toBe(false);
});

/** Does as a tab of version 1 with an edit that it is slow to save: it lets go of its project only afterwards. */
function holdProject(database, [project, sentence]) {
  database.onversionchange = () => database.close();
  const isAsked = new Promise((resolve) => {
    new BroadcastChannel('espalier').onmessage = ({ data }) => data === project && resolve(undefined);
  });
  return navigator.locks.request(`espalier ${project}`, async () => {
    await Promise.all([isAsked, new Promise((resolve) => Object.assign(window, { finishSaving: resolve }))]);
    database.transaction('sentences', 'readwrite').objectStore('sentences').put(sentence);
  });
}

test('a tab of version 1 saves its last edit first, and the wait is explained', { tag: '@thorough' }, async ({
  page,
  context,
}) => {
  const stores = withoutFolder();
  const sentence = stores.sentences.find(({ text }) => text.startsWith('she tied the branch'));
  await storeVersion1(page, stores);
  const edited = { ...sentence, review: { ...sentence.review, comment: 'The last edit' } };
  const holding = inStore(page, holdProject, [stores.projects[0].id, edited]);
  await page.waitForFunction(() => 'finishSaving' in window);

  const next = await context.newPage();
  await next.goto('./');
  await expect(next.getByText('Waiting for another tab')).toBeVisible();
  await page.evaluate('window.finishSaving()');
  await holding;
  await next.getByRole('combobox', { name: 'Document' }).selectOption('hedge.txt');
  await expect(sentenceList(next)).toContainText('The last edit');
  expect((await recordsIn(next, 'sentences')).some(needsUpgrade)).toBe(false);
});
