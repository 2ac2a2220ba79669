import { expect, type Page, test } from '@playwright/test';
import { command, openSample } from './app';

const shownPage = (manual: Page) => manual.getByRole('navigation').locator('[aria-current=page]');

test('the manual opens at the page for the view, and can be searched', async ({ page, context }) => {
  await openSample(page, 'Banking (BNF)');
  await page.locator('.monaco-editor').first().click();
  const [manual] = await Promise.all([context.waitForEvent('page'), page.keyboard.press('F1')]);
  await expect(shownPage(manual)).toHaveText('Grammars');

  await command(page, 'Go to Test');
  await page.getByRole('button', { name: 'Help', exact: true }).click();
  await expect(shownPage(manual)).toHaveText('Testing');
  await expect(manual.getByRole('heading', { level: 1 })).toContainText('Test');

  await manual.getByRole('searchbox').fill('gnu parallel');
  await manual.getByRole('link', { name: 'Performance: Large corpora' }).click();
  await expect(manual.getByRole('heading', { name: 'Large corpora' })).toBeInViewport();
  await expect(manual.getByRole('main').getByRole('img')).not.toHaveJSProperty('naturalWidth', 0);
});
