import { expect, test } from '@playwright/test';
import { saved, start } from './app';

test('the first screen does not wait for the English grammar, which comes even after a reload', async ({ page }) => {
  await page.route('**/english.grammar', () => {});
  await start(page);
  await saved(page);
  await page.getByRole('link', { name: 'Grammar' }).click();
  await expect(page.getByText('Loading…')).toBeVisible();
  await page.unroute('**/english.grammar');
  await page.reload();
  await expect(page.getByRole('region', { name: 'TextTree' })).toContainText('gardener');
});
