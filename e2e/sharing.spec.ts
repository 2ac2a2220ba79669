import { expect, test } from '@playwright/test';
import { command, openSample, saved, start } from './app';
import { recordsIn } from './store';

test('a link carries a grammar and a sentence, and replaces nothing of its reader’s', { tag: '@thorough' }, async ({
  page,
  browser,
}) => {
  await openSample(page, 'English TAG');
  await page.getByRole('textbox', { name: 'Sentence', exact: true }).fill('Ada prunes the tree');
  await command(page, 'Share a link');
  await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(/#\/share\//);
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();

  const reader = await browser.newPage();
  await reader.goto(link);
  await expect(reader.getByRole('application', { name: 'Derived tree' })).toContainText('prunes');
  await expect(reader).toHaveURL(/#\/grammar$/);
  await reader.reload();
  await expect(reader.getByRole('button', { name: 'Project: English TAG (shared)' })).toBeVisible();
  expect(await recordsIn(reader, 'projects')).toHaveLength(1);
  await reader.close();

  await page.keyboard.press('Escape');
  await saved(page);
  const own = await recordsIn(page, 'files');
  await page.goto(link.slice(0, -40));
  await expect(page.getByText('This link is damaged or cut off')).toBeVisible();
  await page.goto(link);
  await expect(page.getByRole('button', { name: 'Project: English TAG (shared)' })).toBeVisible();
  await saved(page);
  expect(await recordsIn(page, 'files')).toEqual(expect.arrayContaining(own));
});

test('the guide’s exercise is done with the workspace’s keys', { tag: '@thorough' }, async ({ page }) => {
  await start(page);
  await page.getByRole('button', { name: 'How to read this' }).click();
  const verdict = page.getByRole('dialog').getByRole('status');
  await page.keyboard.press('h');
  await expect(verdict).toContainText('Try it');
  await page.keyboard.press('Shift+J');
  await page.keyboard.press('h');
  await expect(verdict).toContainText('Right');
});
