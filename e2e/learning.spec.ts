import { expect, test } from '@playwright/test';
import { command, drop, sentenceList, start } from './app';

test('a treebank starts from nothing, learns from what is accepted, and can go back', async ({ page }) => {
  const labelled = (label) => page.locator('.tree-view').getByText(label, { exact: true });
  await start(page);
  await drop(page, ['peren.txt', 'Ada plukt peren. Ida eet vijgen. Ada eet peren.']);
  await expect(page.getByTestId('reviewed')).toHaveText('0 of 3 reviewed');
  await command(page, 'Start a treebank from nothing');
  await expect(labelled('X')).toHaveCount(4);

  await page.getByRole('tab', { name: 'Brackets' }).click();
  await page.getByRole('tabpanel').locator('.monaco-editor').click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.press('Delete');
  await page.getByRole('button', { name: 'Accept', exact: true }).click();
  await expect(page.getByText('the last good tree would be exported')).toBeVisible();
  await page.getByRole('tabpanel').locator('.monaco-editor').click();
  await page.keyboard.insertText('(ROOT (S (NP (N Ada)) (VP (V plukt) (NP (N peren))) (. .))) ');
  const rows = sentenceList(page).getByRole('option');
  await expect(page.getByText('The tree is as it was')).toBeHidden();
  await page.getByRole('button', { name: 'Accept', exact: true }).click();

  await expect(page.getByTestId('learning')).toHaveText('Learned from 1 · 1 parse changed');
  await expect(rows.nth(1)).not.toContainText('parsed anew');
  await page.getByRole('tab', { name: 'Tree', exact: true }).click();
  await rows.nth(2).click();
  await expect(labelled('VP')).toHaveCount(1);
  await rows.nth(0).click();

  await page.getByTestId('learning').click();
  await page.getByRole('menuitem', { name: 'Go back one update' }).click();
  await expect(page.getByTestId('learning')).toHaveText('Learning is off · 1 parse changed');
  await rows.nth(2).click();
  await expect(labelled('X')).toHaveCount(4);
});
