import { expect, test } from '@playwright/test';
import { currentRow, paste } from './app';

test('the English grammar is taught a new verb, and parses with it in Grammar and in Review', async ({ page }) => {
  await page.goto('./#/grammar');
  await expect(page.getByRole('region', { name: 'Rules' }).getByRole('row').nth(1)).toContainText('PP -> IN NP');
  await page.getByRole('textbox', { name: 'Sentence', exact: true }).fill('The old man espaliers.');
  const tree = page.getByRole('application', { name: 'Derived tree' });
  await expect(tree).toHaveAccessibleDescription(/NNS espaliers/);

  await page.getByRole('tab', { name: 'Words' }).click();
  await page.getByRole('searchbox', { name: 'Word' }).fill('espaliers');
  await page.getByRole('button', { name: 'Give it tags' }).click();
  await expect(page.locator('.monaco-editor.focused')).toBeVisible();
  await page.keyboard.type('V');
  await expect(page.locator('.suggest-widget')).toContainText('VBZ');
  await page.keyboard.type('BZZ');
  await expect(page.getByRole('region', { name: 'Problems' })).toContainText('no tag VBZZ; did you mean VBZ?');
  await page.keyboard.press('Backspace');
  await expect(tree).toHaveAccessibleDescription(/VP \WVBZ espaliers/);
  await expect(page.getByRole('region', { name: 'Words' })).toContainText('yours VBZ');

  await page.getByRole('link', { name: 'Review' }).click();
  await paste(page, 'The young man espaliers.');
  await expect(currentRow(page)).toContainText('The young man');
  await expect(page.getByRole('application', { name: 'Tree', exact: true })).toHaveAccessibleDescription(
    /VBZ espaliers/,
  );
});
