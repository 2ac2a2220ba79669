import { expect, test } from '@playwright/test';
import { accept, banner, command, start } from './app';
import { onDisk, pageWithFolder, writeToDisk } from './folder';

test('a project works in a folder: edits go both ways, and a clash keeps both texts', { tag: '@thorough' }, async ({
  baseURL,
  launchOptions,
}) => {
  const page = await pageWithFolder({ ...launchOptions, baseURL });
  await start(page);
  await writeToDisk(page, 'fruit.cfg', "S -> 'pears' 'ripen'\n");
  await writeToDisk(page, 'corpus.txt', 'pears ripen\n');
  await command(page, 'Work in a folder on disk');
  await expect(page.getByRole('button', { name: 'Project: work' })).toBeVisible();
  const editor = page.locator('.monaco-editor').first();
  const type = async (text) => {
    await editor.click();
    await page.keyboard.press('ControlOrMeta+End');
    await page.keyboard.insertText(text);
  };
  await type("S -> 'figs'\n");
  await expect.poll(() => onDisk(page, 'fruit.cfg')).toContain('figs');
  await expect.poll(() => onDisk(page, '.espalier/project.json')).toContain('corpus.txt');

  await writeToDisk(page, 'fruit.cfg', "S -> 'plums'\n");
  await page.reload();
  await expect(editor).toContainText('plums');
  await expect(page.getByTestId('save-state')).toHaveText('work/ · Saved ✓');

  // While the browser withholds its leave, both sides can change with no sync in between.
  await page.evaluate(`{
    FileSystemHandle.prototype.queryPermission = async () => (window.hasLeave ? 'granted' : 'prompt');
    FileSystemHandle.prototype.requestPermission = async () => (window.hasLeave = true);
    dispatchEvent(new Event('focus'));
  }`);
  await expect(banner(page, 'needs your leave')).toBeVisible();
  await writeToDisk(page, 'fruit.cfg', "S -> 'theirs'\n");
  await type("S -> 'ours'\n");
  await page.getByRole('button', { name: 'Reconnect' }).click();
  const clash = banner(page, 'changed both here and in the folder');
  const [copy] = /\.espalier\/fruit\.cfg\.\d+/.exec(await clash.innerText());
  expect(await onDisk(page, copy)).toContain('theirs');
  expect(await onDisk(page, 'fruit.cfg')).toContain('ours');
  expect(await onDisk(page, 'corpus.txt')).toBe('pears ripen\n');
  await page.getByRole('button', { name: 'Actions for fruit.cfg' }).click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect.poll(() => onDisk(page, 'fruit.cfg')).toBe('');
  expect(await onDisk(page, '.espalier/removed/fruit.cfg')).toContain('ours');
  await page.context().close();
});

test('a file that the browser refuses is named, and the annotations are written all the same', {
  tag: '@thorough',
}, async ({ baseURL, launchOptions }) => {
  const page = await pageWithFolder({ ...launchOptions, baseURL });
  await page.route('**/worker-*.js', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `(${refuseGrammarNames})();\n${await response.text()}` });
  });
  await start(page);
  await command(page, 'Work in a folder on disk');
  await expect(banner(page, 'is not up to date')).toContainText('english.grammar is not written');
  await accept(page, 1);
  await expect.poll(() => onDisk(page, '.espalier/project.json')).toContain('"accepted"');
  await page.context().close();
});

/** As Chromium refuses `.cfg` on Windows. */
function refuseGrammarNames() {
  const { getFileHandle } = FileSystemDirectoryHandle.prototype;
  FileSystemDirectoryHandle.prototype.getFileHandle = function (name, options) {
    if (name.endsWith('.grammar')) return Promise.reject(new TypeError('Name is not allowed.'));
    return getFileHandle.call(this, name, options);
  };
}
