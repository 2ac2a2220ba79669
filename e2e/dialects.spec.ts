import { expect, test } from '@playwright/test';
import { accept, banner, drop, exportedText, sentenceList, start } from './app';

const TREEBANK = `( (CODE <P_1>))

( (IP-MAT (NP-SBJ (NS Figs-fig)) (VBD fell-fall) (. .-.)) (ID WALL,1))

( (IP-MAT (NP-SBJ *con*) (VBD dried-dry) (. .-.)) (ID WALL,2))
`;

test('shows a dialect, exports in it, and reads the file in another without losing a review', {
  tag: '@thorough',
}, async ({ page }) => {
  await start(page);
  await drop(page, ['wall.psd', TREEBANK]);
  await expect(sentenceList(page)).toContainText('Figs fell.');
  await expect(page.getByText('Dialect: Penn historical, lemmas after a hyphen.')).toBeVisible();
  await accept(page, 1);
  expect(await exportedText(page, 'wall.corrected.psd')).toBe(TREEBANK);

  await page.getByRole('button', { name: 'Change the dialect' }).click();
  await page.getByLabel('Lemmas after a hyphen').uncheck();
  await expect(page.getByRole('dialog')).toContainText('(NS Figs-fig)');
  await page.getByRole('button', { name: 'Read again' }).click();
  await expect(sentenceList(page)).toContainText('Figs-fig');
  await expect(page.getByText('1 sentence that you worked on has another tree')).toBeVisible();
  await page.getByLabel('Document', { exact: true }).selectOption({ label: 'wall.psd' });
  await expect(page.getByTestId('reviewed')).toContainText('1 of 2');
});

test('refuses markup by name, and opens it as text on request', async ({ page }) => {
  await start(page);
  await drop(page, ['page.html', '<html><body><p>Figs fell.</p></body></html>']);
  await banner(page, 'page.html: this looks like HTML').getByRole('button', { name: 'Open as text' }).click();
  await expect(sentenceList(page)).toContainText('Figs fell');
});

test('scores files of two dialects against each other, and reads one again', { tag: '@thorough' }, async ({ page }) => {
  await start(page);
  const system = '( (IP-MAT (NP-SBJ (NS Figs)) (VBD fell) (. .)))\n( (IP-MAT (VBD dried) (. .)))\n';
  await drop(page, ['gold.psd', TREEBANK], ['system.ptb', system]);
  await expect(page.getByRole('list', { name: 'Treebanks' })).toContainText('Dialect: Penn historical');
  await expect(page.getByRole('main')).toContainText('100.0');
  await page.getByRole('button', { name: 'Actions for gold.psd' }).click();
  await page.getByRole('menuitem', { name: 'Read in another dialect…' }).click();
  await page.getByLabel('Penn historical').uncheck();
  await page.getByRole('button', { name: 'Read again' }).click();
  await expect(page.getByText('The files do not pair')).toBeVisible();
});
