import { expect, test } from '@playwright/test';
import { command, currentRow, drop, editLine, start } from './app';

test('a grammar is made of the corrected trees, and parses as they were corrected', { tag: '@thorough' }, async ({
  page,
}) => {
  await start(page);
  await drop(page, [
    'own.ptb',
    '(S (NP (PRP She)) (VP (VBD bought) (NP (NP (NNS boxes)) (PP (IN of) (NP (NNS pears))))))\n',
  ]);
  await expect(currentRow(page)).toContainText('of pears');
  await editLine(page, 4);
  await page.keyboard.press('Shift+Tab');
  await expect(page.getByTestId('sentence-score')).toHaveText(/^0\./);
  const corrected = await currentRow(page).locator('pre').innerText();

  await command(page, 'Make a grammar from the trees');
  await page.getByRole('button', { name: 'Make the grammar' }).click();
  await page.getByRole('button', { name: 'Use as the grammar' }).click();
  await page.getByRole('link', { name: 'Grammar' }).click();
  await page.getByRole('textbox', { name: 'Sentence', exact: true }).fill('She bought boxes of pears');
  await expect.poll(() => page.getByRole('region', { name: 'TextTree' }).locator('pre').innerText()).toBe(corrected);
});

test('a grammar is made of trees with crossing branches, and parses new text with a gap', { tag: '@thorough' }, async ({
  page,
}) => {
  await start(page);
  await command(page, 'Open a sample: Crossing branches');
  await expect(page.getByRole('button', { name: 'Project: Crossing branches' })).toBeVisible();
  await page.getByRole('combobox', { name: 'Document' }).selectOption('garten.export');
  await command(page, 'Make a grammar from the trees');
  await page.getByRole('button', { name: 'Make the grammar' }).click();
  await page.getByRole('button', { name: 'Use as the grammar' }).click();
  await page.getByRole('link', { name: 'Grammar' }).click();
  await page.getByRole('textbox', { name: 'Sentence', exact: true }).fill('Den Rasen hat Jonas gemäht.');
  await expect(page.getByRole('application', { name: 'Derivation tree' })).toContainText('VP -> NP VVPP');
});
