import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { command, drop, sentenceList, start } from './app';

test('a browser that is too old is told so, even if it cannot run the app', async ({ page }) => {
  await page.addInitScript(() => {
    CSS.supports = () => false;
  });
  await page.route('**/assets/*.js', (route) => route.abort());
  await page.goto('./');
  const notice = page.getByRole('alert');
  await expect(notice).toContainText('This browser is too old');
  const limits = readFileSync('docs/limits.md', 'utf8');
  for (const browser of (await notice.innerText()).match(/[A-Z]\w+ \d[\d.]*/g)) expect(limits).toContain(browser);
});

/** What came after the oldest supported version of some browser. */
const NEWER = `AbortSignal.any Array.fromAsync Error.captureStackTrace Error.isError Intl.DurationFormat
  Promise.try RegExp.escape URL.parse Uint8Array.fromBase64 Uint8Array.prototype.toBase64 Float16Array Math.sumPrecise
  Map.prototype.getOrInsert Map.prototype.getOrInsertComputed Set.prototype.union Set.prototype.intersection
  Set.prototype.difference Set.prototype.symmetricDifference Set.prototype.isSubsetOf Set.prototype.isSupersetOf
  Set.prototype.isDisjointFrom Iterator.prototype.map Iterator.prototype.filter Iterator.prototype.flatMap
  Iterator.prototype.forEach Iterator.prototype.some Iterator.prototype.every Iterator.prototype.find
  Iterator.prototype.reduce Iterator.prototype.take Iterator.prototype.drop Iterator.prototype.toArray Iterator
  ArrayBuffer.prototype.transfer Blob.prototype.bytes Response.prototype.bytes Document.prototype.startViewTransition
  Document.prototype.caretPositionFromPoint requestIdleCallback scheduler showDirectoryPicker EditContext ClipboardItem`;

test('the app works without what the oldest supported browsers lack', { tag: '@thorough' }, async ({ page }) => {
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.addInitScript((paths) => {
    for (const path of paths) {
      const names = path.split('.');
      const last = names.pop();
      delete names.reduce((owner, name) => owner?.[name], globalThis)?.[last];
    }
  }, NEWER.split(/\s+/));
  await start(page);
  await expect(page.getByText('This browser is too old')).toBeHidden();
  await sentenceList(page).press('a');
  await expect(page.getByTestId('reviewed')).toContainText(/^1 of/);
  await drop(page, ['walk.txt', 'The dog walked to the park.']);
  await expect(sentenceList(page)).toContainText('to the park');
  await command(page, 'Open a sample: English TAG');
  await expect(page.getByRole('application', { name: 'Derived tree' })).toBeVisible();
  await page.locator('.monaco-editor').first().click();
  await page.keyboard.type(' pears');
  await expect(page.locator('.monaco-editor').first()).toContainText('pears');
  expect(errors).toEqual([]);
});
