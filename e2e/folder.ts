// The origin's private file system stands in for the picked folder: its handles are of the same kind.
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';

export const FOLDER =
  "navigator.storage.getDirectory().then((root) => root.getDirectoryHandle('work', { create: true }))";

/** A page in a browser of its own, since a private window cannot store handles. */
export async function pageWithFolder(options) {
  const context = await chromium.launchPersistentContext(mkdtempSync(join(tmpdir(), 'espalier-')), options);
  const page = await context.newPage();
  await page.addInitScript(`window.showDirectoryPicker = () => ${FOLDER}`);
  return page;
}

const fileHandle = (path, create) => `(async () => {
  let folder = await ${FOLDER};
  const parts = ${JSON.stringify(path)}.split('/');
  for (const part of parts.slice(0, -1)) folder = await folder.getDirectoryHandle(part, { create: ${create} });
  return folder.getFileHandle(parts.at(-1), { create: ${create} });
})()`;

export const onDisk = (page, path) =>
  page.evaluate(`${fileHandle(path, false)}.then(async (file) => (await file.getFile()).text()).catch(() => '')`);

export const writeToDisk = (page, path, text) =>
  page.evaluate(`${fileHandle(path, true)}.then(async (file) => {
    const stream = await file.createWritable();
    await stream.write(${JSON.stringify(text)});
    await stream.close();
  })`);

export const namesOnDisk = (page, subfolder) =>
  page.evaluate(
    `${FOLDER}.then(async (root) => Array.fromAsync((await root.getDirectoryHandle('${subfolder}')).keys()))`,
  );
