import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, expect, test } from '@playwright/test';
import { command, start } from './app';

// The origin's private file system stands in for the picked folder: its handles are of the same kind.
const FOLDER = "navigator.storage.getDirectory().then((root) => root.getDirectoryHandle('work', { create: true }))";

const onDisk = (page, path) =>
  page.evaluate(`(async () => {
    let folder = await ${FOLDER};
    const parts = ${JSON.stringify(path)}.split('/');
    for (const part of parts.slice(0, -1)) folder = await folder.getDirectoryHandle(part);
    return (await (await folder.getFileHandle(parts.at(-1))).getFile()).text();
  })().catch(() => '')`);

const writeToDisk = (page, name, text) =>
  page.evaluate(`(async () => {
    const stream = await (await (await ${FOLDER}).getFileHandle('${name}', { create: true })).createWritable();
    await stream.write(${JSON.stringify(text)});
    await stream.close();
  })()`);

test('a project works in a folder: edits go both ways, and a clash keeps both texts', async ({
  baseURL,
  launchOptions,
}) => {
  // A private window cannot store handles.
  const context = await chromium.launchPersistentContext(mkdtempSync(join(tmpdir(), 'espalier-')), {
    ...launchOptions,
    baseURL,
  });
  const page = await context.newPage();
  await page.addInitScript(`window.showDirectoryPicker = () => ${FOLDER}`);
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

  await page.waitForTimeout(2500);
  await writeToDisk(page, 'fruit.cfg', "S -> 'theirs'\n");
  await type("S -> 'ours'\n");
  const clash = page.getByRole('alert').filter({ hasText: 'changed both here and in the folder' });
  const [copy] = /\.espalier\/fruit\.cfg\.\d+/.exec(await clash.innerText());
  expect(await onDisk(page, copy)).toContain('theirs');
  expect(await onDisk(page, 'fruit.cfg')).toContain('ours');
  expect(await onDisk(page, 'corpus.txt')).toBe('pears ripen\n');
  await page.getByRole('button', { name: 'Actions for fruit.cfg' }).click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect.poll(() => onDisk(page, 'fruit.cfg')).toBe('');
  expect(await onDisk(page, '.espalier/removed/fruit.cfg')).toContain('ours');
  await context.close();
});
